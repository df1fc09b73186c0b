package org.fdistudio.formats.log;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/** Turns the rows of a log into observations, remembering the readings above. */
final class RowDecoder {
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

  /** Takes a row's cell for a sensor; an empty one repeats the one above. */
  void readSensor(int sensor, String cell, Source source) {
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
        "'"
            + text
            + "' "
            + problem
            + "; the diagnoser sees "
            + (names.isEmpty() ? "no events" : Vocabulary.some(names)));
  }
}
