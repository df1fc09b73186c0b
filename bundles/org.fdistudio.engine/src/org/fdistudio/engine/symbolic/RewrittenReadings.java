package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;

/**
 * Readings that each step either leaves alone or writes anew, and that nothing else reads. They are
 * outputs of a step rather than state, so sets of states can do without them.
 */
final class RewrittenReadings {
  private RewrittenReadings() {}

  /** Returns the cube of the variables that some step writes, and no step or function reads. */
  static int unread(MoveGraph graph, List<Integer> watched) {
    Bdd bdd = graph.bdd;
    Set<Integer> levels = new HashSet<>();
    List<Relation> relations =
        graph.moves().stream().flatMap(move -> move.steps().relations()).toList();
    relations.forEach(
        relation -> Arrays.stream(bdd.levels(relation.written())).forEach(levels::add));
    Stream.concat(watched.stream(), relations.stream().map(Relation::steps))
        .takeWhile(f -> !levels.isEmpty())
        .forEach(f -> bdd.support(f).forEach(levels::remove));
    return cube(graph, field -> Arrays.stream(field.levels()).allMatch(levels::contains));
  }

  /**
   * Returns those of them on which two runs that look the same can be made to agree within a step:
   * only events that are seen by name write one, and a reading that depends on it has no other
   * source.
   */
  static int among(MoveGraph graph, List<Integer> watched, EncodedObserver observer) {
    Bdd bdd = graph.bdd;
    int unread = graph.plant.isRelational() ? Bdd.TRUE : unread(graph, watched);
    for (Move move : graph.moves()) {
      unread =
          observer.view().sees(move.event())
              ? unread
              : bdd.exists(unread, move.steps().writes(bdd));
    }
    Set<Integer> levels = bdd.support(unread);
    return cube(
        graph,
        field ->
            Arrays.stream(field.levels()).allMatch(levels::contains)
                && observer.reading(field.cube(bdd)).stream()
                    .allMatch(bit -> isOf(bdd, bit, field)));
  }

  private static boolean isOf(Bdd bdd, int bit, Field field) {
    return bdd.support(bit).stream()
        .allMatch(level -> Arrays.binarySearch(field.levels(), level) >= 0);
  }

  private static int cube(MoveGraph graph, Predicate<Field> wanted) {
    return graph.bdd.cube(
        Field.levelsOf(
            IntStream.range(0, graph.plant.plant.variables().size())
                .mapToObj(graph.plant.layout::variable)
                .filter(wanted)));
  }
}
