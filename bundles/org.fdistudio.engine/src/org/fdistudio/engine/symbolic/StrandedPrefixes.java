package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Space;

/**
 * Answers {@link Space#stranded}. A state that leads nowhere is enough where no tester guesses. If
 * the way to it has other guesses that live, the prefixes are followed one by one.
 */
final class StrandedPrefixes {
  /** A prefix, by the one before it and its last move, and the states that it leads to. */
  private record Prefix(Optional<Prefix> before, Optional<Move> move, int states) {}

  private final Reach reach;
  private final MoveGraph graph;
  private final Bdd bdd;
  private final Roots roots;
  private final int[] plantLevels;
  private final int kept;
  private final int live;

  StrandedPrefixes(Reach reach, List<Integer> fair, int kept, Roots roots) {
    this.reach = reach;
    this.graph = reach.graph();
    this.bdd = graph.bdd;
    this.roots = roots;
    this.kept = roots.hold(bdd.and(reach.all(), kept));
    plantLevels = graph.plant.layout.levels();
    live = roots.hold(graph.fair(this.kept, fair));
  }

  Optional<Trail> find() {
    return reach
        .shortest(bdd.minus(kept, live))
        .flatMap(trail -> bdd.meets(allGuesses(trail), live) ? oneByOne() : Optional.of(trail));
  }

  /** Returns the states that the plant's steps along a path lead to, whatever is guessed. */
  private int allGuesses(Trail trail) {
    int mark = bdd.mark();
    int states = bdd.and(reach.start(), plantAt(trail.point(0)));
    for (int i = 0; i < trail.length(); i++) {
      Move move = graph.labelledAs(trail.move(i));
      states = bdd.keep(mark, bdd.and(graph.post(move, states), plantAt(trail.point(i + 1))));
    }
    return states;
  }

  private int plantAt(Valuation point) {
    return bdd.minterm(plantLevels, point);
  }

  private Optional<Trail> oneByOne() {
    Set<Integer> seen = new HashSet<>();
    Deque<Prefix> open = new ArrayDeque<>();
    bdd.budget().status(() -> "following prefixes: " + seen.size());
    split(reach.start(), seen)
        .forEach(states -> open.add(new Prefix(Optional.empty(), Optional.empty(), states)));
    while (!open.isEmpty()) {
      Prefix prefix = open.remove();
      if (!bdd.meets(prefix.states, live)) {
        return Optional.of(trail(prefix));
      }
      int mark = bdd.mark();
      for (Move move : graph.moves()) {
        split(graph.post(move, prefix.states), seen)
            .forEach(
                states -> open.add(new Prefix(Optional.of(prefix), Optional.of(move), states)));
      }
      bdd.release(mark);
    }
    return Optional.empty();
  }

  /** Splits the kept part of a set by the plant's state, and returns the parts that are new. */
  private List<Integer> split(int states, Set<Integer> seen) {
    List<Integer> parts = new ArrayList<>();
    for (int rest = bdd.and(states, kept); rest != FALSE; ) {
      int part = bdd.and(rest, plantAt(graph.pick(rest, Valuation.ORIGIN)));
      if (seen.add(part)) {
        parts.add(roots.hold(part));
      }
      rest = bdd.minus(rest, part);
    }
    return parts;
  }

  private Trail trail(Prefix last) {
    Deque<Prefix> steps = new ArrayDeque<>();
    Deque<Valuation> points = new ArrayDeque<>(List.of(graph.pick(last.states, Valuation.ORIGIN)));
    for (Prefix at = last; at.before.isPresent(); at = at.before.get()) {
      int sources = at.move.orElseThrow().steps().pre(bdd, graph.set(points.getFirst()));
      points.push(graph.pick(bdd.and(sources, at.before.get().states), points.getFirst()));
      steps.push(at);
    }
    var trail = new Trail(points.pop());
    steps.forEach(step -> trail.add(step.move.orElseThrow(), points.pop()));
    return trail;
  }
}
