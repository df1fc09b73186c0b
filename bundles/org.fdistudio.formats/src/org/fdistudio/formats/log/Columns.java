package org.fdistudio.formats.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fdistudio.formats.Quotes;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;

/** The columns that a log must have: for its <i>targets</i>, the event and then each sensor. */
final class Columns {
  private final List<String> paths = new ArrayList<>(List.of(Header.EVENT));
  private final List<String> titles = new ArrayList<>(paths);
  private final List<Optional<Calibration>> calibrations = new ArrayList<>();
  private final Set<Integer> mapped = new HashSet<>();

  /** For a sensor that is calibrated from the same column as another, that one. */
  private final Map<Integer, Integer> leaders = new HashMap<>();

  private final boolean needsEvent;

  /** Refuses a mapping to something that the diagnoser does not read, or two to the same. */
  Columns(Problem problem, LogSettings settings, Source source) {
    Map<Name, Calibration> known = new HashMap<>();
    problem.instrumentation().calibrations().forEach(each -> known.put(each.sensor(), each));
    for (Sensor sensor : problem.view().sensors()) {
      Optional<Calibration> calibration = Optional.ofNullable(known.get(sensor.name()));
      calibrations.add(calibration);
      paths.add(sensor.name().toString());
      titles.add(calibration.map(Calibration::column).orElse(sensor.name().toString()));
    }
    new TreeMap<>(settings.columns()).forEach((title, path) -> map(title, path, source));
    share();
    boolean evident = problem.view().events().size() <= 1 && paths.size() > 1;
    needsEvent = mapped.contains(0) || !(evident || settings.event().isPresent());
  }

  private void map(String title, String path, Source source) {
    int target = paths.lastIndexOf(path);
    if (target < 0) {
      throw Header.error(
          source,
          "a header is mapped to '%s', but the columns of this log are %s"
              .formatted(path, Quotes.some(paths)));
    } else if (!mapped.add(target)) {
      throw Header.error(source, "two headers are mapped to '" + path + "'");
    }
    titles.set(target, title);
  }

  /** Of the sensors of one measurement, a mapped one leads, or else the first. */
  private void share() {
    Map<String, Integer> firsts = new HashMap<>();
    for (boolean wanted : List.of(true, false)) {
      for (int target = 1; target < paths.size(); target++) {
        Optional<Calibration> calibration = calibration(target - 1);
        if (calibration.isPresent() && isMapped(target) == wanted) {
          Integer first = firsts.putIfAbsent(calibration.get().column(), target);
          if (first != null && !wanted) {
            leaders.put(target, first);
          }
        }
      }
    }
  }

  int targets() {
    return paths.size();
  }

  String path(int target) {
    return paths.get(target);
  }

  /** Returns the header that is looked for. */
  String title(int target) {
    return titles.get(target);
  }

  boolean isMapped(int target) {
    return mapped.contains(target);
  }

  /** Returns the target whose column it has, which mostly is itself. */
  int leader(int target) {
    return leaders.getOrDefault(target, target);
  }

  Optional<Calibration> calibration(int sensor) {
    return calibrations.get(sensor);
  }

  boolean needsEvent() {
    return needsEvent;
  }

  /** Tells whether a log of one event a line will not do. */
  boolean needHeader() {
    return paths.size() > 1 || !mapped.isEmpty();
  }
}
