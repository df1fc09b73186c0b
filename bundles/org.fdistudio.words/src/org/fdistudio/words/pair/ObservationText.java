package org.fdistudio.words.pair;

import java.util.List;
import java.util.function.IntPredicate;
import org.fdistudio.model.Event;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/** Writes observations as {@code poll flow=1}, with {@code _} for no name. */
public final class ObservationText {
  private ObservationText() {}

  /** Writes the event and every reading. */
  public static String of(Observer observer, Observation observation) {
    return of(observer, observation, sensor -> true);
  }

  /** Writes the event and the readings of some sensors, given by their index in the view. */
  public static String of(Observer observer, Observation observation, IntPredicate shown) {
    String readings = readings(observer, observation, shown);
    return event(observer, observation) + (readings.isEmpty() ? "" : " " + readings);
  }

  static String event(Observer observer, Observation observation) {
    int event = observation.event();
    return event == Event.NONE ? "_" : observer.plant().events().get(event).name().toString();
  }

  static String readings(Observer observer, Observation observation, IntPredicate shown) {
    var text = new StringBuilder();
    List<Sensor> sensors = observer.view().sensors();
    for (int s = 0; s < sensors.size(); s++) {
      if (shown.test(s)) {
        Sensor sensor = sensors.get(s);
        text.append(text.isEmpty() ? "" : " ").append(sensor.name()).append('=');
        text.append(sensor.type().format(observation.readings().get(s)));
      }
    }
    return text.toString();
  }
}
