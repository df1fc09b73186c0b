package org.fdistudio.engine.explicit;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.run.Run;

/**
 * The strongly connected components of the edges with allowed labels, as far as some nodes reach.
 * They are numbered so that no edge leads to a higher one.
 */
final class Components {
  private final EdgeGraph graph;
  private final IntPredicate allowed;
  private final Budget budget;

  /** Below 0 for a finished node, as the complement of its component; otherwise its low link. */
  private final int[] marks;

  private final Ints members = new Ints();
  private final Ints firsts = new Ints();
  private final Ints open = new Ints();
  private final Ints frames = new Ints();
  private int visited;
  private boolean hasCycle;

  Components(EdgeGraph graph, IntPredicate allowed, Budget budget) {
    this.graph = graph;
    this.allowed = allowed;
    this.budget = budget;
    this.marks = new int[graph.nodes()];
    firsts.add(0);
  }

  /** Adds what a node reaches: Tarjan's algorithm, with its own stack. */
  void explore(int root) {
    if (marks[root] == 0) {
      push(root);
    }
    while (!frames.isEmpty()) {
      int top = frames.size();
      int node = frames.get(top - 3);
      int edge = frames.get(top - 1);
      for (; edge < graph.end(node); edge++) {
        if (allowed.test(graph.label(edge))) {
          int mark = marks[graph.target(edge)];
          if (mark == 0) {
            break;
          } else if (mark > 0) {
            marks[node] = Math.min(marks[node], mark);
            hasCycle = true;
          }
        }
      }
      if (edge < graph.end(node)) {
        frames.set(top - 1, edge);
        push(graph.target(edge));
      } else {
        finish(node, frames.get(top - 2));
        frames.truncate(top - 3);
      }
    }
  }

  private void push(int node) {
    budget.spend(4 + 3L * (graph.end(node) - graph.first(node)));
    marks[node] = ++visited;
    open.add(node);
    frames.add(node);
    frames.add(visited);
    frames.add(graph.first(node));
  }

  private void finish(int node, int order) {
    if (marks[node] == order) {
      int member;
      do {
        member = open.pop();
        marks[member] = ~size();
        members.add(member);
      } while (member != node);
      firsts.add(members.size());
    }
  }

  int size() {
    return firsts.size() - 1;
  }

  int of(int node) {
    return ~marks[node];
  }

  /** Tells whether some edge from a component, allowed or not, passes a test. */
  boolean anyEdge(int component, IntPredicate test) {
    for (int i = firsts.get(component); i < firsts.get(component + 1); i++) {
      int node = members.get(i);
      budget.spend(1 + graph.end(node) - graph.first(node));
      for (int edge = graph.first(node); edge < graph.end(node); edge++) {
        if (test.test(edge)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isInside(int edge, int component) {
    return allowed.test(graph.label(edge)) && of(graph.target(edge)) == component;
  }

  /** Finds the cycles that have a label of each of one or more sets. */
  Cycles cycles(List<IntPredicate> sets) {
    return new Cycles(sets);
  }

  /** The fair cycles, and the ways to them. */
  final class Cycles {
    private final List<IntPredicate> sets;
    private final BitSet fair = new BitSet();
    private final BitSet live = new BitSet();

    private Cycles(List<IntPredicate> sets) {
      this.sets = sets;
      for (int component = 0; hasCycle && component < size(); component++) {
        if (isFair(component)) {
          fair.set(component);
          live.set(component);
        } else if (anyEdge(component, this::leadsToOne)) {
          live.set(component);
        }
      }
    }

    private boolean isFair(int component) {
      for (IntPredicate set : sets) {
        if (!anyEdge(component, e -> isInside(e, component) && set.test(graph.label(e)))) {
          return false;
        }
      }
      return true;
    }

    private boolean leadsToOne(int edge) {
      return allowed.test(graph.label(edge)) && reachableFrom(graph.target(edge));
    }

    boolean reachableFrom(int node) {
      return live.get(of(node));
    }

    /** Extends a path into a fair cycle, which must be reachable from its end. */
    Run close(Ints path, RunReader reader) {
      var finder = new PathFinder(graph, budget);
      if (!fair.get(of(graph.target(path.last())))) {
        finder.extend(path, this::leadsToOne, e -> leadsToOne(e) && fair.get(of(graph.target(e))));
      }
      int start = graph.target(path.last());
      int stem = path.size();
      int loop = reader.position(graph, path);
      IntPredicate inside = edge -> isInside(edge, of(start));
      IntPredicate returns = edge -> inside.test(edge) && graph.target(edge) == start;
      for (IntPredicate set : sets) {
        IntPredicate meets = edge -> inside.test(edge) && set.test(graph.label(edge));
        if (IntStream.range(stem, path.size()).map(path::get).noneMatch(meets)) {
          // A self-loop is the shortest cycle, and the easiest to read.
          int node = graph.target(path.last());
          boolean atOnce =
              IntStream.range(graph.first(node), graph.end(node)).anyMatch(meets.and(returns));
          finder.extend(path, inside, atOnce ? meets.and(returns) : meets);
        }
      }
      if (graph.target(path.last()) != start) {
        finder.extend(path, inside, returns);
      }
      return reader.run(graph, path, OptionalInt.of(loop));
    }
  }
}
