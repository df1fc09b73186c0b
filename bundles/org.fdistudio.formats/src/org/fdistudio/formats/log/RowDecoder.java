package org.fdistudio.formats.log;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fdistudio.formats.Quotes;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/** Turns the rows of a log into observations, remembering the readings above. */
final class RowDecoder {
  /** What a row of units has under a column that has no unit. */
  private static final Pattern NO_UNIT =
      Pattern.compile(
          "[-\u2013\u2014]*|\\[.*]|\\(.*\\)|[^/]+/[^/]+|none|bool(ean)?|enum|flag|state|status|name|text|str(ing)?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern DASHES = Pattern.compile("-*");

  private static final Pattern QUANTITY = Pattern.compile("[+-]?[.,]?[0-9](?!/[A-Za-z]).*");

  private final Plant plant;
  private final View view;
  private final Vocabulary events;
  private final List<SensorColumn> sensors = new ArrayList<>();
  private final boolean[] seen;

  /** The event of each row of a log that has no column for it. */
  private final int implied;

  /** The readings that a row is compared with; absent where it is an observation in any case. */
  private Supplier<Optional<List<Integer>>> last;

  /** Whether the next row is the first of a log that begins where the plant does. */
  private boolean atStart;

  RowDecoder(
      Problem problem,
      Columns columns,
      LogSettings settings,
      Supplier<Observer> observer,
      Source source) {
    this.plant = problem.plant();
    this.view = problem.view();
    List<Event> all = plant.events();
    this.events = new Vocabulary(all.stream().map(event -> event.name().toString()).toList());
    for (Sensor sensor : view.sensors()) {
      sensors.add(new SensorColumn(sensor, columns.calibration(sensors.size()), settings.resync()));
    }
    this.seen = new boolean[all.size()];
    view.events().forEach(event -> seen[event] = true);
    int sole = view.events().size() == 1 ? view.events().get(0) : Event.NONE;
    this.implied = settings.event().map(name -> event(name, source)).orElse(sole);
    this.atStart = !settings.anywhere();
    this.last = settings.anywhere() ? Optional::empty : () -> observer.get().sharedReadings();
  }

  boolean seesEvents() {
    return !view.events().isEmpty();
  }

  /** Tells whether a cell names an event that the diagnoser sees. */
  boolean isSeenEvent(String cell) {
    int event = events.find(cell);
    return event >= 0 && seen[event];
  }

  /** Tells whether a cell names an event of the plant, or says that there is no name. */
  boolean isEvent(String cell) {
    return events.find(cell) != Vocabulary.UNKNOWN || Cells.trimmed(cell).equals("_");
  }

  /** Returns the event on a line of its own, without the quotes and separators of a spreadsheet. */
  String soleCell(String line) {
    if (isEvent(line)) {
      return line;
    }
    int end = line.length();
    while (end > 0 && ",;\t ".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String text = Cells.trimmed(line.substring(0, end));
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }

  /** Tells whether some cells could be a row, with an event or a reading. */
  boolean fits(List<String> cells, Header header) {
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      String cell = header.reading(cells, sensor);
      if (!Cells.isEmpty(cell) && !sensors.get(sensor).accepts(cell)) {
        return false;
      }
    }
    String event = header.event(cells);
    return Cells.isEmpty(event) ? hasReading(cells, header) : isEvent(event);
  }

  /** Tells whether the diagnoser could get an observation from a row. */
  boolean isObserved(List<String> cells, Header header) {
    return plant.synchronous()
        || (!header.hasEvent() && implied != Event.NONE)
        || !Cells.isEmpty(header.event(cells))
        || hasReading(cells, header);
  }

  private boolean hasReading(List<String> cells, Header header) {
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      if (!Cells.isEmpty(header.reading(cells, sensor))) {
        return true;
      }
    }
    return false;
  }

  /** Tells a row of units, which has no number, event or value, from a row with a mistake. */
  boolean areUnits(List<String> cells, Header header) {
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      String cell = Cells.trimmed(header.reading(cells, sensor));
      SensorColumn values = sensors.get(sensor);
      boolean unit =
          NO_UNIT.matcher(cell).matches() || (values.isNumeric() && !Cells.isMissing(cell));
      if (!unit || (values.accepts(cell) && !DASHES.matcher(cell).matches())) {
        return false;
      }
    }
    String event = Cells.trimmed(header.event(cells));
    return NO_UNIT.matcher(event).matches()
        && !isEvent(event)
        && cells.stream().noneMatch(cell -> QUANTITY.matcher(Cells.trimmed(cell)).matches());
  }

  /** Takes a row below a header, and is told whether rows are missing above it. */
  LogRow decode(List<String> cells, Header header, boolean afterGap, Source source) {
    List<Integer> readings = new ArrayList<>(sensors.size());
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      sensors
          .get(sensor)
          .read(header.reading(cells, sensor), header, source)
          .ifPresent(readings::add);
    }
    int event = header.hasEvent() ? event(header.event(cells), source) : impliedEvent();
    atStart = false;
    if (readings.size() < sensors.size()) {
      last = Optional::empty;
      return new LogRow(source, cells, Optional.empty(), LogRow.Flaw.MISSING);
    } else if (afterGap) {
      last = Optional::empty;
    }
    LogRow.Flaw flaw = afterGap ? LogRow.Flaw.GAP : LogRow.Flaw.NONE;
    return new LogRow(source, cells, observation(event, readings), flaw);
  }

  /** No event leads to the readings at power-on. */
  private int impliedEvent() {
    return atStart && last.get().isEmpty() ? Event.NONE : implied;
  }

  /** Takes a line of a log that has one event a line. */
  LogRow decode(String cell, Source source) {
    return new LogRow(
        source, List.of(cell), observation(event(cell, source), List.of()), LogRow.Flaw.NONE);
  }

  private Optional<Observation> observation(int event, List<Integer> readings) {
    Optional<List<Integer>> above = last.get();
    boolean changed = above.filter(readings::equals).isEmpty();
    Optional<List<Integer>> now = changed ? Optional.of(List.copyOf(readings)) : above;
    last = () -> now;
    return changed || event != Event.NONE || plant.synchronous()
        ? Optional.of(new Observation(event, now.orElseThrow()))
        : Optional.empty();
  }

  private int event(String cell, Source source) {
    int event = cell.isEmpty() ? Vocabulary.UNKNOWN : events.find(cell);
    if (event >= 0 && seen[event]) {
      return event;
    }
    String text = Cells.trimmed(cell);
    if (text.isEmpty() || text.equals("_")) {
      return Event.NONE;
    }
    String problem = "is not an event of the plant";
    if (event != Vocabulary.UNKNOWN) {
      problem = event >= 0 ? "is hidden from the diagnoser" : "could be more than one event";
    }
    List<String> names =
        view.events().stream().map(e -> plant.events().get(e).name().toString()).toList();
    throw new InputException(
        "log-event",
        source,
        quoted(text)
            + " "
            + problem
            + "; the diagnoser sees "
            + (names.isEmpty() ? "no events" : Quotes.some(names)));
  }
}
