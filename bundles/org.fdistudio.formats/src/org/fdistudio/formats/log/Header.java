package org.fdistudio.formats.log;

import static org.fdistudio.formats.Quotes.quoted;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.fdistudio.formats.Quotes;
import org.fdistudio.formats.log.LogLines.Line;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** A line of a log, read as its header: which cell holds the event, and which each sensor. */
final class Header {
  static final String EVENT = "event";
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final Pattern PLACE = Pattern.compile("#[1-9][0-9]{0,5}");

  private static final int MOST_COLUMNS = 200_000;

  private final CSVFormat format;
  private final List<String> cells;
  private final Source source;
  private final Columns columns;
  private final int[] places;
  private final BitSet taken = new BitSet();
  private final List<Integer> missing = new ArrayList<>();

  /** For each target that cannot be placed for certain, the cells that could be meant. */
  private final Map<Integer, List<Integer>> doubled = new TreeMap<>();

  private int foundByPlace;

  private Header(CSVFormat format, List<String> cells, Source source, Columns columns) {
    Limits.require(cells.size(), MOST_COLUMNS, "the number of columns", source);
    this.format = format;
    this.cells = cells;
    this.source = source;
    this.columns = columns;
    this.places = new int[columns.targets()];
    Arrays.fill(places, -1);
    for (int target = 0; target < places.length; target++) {
      String title = columns.title(target);
      if (columns.isMapped(target) && PLACE.matcher(title).matches() && !cells.contains(title)) {
        assignPlace(target, Integer.parseInt(title.substring(1)) - 1);
      }
    }
    // A mapped header goes before a column of the sensor's own name, and exact ones before others.
    IntPredicate leads = target -> columns.leader(target) == target;
    assign(columns::isMapped, Cells::trimmed);
    assign(leads, Cells::trimmed);
    assign(leads, Header::loose);
    for (int target = 0; target < places.length; target++) {
      places[target] = places[columns.leader(target)];
      if (places[target] < 0 && leads.test(target) && (target > 0 || columns.needsEvent())) {
        missing.add(target);
      }
    }
  }

  private static String loose(String title) {
    return Vocabulary.folded(title).replaceAll("\\s+", " ");
  }

  private void assignPlace(int target, int place) {
    if (place < cells.size()) {
      places[target] = place;
      taken.set(place);
      foundByPlace++;
    }
  }

  private void assign(IntPredicate wanted, UnaryOperator<String> key) {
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
            .computeIfAbsent(key.apply(columns.title(target)), unused -> new ArrayList<>())
            .add(target);
      }
    }
    seekers.forEach(
        (title, seeking) -> {
          List<Integer> found = candidates.getOrDefault(title, List.of());
          boolean alike = seeking.stream().map(columns::title).distinct().count() == 1;
          if (!found.isEmpty() && (!alike || found.size() > seeking.size())) {
            doubled.putIfAbsent(seeking.get(0), found);
          }
          for (int i = 0; i < Math.min(found.size(), seeking.size()); i++) {
            places[seeking.get(i)] = found.get(i);
            taken.set(found.get(i));
          }
        });
  }

  /**
   * Reads a line with the separator that finds the most columns, or failing that the most cells.
   */
  static Header of(Line line, Columns columns) {
    Header best = null;
    for (char separator : SEPARATORS) {
      CSVFormat format = format(separator);
      Header header = new Header(format, split(line.text(), format), line.source(), columns);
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
    return new Header(format, names, source, columns);
  }

  InputException lackingColumns(String remark) {
    List<String> titles = missing.stream().map(columns::title).toList();
    boolean eventAlone = missing.equals(List.of(0)) && !columns.isMapped(0);
    return error(
        source,
        "the header has no column for %s; it has %s. Rename a column, or map it (--column HEADER=%s)%s%s"
            .formatted(
                Quotes.some(titles),
                Quotes.some(cells),
                columns.path(missing.get(0)),
                eventAlone ? ". If every row has the same event, name that instead (--event)" : "",
                remark));
  }

  boolean hasEvent() {
    return places[0] >= 0;
  }

  /** Returns the place of a further column, which is named by its header or as {@code #1}. */
  int placeOf(String title) {
    for (UnaryOperator<String> key :
        List.<UnaryOperator<String>>of(Cells::trimmed, Header::loose)) {
      int place = cells.stream().map(key).toList().indexOf(key.apply(title));
      if (place >= 0) {
        return place;
      }
    }
    if (PLACE.matcher(title).matches() && Integer.parseInt(title.substring(1)) <= cells.size()) {
      return Integer.parseInt(title.substring(1)) - 1;
    }
    throw error(
        source,
        "the header has no column %s; it has %s".formatted(quoted(title), Quotes.some(cells)));
  }

  char separator() {
    return format.getDelimiterString().charAt(0);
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
                  .formatted(columns.path(target), cause, numbers.get(0)));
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
    Header rival = new Header(format, row, line, columns);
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
