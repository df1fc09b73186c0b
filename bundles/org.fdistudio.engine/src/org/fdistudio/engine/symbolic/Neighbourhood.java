package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.fdistudio.engine.bdd.Bdd;

/**
 * The instances around a trigger: those that it reads or writes, and those that a sensor reads with
 * them.
 */
final class Neighbourhood {
  private final BitLayout layout;
  private final Set<Integer> instances = new HashSet<>();

  Neighbourhood(MoveGraph graph, EncodedObserver observer, int trigger) {
    Bdd bdd = graph.bdd;
    layout = graph.plant.layout;
    Set<Integer> touched = new TreeSet<>(bdd.support(trigger));
    graph.moves().stream()
        .filter(move -> graph.labels.at(trigger, move) == TRUE)
        .forEach(move -> Arrays.stream(bdd.levels(move.steps().writes(bdd))).forEach(touched::add));
    int cube = bdd.cube(touched.stream().mapToInt(Integer::intValue).toArray());
    observer.reading(cube).forEach(bit -> touched.addAll(bdd.support(bit)));
    touched.forEach(level -> instances.add(layout.owner(level)));
    instances.remove(BitLayout.TOP);
  }

  boolean has(int level) {
    return instances.contains(layout.owner(level));
  }
}
