package org.fdistudio.engine.explicit;

import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.explicit.ExprCompiler.Code;
import org.fdistudio.model.Event;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;

/** Numbers the readings and the observations of one view. */
final class ObservationNumbers {
  /** In place of an observation's number. */
  static final int NOTHING = -1;

  private final PlantGraph plant;
  private final List<Sensor> sensors;
  private final boolean[] seen;
  private final boolean synchronous;
  private final ExprCompiler evaluator;
  private final Code[] codes;
  private final int[] read;
  private final StatePacking layout;
  private final long[] key;
  private final KeyTable readings;
  private final Ints readingsOfNodes = new Ints();
  private final KeyTable observations = new KeyTable(1);
  private final Budget budget;

  ObservationNumbers(PlantGraph plant, View view, Budget budget) {
    this.plant = plant;
    this.budget = budget;
    sensors = view.sensors();
    seen = new boolean[plant.plant().events().size()];
    view.events().forEach(event -> seen[event] = true);
    synchronous = plant.plant().synchronous();
    evaluator = new ExprCompiler(plant.types());
    codes = sensors.stream().map(sensor -> evaluator.compile(sensor.value())).toArray(Code[]::new);
    read = evaluator.read().stream().toArray();
    layout = new StatePacking(sensors.stream().map(Sensor::type).toList());
    key = new long[layout.width()];
    readings = new KeyTable(layout.width());
    if (sensors.isEmpty()) {
      readings.add(key);
    }
  }

  /** Returns the number of a state's readings. */
  int readings(int node) {
    if (codes.length == 0) {
      return 0;
    }
    readingsOfNodes.pad(node + 1, -1);
    if (readingsOfNodes.get(node) < 0) {
      budget.spend(evaluator.size() / 2);
      plant.load(node, read, evaluator);
      for (int sensor = 0; sensor < codes.length; sensor++) {
        layout.set(key, sensor, (int) codes[sensor].value());
      }
      readingsOfNodes.set(node, readings.add(key));
    }
    return readingsOfNodes.get(node);
  }

  List<Integer> values(int number) {
    return IntStream.range(0, codes.length).mapToObj(s -> layout.get(readings, number, s)).toList();
  }

  /** Returns the number of the observation at a position, or {@link #NOTHING}. */
  int at(Position position, boolean powerOn) {
    int now = readings(position.node);
    if (position.event == EdgeLabels.START) {
      return powerOn ? observations.add(Event.NONE, now) : NOTHING;
    } else if (position.event != Event.NONE && seen[position.event]) {
      return observations.add(position.event, now);
    }
    return synchronous || now != readings(position.from)
        ? observations.add(Event.NONE, now)
        : NOTHING;
  }

  Observation observation(int number) {
    return new Observation(observations.high(number), values(observations.low(number)));
  }

  /** Returns an observation's number, or {@link #NOTHING} if no step so far has made it. */
  int find(Observation observation) {
    int found = findReadings(observation.readings());
    return found < 0 ? NOTHING : observations.find(observation.event(), found);
  }

  /** Returns the number of some readings, or a negative one if no state so far has them. */
  int findReadings(List<Integer> values) {
    for (int sensor = 0; sensor < codes.length; sensor++) {
      int value = values.get(sensor);
      if (value < sensors.get(sensor).type().min() || value > sensors.get(sensor).type().max()) {
        return NOTHING;
      }
      layout.set(key, sensor, value);
    }
    return readings.find(key);
  }

  /** Returns the number of the readings of a state that has been explored. */
  int readings(State state) {
    return findReadings(Observer.readings(new View(List.of(), sensors), state));
  }

  /** Returns the number of an observation's readings. */
  int readingsOf(int observation) {
    return observations.low(observation);
  }

  int size() {
    return observations.size();
  }
}
