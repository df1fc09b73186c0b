package org.fdistudio.formats.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fdistudio.formats.log.LogLines.Line;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;

/** A line of a log, read as its header: which cell holds the event, and which each sensor. */
final class Header {
  static final String EVENT = "event";
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern PLACE = Pattern.compile("#[1-9][0-9]{0,5}");

  private final CSVFormat format;
  private final List<String> cells;
  private final Source source;
  private final View view;
  private final Map<String, String> columns;

  /** The event, then the sensors. */
  private final List<String> targets;

  private final int[] places;
  private final BitSet taken = new BitSet();
  private final List<String> missing = new ArrayList<>();

  /** For each target that cannot be placed for certain, the cells that could be meant. */
  private final Map<Integer, List<Integer>> doubled = new TreeMap<>();

  private int foundByPlace;

  private Header(
      CSVFormat format, List<String> cells, Source source, View view, Map<String, String> columns) {
    this.format = format;
    this.cells = cells;
    this.source = source;
    this.view = view;
    this.columns = columns;
    this.targets = targets(view);
    this.places = new int[targets.size()];
    Arrays.fill(places, -1);
    List<String> titles = new ArrayList<>(targets);
    Set<Integer> mapped = new HashSet<>();
    columns.forEach(
        (title, path) -> {
          int target = targets.lastIndexOf(path);
          titles.set(target, title);
          mapped.add(target);
          if (PLACE.matcher(title).matches() && !cells.contains(title)) {
            assignPlace(target, Integer.parseInt(title.substring(1)) - 1);
          }
        });
    // A mapped header goes before a column of the sensor's own name, and exact ones before others.
    assign(titles, mapped::contains, Cells::trimmed);
    assign(titles, target -> true, Cells::trimmed);
    assign(titles, target -> true, title -> Vocabulary.folded(title).replaceAll("\\s+", " "));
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

  private void assignPlace(int target, int place) {
    if (place < cells.size()) {
      places[target] = place;
      taken.set(place);
      foundByPlace++;
    }
  }

  private void assign(List<String> titles, IntPredicate wanted, UnaryOperator<String> key) {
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
            doubled.putIfAbsent(seeking.get(0), found);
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
        throw error(
            source,
            "a header is mapped to '"
                + path
                + "', but the columns of this log are "
                + Vocabulary.some(targets));
      } else if (!used.add(path)) {
        throw error(source, "two headers are mapped to '" + path + "'");
      }
    }
  }

  /**
   * Reads a line with the separator that finds the most columns, or failing that the most cells.
   */
  static Header of(Line line, View view, Map<String, String> columns) {
    Header best = null;
    for (char separator : SEPARATORS) {
      CSVFormat format = format(separator);
      Header header = new Header(format, split(line.text(), format), line.source(), view, columns);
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

  /** Returns the cells of a line, or the whole of it if its quotes do not pair up. */
  List<String> split(String line) {
    return split(line, format);
  }

  private static List<String> split(String line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().findFirst().map(row -> row.toList()).orElse(List.of());
    } catch (IOException | UncheckedIOException notCsv) {
      return List.of(line);
    }
  }

  int found() {
    return taken.cardinality();
  }

  boolean isComplete() {
    return missing.isEmpty();
  }

  /** Tells whether no column was found by its name, so that the line could be a row as well. */
  boolean isAllByPlace() {
    return foundByPlace == found();
  }

  /** Returns the same columns for a log that has no header, called #1, #2 and so on. */
  Header unnamed() {
    List<String> names = IntStream.rangeClosed(1, cells.size()).mapToObj(n -> "#" + n).toList();
    return new Header(format, names, source, view, columns);
  }

  InputException lackingColumns() {
    return error(
        source,
        "the header has no column for %s; it has %s. Rename a column, or map it as HEADER=%s"
            .formatted(Vocabulary.some(missing), Vocabulary.some(cells), pathOf(missing.get(0))));
  }

  private String pathOf(String title) {
    return columns.getOrDefault(title, title);
  }

  /** Refuses a header in which two columns could be meant. */
  void requireUnambiguous() {
    doubled.forEach(
        (target, found) -> {
          List<String> numbers = found.stream().map(place -> "" + (place + 1)).toList();
          String cause =
              found.size() > 1
                  ? "columns " + String.join(" and ", numbers) + " have that name"
                  : "column " + numbers.get(0) + " fits another sensor as well";
          throw error(
              source,
              "the header does not say which column is %s: %s. Rename one, or map it by its place, as #%s=%1$s"
                  .formatted(targets.get(target), cause, numbers.get(0)));
        });
  }

  /** Tells whether a row is this header again, as it is where logs were joined. */
  boolean isRepeatedBy(List<String> row) {
    int width = Cells.filled(cells);
    if (row.size() < width) {
      return false;
    }
    for (int place = 0; place < width; place++) {
      if (!Cells.trimmed(row.get(place)).equalsIgnoreCase(Cells.trimmed(cells.get(place)))) {
        return false;
      }
    }
    return width > 0 && Cells.filled(row) == width;
  }

  /** Returns the real cause for refusing a row that names the columns itself. */
  Optional<InputException> rivalIn(List<String> row, Source line) {
    Header rival = new Header(format, row, line, view, columns);
    if (!rival.isComplete() || rival.isAllByPlace()) {
      return Optional.empty();
    } else if (found() == 1 && cells.size() > 1 && firstPlace() == rival.firstPlace()) {
      return Optional.of(nameAndValue(line, firstPlace()));
    }
    return Optional.of(
        error(
            line,
            "this is a header with other columns than that of line %d; make the two alike, or split the log here"
                .formatted(source.line())));
  }

  static InputException nameAndValue(Source source, int place) {
    return error(
        source,
        "this log has a name and a value in each row, with the names in column %d; it needs a column for each sensor and a row for each observation, so pivot it"
            .formatted(place + 1));
  }

  static InputException error(Source source, String message) {
    return new InputException("log-column", source, message);
  }

  CSVFormat format() {
    return format;
  }

  List<String> cells() {
    return cells;
  }

  Source source() {
    return source;
  }

  /** Returns a row's cell for the event, which is empty if the log has no such column. */
  String event(List<String> row) {
    return cell(row, places[0]);
  }

  String reading(List<String> row, int sensor) {
    return cell(row, places[sensor + 1]);
  }

  private static String cell(List<String> row, int place) {
    return place >= 0 && place < row.size() ? row.get(place) : "";
  }

  boolean isCarried(int place) {
    return !taken.get(place);
  }

  /** Returns the first cell that means something. */
  int firstPlace() {
    return Math.max(0, taken.nextSetBit(0));
  }

  /** Returns the first of the event, which is 0, and the sensors that has a cell. */
  int firstTarget() {
    return IntStream.range(0, places.length).filter(t -> places[t] >= 0).findFirst().orElse(0);
  }
}
