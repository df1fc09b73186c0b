package org.fdistudio.words.pair;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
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

  /** Writes the event and every reading for a screen or paper, with no sign in place of a name. */
  public static String inWords(Observer observer, Observation observation) {
    if (observation.event() != Event.NONE) {
      return of(observer, observation);
    }
    return observation.readings().isEmpty()
        ? unnamed(observation)
        : readings(observer, observation, sensor -> true);
  }

  /** Returns what there is to see of an observation with no name and no new reading. */
  static String unnamed(Observation observation) {
    return observation.readings().isEmpty() ? "a step" : "the same readings";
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

  /** Returns " + pump.leak" for each of a step's faults that is not its event, to follow that. */
  public static String faultsWithin(Plant plant, List<Integer> faults) {
    return faults.stream()
        .map(plant.events()::get)
        .filter(Event::hasCondition)
        .map(fault -> " + " + fault.name())
        .collect(Collectors.joining());
  }
}
