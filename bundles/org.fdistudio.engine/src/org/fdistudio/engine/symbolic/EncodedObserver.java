package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observer;

/** What an {@link Observer} sees, as diagrams. */
final class EncodedObserver {
  private final Bdd bdd;
  private final Observer observer;
  private final Numbers numbers;
  private final List<int[]> sensors = new ArrayList<>();

  /** Every diagram of the sensors, those of the last first: they tend to lie deepest. */
  private final int[] bits;

  EncodedObserver(EncodedPlant plant, Observer observer, Roots roots) {
    this.bdd = plant.bdd;
    this.observer = observer;
    numbers = new Numbers(bdd);
    var all = new Ints();
    for (Sensor sensor : observer.view().sensors()) {
      int[] number = plant.encoder().term(sensor.value()).number;
      Arrays.stream(number).filter(bit -> bit > Bdd.TRUE).map(roots::hold).forEach(all::add);
      sensors.add(number);
    }
    all.reverse();
    bits = all.toArray();
  }

  /** Returns the diagrams that the readings are made of. */
  List<Integer> bits() {
    return Arrays.stream(bits).boxed().toList();
  }

  Observer plain() {
    return observer;
  }

  View view() {
    return observer.view();
  }

  /** Returns the event of the observation that a step yields if it is seen. */
  int name(int event) {
    return observer.view().sees(event) ? event : Event.NONE;
  }

  /** Returns which of some steps with an event yield an observation. */
  int notices(int event, Relation relation) {
    if (observer.plant().synchronous() || observer.view().sees(event)) {
      return Bdd.TRUE;
    }
    return Bdd.not(agree(bit -> relation.after(bdd, bit)));
  }

  /** Returns where each sensor reads the same as some copy of it. */
  int agree(IntUnaryOperator copy) {
    int mark = bdd.mark();
    int agree = Bdd.TRUE;
    for (int bit : bits) {
      agree = bdd.keep(mark, bdd.and(agree, bdd.same(bit, copy.applyAsInt(bit))));
    }
    return agree;
  }

  /** Returns the states with some readings. */
  int showing(List<Integer> readings) {
    int mark = bdd.mark();
    int states = Bdd.TRUE;
    for (int s = sensors.size() - 1; s >= 0; s--) {
      states =
          bdd.keep(
              mark, bdd.and(states, numbers.equal(sensors.get(s), Numbers.of(readings.get(s)))));
    }
    return states;
  }

  List<Integer> readings(Valuation point) {
    return sensors.stream()
        .map(number -> (int) Numbers.value(number, bit -> bdd.holds(bit, point)))
        .toList();
  }
}
