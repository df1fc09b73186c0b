package org.fdistudio.engine.symbolic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Ints;

/**
 * A search that takes each move in turn from all that is found so far. Its paths are longer than
 * the shortest, but its sets do not count the steps of components that move independently.
 */
final class Sweeps {
  private final Bdd bdd;
  private final MoveGraph graph;
  private final int within;
  private final Roots roots;

  /** Each holds the one before, and what one move leads to from there. */
  private final Ints layers = new Ints();

  private int next;
  private int idle;

  Sweeps(MoveGraph graph, int start, int within, Roots roots) {
    this.bdd = graph.bdd;
    this.graph = graph;
    this.within = roots.hold(within);
    this.roots = roots;
    layers.add(roots.hold(start));
  }

  /** Finds a path into a set. */
  Optional<Trail> to(int targets, Valuation like) {
    while (!bdd.meets(layers.last(), targets)) {
      if (!grow()) {
        return Optional.empty();
      }
    }
    int layer = firstWith(targets);
    Deque<Valuation> points =
        new ArrayDeque<>(List.of(graph.pick(bdd.and(layers.get(layer), targets), like)));
    int mark = bdd.mark();
    while (layer > 0) {
      int before = graph.pre(graph.set(points.peek()), layers.get(layer - 1));
      layer = firstWith(before);
      points.push(graph.pick(bdd.and(layers.get(layer), before), points.peek()));
      bdd.release(mark);
    }
    var trail = new Trail(points.pop());
    points.forEach(point -> trail.add(graph.between(trail.last(), point, move -> true), point));
    return Optional.of(trail);
  }

  private boolean grow() {
    int mark = bdd.mark();
    for (int last = layers.last(); idle < graph.moves().size(); bdd.release(mark)) {
      int more = bdd.or(last, bdd.and(graph.post(graph.moves().get(next), last), within));
      next = (next + 1) % graph.moves().size();
      idle = more == last ? idle + 1 : 0;
      if (more != last) {
        layers.add(roots.hold(more));
        return true;
      }
    }
    return false;
  }

  private int firstWith(int states) {
    int low = 0;
    for (int high = layers.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (bdd.meets(layers.get(middle), states)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
