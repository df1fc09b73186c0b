package org.fdistudio.formats.log;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/** Turns the rows of a log into observations, remembering the readings above. */
final class RowDecoder {
  /** What a row of units has under a column that has no unit. */
  private static final Pattern NO_UNIT =
      Pattern.compile(
          "[-\u2013\u2014]*|\\[.*]|\\(.*\\)|[^/]+/[^/]+|none|bool(ean)?|enum|flag|state|status|name|text|str(ing)?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern QUANTITY = Pattern.compile("[+-]?[.,]?[0-9](?!/[A-Za-z]).*");

  private final Observer observer;
  private final Vocabulary events;
  private final List<SensorValues> sensors;
  private final Integer[] readings;
  private final boolean[] seen;

  /** The readings that a row is compared with; absent before the observation at power-on. */
  private Optional<List<Integer>> last;

  RowDecoder(Observer observer) {
    this.observer = observer;
    List<Event> all = observer.plant().events();
    this.events = new Vocabulary(all.stream().map(event -> event.name().toString()).toList());
    this.sensors = observer.view().sensors().stream().map(SensorValues::new).toList();
    this.readings = new Integer[sensors.size()];
    this.seen = new boolean[all.size()];
    observer.view().events().forEach(event -> seen[event] = true);
    this.last = observer.sharedReadings();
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
      if (!Cells.isEmpty(cell) && !sensors.get(sensor).isValue(cell)) {
        return false;
      }
    }
    String event = header.event(cells);
    return Cells.isEmpty(event) ? hasReading(cells, header) : isEvent(event);
  }

  /** Tells whether the diagnoser could get an observation from a row. */
  boolean isObserved(List<String> cells, Header header) {
    return observer.plant().synchronous()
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
      SensorValues values = sensors.get(sensor);
      boolean unit =
          NO_UNIT.matcher(cell).matches() || (values.isNumeric() && !Cells.isMissing(cell));
      if (!unit || values.isValue(cell)) {
        return false;
      }
    }
    String event = Cells.trimmed(header.event(cells));
    return NO_UNIT.matcher(event).matches()
        && !isEvent(event)
        && cells.stream().noneMatch(cell -> QUANTITY.matcher(Cells.trimmed(cell)).matches());
  }

  /** Takes a row's cells for the sensors; an empty one repeats the one above. */
  void readSensors(List<String> cells, Header header, Source source) {
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      readSensor(sensor, header.reading(cells, sensor), source);
    }
  }

  private void readSensor(int sensor, String cell, Source source) {
    if (!Cells.isEmpty(cell)) {
      readings[sensor] = sensors.get(sensor).read(cell, source);
    } else if (readings[sensor] == null) {
      throw new InputException(
          "log-value",
          source,
          "the cell of "
              + observer.view().sensors().get(sensor).name()
              + " is empty, and there is none above it to repeat");
    }
  }

  /** Ends a row with its event's cell, and returns its observation if it is one. */
  Optional<Observation> finish(String eventCell, Source source) {
    int event = event(eventCell, source);
    boolean changed = last.isEmpty() || !last.get().equals(Arrays.asList(readings));
    if (changed) {
      last = Optional.of(List.of(readings));
    }
    return changed || event != Event.NONE || observer.plant().synchronous()
        ? Optional.of(new Observation(event, last.get()))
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
        observer.view().events().stream()
            .map(e -> observer.plant().events().get(e).name().toString())
            .toList();
    throw new InputException(
        "log-event",
        source,
        Cells.quoted(text)
            + " "
            + problem
            + "; the diagnoser sees "
            + (names.isEmpty() ? "no events" : Vocabulary.some(names)));
  }
}
