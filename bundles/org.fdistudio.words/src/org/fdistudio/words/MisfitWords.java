package org.fdistudio.words;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.model.Event;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.pair.ObservationText;

/**
 * Says in a few lines why a row of a log does not fit. Of many readings it names those in which the
 * row differs from the nearest observations that were possible.
 */
public final class MisfitWords {
  private static final int MOST_READINGS = 6;
  private static final int MOST_CHOICES = 4;
  private static final int MOST_EVENTS = 8;

  private final Observer observer;
  private final Observation seen;
  private final Optional<List<Observation>> expected;

  /** The nearest observations with the row's event, by the sensors in which they differ from it. */
  private final Map<List<Integer>, List<Observation>> nearest = new LinkedHashMap<>();

  /** Takes what could have come in the row's place, or nothing if the row was a restart. */
  public MisfitWords(Observer observer, Observation seen, Optional<List<Observation>> expected) {
    this.observer = observer;
    this.seen = seen;
    this.expected = expected;
    int fewest = Integer.MAX_VALUE;
    for (Observation other : expected.orElse(List.of())) {
      List<Integer> sensors = differences(other);
      if (other.event() == seen.event() && sensors.size() <= fewest) {
        if (sensors.size() < fewest) {
          nearest.clear();
        }
        fewest = sensors.size();
        nearest.computeIfAbsent(sensors, absent -> new ArrayList<>()).add(other);
      }
    }
  }

  /** Says that further rows did not fit. */
  public static String more(long rows) {
    return "Also unexpected, and not listed: " + Phrases.count(rows, "row");
  }

  /** Returns the first line. */
  public String message() {
    List<Integer> all = IntStream.range(0, seen.readings().size()).boxed().toList();
    if (expected.isEmpty()) {
      return "cannot restart: no position of any run has '%s'".formatted(readings(seen, all));
    } else if (all.size() <= MOST_READINGS) {
      return "unexpected observation: no run shows '%s' here"
          .formatted(ObservationText.of(observer, seen));
    }
    return nearest.isEmpty()
        ? "unexpected observation: no run shows %s here".formatted(event(seen.event()))
        : "unexpected observation: no run shows %s with these readings here"
            .formatted(event(seen.event()));
  }

  /** Returns the lines below it: which readings do not fit, and what was possible. */
  public List<String> details() {
    if (expected.isEmpty()) {
      return List.of();
    } else if (expected.get().isEmpty()) {
      return List.of("No further observation was possible.");
    }
    List<String> lines = new ArrayList<>();
    nearest.entrySet().stream()
        .limit(MOST_CHOICES)
        .forEach(near -> lines.add(misfit(lines.isEmpty(), near.getKey(), near.getValue())));
    if (nearest.size() > MOST_CHOICES) {
      lines.add("Or one of " + (nearest.size() - MOST_CHOICES) + " more choices of readings.");
    }
    List<String> others =
        expected.get().stream()
            .map(Observation::event)
            .distinct()
            .filter(event -> event != seen.event())
            .map(this::event)
            .toList();
    if (!others.isEmpty()) {
      String start = nearest.isEmpty() ? "Possible here: " : "Also possible here: ";
      lines.add(start + some(others, MOST_EVENTS, ", ") + ".");
    }
    return lines;
  }

  private String misfit(boolean first, List<Integer> sensors, List<Observation> instead) {
    List<String> choices = instead.stream().map(other -> readings(other, sensors)).toList();
    return "%s%s %s not fit; with the rest as it is, %s would."
        .formatted(
            first ? "" : "Or ",
            readings(seen, sensors),
            sensors.size() == 1 ? "does" : "do",
            some(choices, MOST_CHOICES, " or "));
  }

  private List<Integer> differences(Observation other) {
    return IntStream.range(0, seen.readings().size())
        .filter(sensor -> !seen.readings().get(sensor).equals(other.readings().get(sensor)))
        .boxed()
        .toList();
  }

  private String readings(Observation observation, List<Integer> sensors) {
    List<String> each = new ArrayList<>();
    for (int index : sensors) {
      Sensor sensor = observer.view().sensors().get(index);
      each.add(sensor.name() + "=" + sensor.type().format(observation.readings().get(index)));
    }
    return some(each, MOST_READINGS, " ");
  }

  private String event(int event) {
    return event == Event.NONE
        ? "a row with no event"
        : "'" + observer.plant().events().get(event).name() + "'";
  }

  private static String some(List<String> items, int most, String separator) {
    String listed = items.stream().limit(most).collect(Collectors.joining(separator));
    return items.size() > most ? listed + " (and " + (items.size() - most) + " more)" : listed;
  }
}
