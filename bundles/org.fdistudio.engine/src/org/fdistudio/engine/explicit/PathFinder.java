package org.fdistudio.engine.explicit;

import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;

/** Breadth-first search, again and again on one graph, at the cost of what each search visits. */
final class PathFinder {
  private final EdgeGraph graph;
  private final Budget budget;
  private final int[] stamps;
  private final Ints queue = new Ints();
  private final Ints parents = new Ints();
  private int stamp;

  PathFinder(EdgeGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.stamps = new int[graph.nodes()];
  }

  /** Extends a path by the fewest passable edges and then a wanted one, which must exist. */
  void extend(Ints path, IntPredicate passable, IntPredicate wanted) {
    stamp++;
    queue.truncate(0);
    parents.truncate(0);
    queue.add(path.last());
    parents.add(-1);
    stamps[graph.target(path.last())] = stamp;
    for (int head = 0; head < queue.size(); head++) {
      int node = graph.target(queue.get(head));
      budget.spend(2L * (graph.end(node) - graph.first(node)));
      for (int edge = graph.first(node); edge < graph.end(node); edge++) {
        if (wanted.test(edge)) {
          path.addAll(trail(head));
          path.add(edge);
          return;
        } else if (stamps[graph.target(edge)] != stamp && passable.test(edge)) {
          stamps[graph.target(edge)] = stamp;
          queue.add(edge);
          parents.add(head);
        }
      }
    }
    throw new IllegalStateException("a path that must exist was not found");
  }

  private Ints trail(int head) {
    var trail = new Ints();
    for (int at = head; at > 0; at = parents.get(at)) {
      trail.add(queue.get(at));
    }
    trail.reverse();
    return trail;
  }
}
