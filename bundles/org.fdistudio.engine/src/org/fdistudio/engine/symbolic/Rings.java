package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Ints;

/** A breadth-first search, which goes only as far as it is asked to. It gives shortest paths. */
final class Rings {
  private final Bdd bdd;
  private final MoveGraph graph;
  private final int within;
  private final Roots roots;
  private final Roots passing;
  private final Ints rings = new Ints();
  private int all;

  Rings(MoveGraph graph, int start, int within, Roots roots) {
    this.bdd = graph.bdd;
    this.graph = graph;
    this.within = roots.hold(within);
    this.roots = roots;
    passing = roots.child();
    all = start;
    rings.add(roots.hold(start));
  }

  /** Returns the states at a distance, or none if the search ends before it. */
  int ring(int distance) {
    while (rings.size() <= distance && rings.last() != FALSE) {
      int mark = bdd.mark();
      int fresh = bdd.minus(bdd.and(graph.post(rings.last()), within), all);
      all = bdd.or(all, fresh);
      passing.clear();
      passing.hold(all);
      rings.add(roots.hold(fresh));
      bdd.release(mark);
    }
    return distance < rings.size() ? rings.get(distance) : FALSE;
  }

  /** Returns the greatest distance that was searched so far. */
  int depth() {
    return rings.size() - 1;
  }

  /** Returns the states at any distance. */
  int all() {
    ring(Integer.MAX_VALUE);
    return all;
  }

  /** Finds a shortest path into a set. */
  Optional<Trail> to(int targets, Valuation like) {
    for (int distance = 0; ring(distance) != FALSE; distance++) {
      if (bdd.meets(ring(distance), targets)) {
        return Optional.of(back(distance, graph.pick(bdd.and(ring(distance), targets), like)));
      }
    }
    return Optional.empty();
  }

  /** Finds a shortest path that goes on by one step of another graph into a set. */
  Optional<Trail> through(MoveGraph last, int targets, Valuation like) {
    int mark = bdd.mark();
    for (int distance = 0; ring(distance) != FALSE; distance++) {
      if (bdd.meets(last.post(ring(distance)), targets)) {
        for (Move move : last.moves()) {
          int after = last.post(move, ring(distance));
          if (bdd.meets(after, targets)) {
            Valuation end = last.pick(bdd.and(after, targets), like);
            int before = bdd.and(ring(distance), move.steps().pre(bdd, last.set(end)));
            Trail trail = back(distance, graph.pick(before, end));
            trail.add(move, end);
            bdd.release(mark);
            return Optional.of(trail);
          }
        }
      }
      bdd.release(mark);
    }
    return Optional.empty();
  }

  /** Returns a shortest path that goes on by one step of another graph to a state that it can. */
  Trail leg(MoveGraph last, Valuation end) {
    int mark = bdd.mark();
    Trail trail = to(last.pre(last.set(end), Bdd.TRUE), end).orElseThrow();
    trail.add(last.between(trail.last(), end, move -> true), end);
    bdd.release(mark);
    return trail;
  }

  /** Puts some legs before a path, given what finds the leg with a number that ends in a state. */
  static Trail before(int count, BiFunction<Integer, Valuation, Trail> leg, Trail end) {
    Deque<Trail> legs = new ArrayDeque<>(List.of(end));
    for (int i = count - 1; i >= 0; i--) {
      legs.push(leg.apply(i, legs.getFirst().point(0)));
    }
    Trail whole = legs.pop();
    legs.forEach(whole::then);
    return whole;
  }

  private Trail back(int distance, Valuation end) {
    Valuation[] points = new Valuation[distance + 1];
    points[distance] = end;
    int mark = bdd.mark();
    for (int i = distance; i > 0; i--) {
      points[i - 1] = graph.pick(graph.pre(graph.set(points[i]), ring(i - 1)), points[i]);
      bdd.release(mark);
    }
    var trail = new Trail(points[0]);
    for (int i = 1; i <= distance; i++) {
      trail.add(graph.between(points[i - 1], points[i], move -> true), points[i]);
    }
    return trail;
  }
}
