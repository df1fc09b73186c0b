package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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

  /** For each level, the places among those of the ones that depend on it. */
  private final Map<Integer, List<Integer>> readers = new HashMap<>();

  EncodedObserver(EncodedPlant plant, Observer observer, Roots roots) {
    this.bdd = plant.bdd;
    this.observer = observer;
    numbers = new Numbers(bdd);
    var all = new Ints();
    for (Sensor sensor : observer.view().sensors()) {
      int[] number = plant.encoder().number(sensor.value());
      Arrays.stream(number).filter(bit -> bit > Bdd.TRUE).map(roots::hold).forEach(all::add);
      sensors.add(number);
    }
    all.reverse();
    bits = all.toArray();
    for (int i = 0; i < bits.length; i++) {
      for (int level : bdd.support(bits[i])) {
        readers.computeIfAbsent(level, absent -> new ArrayList<>()).add(i);
      }
    }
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
    return Bdd.not(agree(reading(relation.written()), bit -> relation.after(bdd, bit), Bdd.TRUE));
  }

  /** Returns the steps of a move of the plant that yield an observation, or those that do not. */
  Steps split(Move move, boolean seen) {
    List<Steps> stages = move.steps().stages();
    if (observer.plant().synchronous() || observer.view().sees(move.event())) {
      return seen ? move.steps() : Relation.NONE;
    }
    int[] showing =
        IntStream.range(0, stages.size())
            .filter(i -> !reading(stages.get(i).writes(bdd)).isEmpty())
            .toArray();
    if (showing.length == 0) {
      return seen ? Relation.NONE : move.steps();
    }
    // One stage must have the readings both before and after.
    List<Steps> parts = new ArrayList<>(stages);
    List<Steps> span = parts.subList(showing[0], showing[showing.length - 1] + 1);
    Relation joined = Clusters.joined(bdd, span);
    int noticed = notices(move.event(), joined);
    span.clear();
    span.add(joined.where(bdd, seen ? noticed : Bdd.not(noticed)));
    return Steps.inTurn(parts);
  }

  /** Returns the diagrams of the readings that depend on some level of a cube. */
  List<Integer> reading(int cube) {
    return Arrays.stream(bdd.levels(cube))
        .boxed()
        .flatMap(level -> readers.getOrDefault(level, List.of()).stream())
        .distinct()
        .sorted()
        .map(index -> bits[index])
        .toList();
  }

  /** Returns the number that a sensor reads. */
  int[] sensor(int index) {
    return sensors.get(index);
  }

  /** Returns the levels that the readings depend on. */
  Set<Integer> levels() {
    return readers.keySet();
  }

  /** Returns where, within a set, some diagrams of the readings equal some copy of them. */
  int agree(List<Integer> some, IntUnaryOperator copy, int within) {
    int mark = bdd.mark();
    int agree = within;
    for (int bit : some) {
      agree = bdd.keep(mark, bdd.and(agree, bdd.same(bit, copy.applyAsInt(bit))));
    }
    return agree;
  }

  /** Returns those of some states that have some readings. */
  int showing(List<Integer> readings, int among) {
    int mark = bdd.mark();
    int states = among;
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
