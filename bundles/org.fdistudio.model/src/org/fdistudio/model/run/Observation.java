package org.fdistudio.model.run;

import java.util.List;

/**
 * What the diagnoser gets from one step. The order is by event, then by readings.
 *
 * @param event the event, or {@link Event#NONE} if its name is not seen
 * @param readings the value of each of the view's sensors after the step
 */
public record Observation(int event, List<Integer> readings) implements Comparable<Observation> {
  /** Copies the readings. */
  public Observation {
    readings = List.copyOf(readings);
  }

  @Override
  public int compareTo(Observation other) {
    int order = Integer.compare(event, other.event);
    for (int i = 0; order == 0 && i < readings.size(); i++) {
      order = readings.get(i).compareTo(other.readings.get(i));
    }
    return order;
  }
}
