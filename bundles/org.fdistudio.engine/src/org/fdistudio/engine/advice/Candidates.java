package org.fdistudio.engine.advice;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;

/**
 * Events and sensors that could be seen. A set of them is a set of indices, events first.
 *
 * @param costs those of the ones that a specification offers and does not see; any other costs 1
 */
record Candidates(Plant plant, View all, Map<Name, Long> costs) {
  /** Takes those of a view, which all cost the same. */
  Candidates(Plant plant, View all) {
    this(plant, all, Map.of());
  }

  /** Returns what a problem sees, and the candidates that it declares. */
  static Candidates declaredBy(Problem problem) {
    Plant plant = problem.plant();
    Map<Name, Long> costs = new HashMap<>();
    problem.unfitted().forEach(candidate -> costs.put(candidate.name(), candidate.cost()));
    Stream<Integer> events =
        IntStream.range(0, plant.events().size())
            .filter(event -> costs.containsKey(plant.events().get(event).name()))
            .boxed();
    Map<Name, Sensor> sensors = new LinkedHashMap<>();
    Stream.concat(plant.sensors().stream(), plant.probes().stream())
        .filter(sensor -> costs.containsKey(sensor.name()))
        .forEach(sensor -> sensors.putIfAbsent(sensor.name(), sensor));
    View seen = problem.view();
    var all =
        new View(
            Stream.concat(seen.events().stream(), events).toList(),
            Stream.concat(seen.sensors().stream(), sensors.values().stream()).toList());
    return new Candidates(plant, all, costs);
  }

  /** Returns the set of what a view sees, whose sensors must be the first of them all. */
  BitSet seenBy(View view) {
    var seen = new BitSet();
    view.events().forEach(event -> seen.set(Collections.binarySearch(all.events(), event)));
    seen.set(all.events().size(), all.events().size() + view.sensors().size());
    return seen;
  }

  long cost(BitSet set) {
    return costs.isEmpty()
        ? set.cardinality()
        : set.stream().mapToLong(candidate -> costs.getOrDefault(name(candidate), 1L)).sum();
  }

  int size() {
    return all.events().size() + all.sensors().size();
  }

  BitSet everything() {
    var set = new BitSet();
    set.set(0, size());
    return set;
  }

  boolean isEvent(int candidate) {
    return candidate < all.events().size();
  }

  Sensor sensor(int candidate) {
    return all.sensors().get(candidate - all.events().size());
  }

  Name name(int candidate) {
    return isEvent(candidate)
        ? plant.events().get(all.events().get(candidate)).name()
        : sensor(candidate).name();
  }

  View view(BitSet set) {
    return new View(
        set.stream().filter(this::isEvent).mapToObj(all.events()::get).toList(),
        set.stream().filter(c -> !isEvent(c)).mapToObj(this::sensor).toList());
  }
}
