package org.fdistudio.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the diagnoser sees.
 *
 * @param events the indices of the events whose names it sees, ascending
 * @param sensors what it reads, in the order of an observation's readings
 */
public record View(List<Integer> events, List<Sensor> sensors) {
  /** Sorts the events. */
  public View {
    events = events.stream().distinct().sorted().toList();
    sensors = List.copyOf(sensors);
  }

  /** Returns what a plant declares to be seen. */
  public static View of(Plant plant) {
    return new View(
        IntStream.range(0, plant.events().size())
            .filter(e -> plant.events().get(e).kind() == Event.Kind.OBSERVABLE)
            .boxed()
            .toList(),
        plant.sensors());
  }

  /** Tells whether an event's name is seen. */
  public boolean sees(int event) {
    return Collections.binarySearch(events, event) >= 0;
  }
}
