package org.fdistudio.engine.symbolic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.core.Thresholds;

/** Joins relations as far as they stay small: fewer passes over a set, each a little dearer. */
final class Clusters {
  private Clusters() {}

  /**
   * Returns the union of some steps. Those that differ in their last stage alone share the rest.
   */
  static Steps union(Bdd bdd, List<Steps> all) {
    Map<List<Steps>, List<Steps>> endings = new LinkedHashMap<>();
    for (Steps steps : all) {
      int last = steps.stages().size() - 1;
      endings
          .computeIfAbsent(steps.stages().subList(0, last), start -> new ArrayList<>())
          .add(steps.stages().get(last));
    }
    List<Steps> options = new ArrayList<>();
    endings.forEach(
        (start, ends) ->
            options.add(
                Steps.inTurn(
                    Stream.concat(start.stream(), Stream.of(Steps.anyOf(join(bdd, ends))))
                        .toList())));
    return Steps.anyOf(options);
  }

  private static List<Steps> join(Bdd bdd, List<Steps> all) {
    if (all.size() <= 1) {
      return all;
    }
    List<Steps> joined = new ArrayList<>(join(bdd, all.subList(0, all.size() / 2)));
    List<Steps> right = join(bdd, all.subList(all.size() / 2, all.size()));
    int last = joined.size() - 1;
    Optional<Relation> both =
        joined.get(last) instanceof Relation a && right.get(0) instanceof Relation b
            ? merged(bdd, a, b)
            : Optional.empty();
    both.ifPresent(relation -> joined.set(last, relation));
    joined.addAll(right.subList(both.isPresent() ? 1 : 0, right.size()));
    return joined;
  }

  private static Optional<Relation> merged(Bdd bdd, Relation a, Relation b) {
    int apart = bdd.size(a.steps()) + bdd.size(b.steps());
    if (apart > Thresholds.CLUSTER && a.written() != b.written()) {
      return Optional.empty();
    }
    return Optional.of(a.or(bdd, b))
        .filter(both -> bdd.size(both.steps()) <= Math.max(Thresholds.CLUSTER, apart));
  }

  /** Returns some relations in turn, of which no two write the same bit. */
  static Steps inTurn(Bdd bdd, List<Relation> stages) {
    Deque<Relation> joined = new ArrayDeque<>();
    for (Relation stage : stages) {
      Optional<Relation> both =
          Optional.ofNullable(joined.peekLast())
              .filter(last -> isSmall(bdd, last) && isSmall(bdd, stage))
              .map(last -> last.then(bdd, stage))
              .filter(relation -> isSmall(bdd, relation));
      both.ifPresent(relation -> joined.removeLast());
      joined.add(both.orElse(stage));
    }
    return Steps.inTurn(List.copyOf(joined));
  }

  private static boolean isSmall(Bdd bdd, Relation stage) {
    return bdd.budget().isWithin(bdd.size(stage.steps()), Thresholds.STAGE);
  }

  /** Returns a sequence of relations as one. */
  static Relation joined(Bdd bdd, List<Steps> stages) {
    return stages.stream().map(Relation.class::cast).reduce((a, b) -> a.then(bdd, b)).orElseThrow();
  }
}
