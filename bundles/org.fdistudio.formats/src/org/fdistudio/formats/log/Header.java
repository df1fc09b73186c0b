package org.fdistudio.formats.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;

/** A line of a log, read as its header: which cell holds the event, and which each sensor. */
final class Header {
  static final String EVENT = "event";
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  private final CSVFormat format;
  private final List<String> cells;
  private final Source source;

  /** The event, then the sensors. */
  private final List<String> targets;

  private final int[] places;
  private final List<String> missing = new ArrayList<>();
  private final Set<String> doubled = new LinkedHashSet<>();

  private Header(
      CSVFormat format, List<String> cells, Source source, View view, Map<String, String> columns) {
    this.format = format;
    this.cells = cells;
    this.source = source;
    this.targets = targets(view);
    this.places = new int[targets.size()];
    List<String> titles = new ArrayList<>(targets);
    Set<Integer> mapped = new HashSet<>();
    columns.forEach(
        (title, path) -> {
          int target = targets.lastIndexOf(path);
          titles.set(target, title);
          mapped.add(target);
        });
    Arrays.fill(places, -1);
    // A mapped header goes before a column of the sensor's own name, and exact ones before others.
    BitSet taken = new BitSet();
    assign(titles, mapped::contains, taken, Cells::trimmed);
    assign(titles, target -> true, taken, Cells::trimmed);
    assign(titles, target -> true, taken, Vocabulary::folded);
    for (int target = 0; target < places.length; target++) {
      if (places[target] < 0
          && (target > 0
              || !view.events().isEmpty()
              || view.sensors().isEmpty()
              || mapped.contains(0))) {
        missing.add(titles.get(target));
      }
    }
  }

  private void assign(
      List<String> titles, IntPredicate wanted, BitSet taken, UnaryOperator<String> key) {
    Map<String, List<Integer>> candidates = new HashMap<>();
    for (int cell = taken.nextClearBit(0);
        cell < cells.size();
        cell = taken.nextClearBit(cell + 1)) {
      String title = key.apply(Cells.withoutGuard(cells.get(cell)));
      candidates.computeIfAbsent(title, unused -> new ArrayList<>()).add(cell);
    }
    Map<String, List<Integer>> seekers = new LinkedHashMap<>();
    for (int target = 0; target < places.length; target++) {
      if (places[target] < 0 && wanted.test(target)) {
        seekers
            .computeIfAbsent(key.apply(titles.get(target)), unused -> new ArrayList<>())
            .add(target);
      }
    }
    seekers.forEach(
        (title, seeking) -> {
          List<Integer> found = candidates.getOrDefault(title, List.of());
          boolean alike = seeking.stream().map(titles::get).distinct().count() == 1;
          if (!found.isEmpty() && (!alike || found.size() > seeking.size())) {
            doubled.add(titles.get(seeking.get(0)));
          }
          for (int i = 0; i < Math.min(found.size(), seeking.size()); i++) {
            places[seeking.get(i)] = found.get(i);
            taken.set(found.get(i));
          }
        });
  }

  private static List<String> targets(View view) {
    return Stream.concat(Stream.of(EVENT), view.sensors().stream().map(s -> s.name().toString()))
        .toList();
  }

  /** Refuses a mapping to something that the diagnoser does not read, or two to the same. */
  static void checkMapping(Map<String, String> columns, View view, Source source) {
    List<String> targets = targets(view);
    Set<String> used = new HashSet<>();
    for (String path : new TreeMap<>(columns).values()) {
      if (!targets.contains(path)) {
        throw new InputException(
            "log-column",
            source,
            "a header is mapped to '"
                + path
                + "', but the columns of this log are "
                + Vocabulary.some(targets));
      } else if (!used.add(path)) {
        throw new InputException("log-column", source, "two headers are mapped to '" + path + "'");
      }
    }
  }

  /**
   * Reads a line with the separator that finds the most columns, or failing that the most cells.
   */
  static Header of(String line, Source source, View view, Map<String, String> columns)
      throws IOException {
    Header best = null;
    for (char separator : SEPARATORS) {
      CSVFormat format = format(separator);
      Header header = new Header(format, split(line, format), source, view, columns);
      if (best == null
          || header.found() > best.found()
          || (header.found() == best.found() && header.cells.size() > best.cells.size())) {
        best = header;
      }
    }
    return best;
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static List<String> split(String line, CSVFormat format) throws IOException {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().findFirst().map(row -> row.toList()).orElse(List.of());
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        return List.of(line);
      }
      throw e.getCause();
    }
  }

  int found() {
    return (int) Arrays.stream(places).filter(place -> place >= 0).count();
  }

  boolean isComplete() {
    return missing.isEmpty();
  }

  /** Refuses a header that lacks a column, or in which two could be meant. */
  void requireUsable() {
    if (!isComplete()) {
      throw new InputException(
          "log-column",
          source,
          "the header has no column for "
              + Vocabulary.some(missing)
              + "; it has "
              + Vocabulary.some(cells)
              + ". Rename a column, or map it as HEADER="
              + missing.get(0));
    } else if (!doubled.isEmpty()) {
      throw new InputException(
          "log-column",
          source,
          "the header does not say which column is "
              + doubled.iterator().next()
              + ": more than one reading fits");
    }
  }

  CSVFormat format() {
    return format;
  }

  List<String> cells() {
    return cells;
  }

  /** Returns the cell of the event, or -1 where the diagnoser sees no events and there is none. */
  int eventPlace() {
    return places[0];
  }

  int sensorPlace(int sensor) {
    return places[sensor + 1];
  }

  /** Returns the first cell that means something. */
  int firstPlace() {
    return Arrays.stream(places).filter(place -> place >= 0).min().orElse(0);
  }
}
