package org.fdistudio.engine.synthesis;

import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.EdgeTable;

/**
 * Finds the equivalent states of a deterministic automaton in which edges may be missing, in time m
 * log n. As in Valmari's method, states and edges are partitioned, and each refines the other.
 */
final class Minimizer {
  private Minimizer() {}

  /** Returns the coarsest partition that keeps the classes and the missing edges apart. */
  static Partition equivalent(EdgeTable table, IntUnaryOperator classOf, Budget budget) {
    int[] sources = new int[table.size()];
    int[] firstIncoming = new int[table.states() + 1];
    for (int state = 0; state < table.states(); state++) {
      for (int edge = table.first(state); edge < table.end(state); edge++) {
        sources[edge] = state;
        firstIncoming[table.target(edge)]++;
      }
    }
    for (int state = 0; state < table.states(); state++) {
      firstIncoming[state + 1] += firstIncoming[state];
    }
    int[] incoming = new int[table.size()];
    for (int edge = 0; edge < table.size(); edge++) {
      incoming[--firstIncoming[table.target(edge)]] = edge;
    }

    var states = new Partition(table.states(), classOf);
    var edges = new Partition(table.size(), table::label);
    budget.status(() -> "minimizing: " + states.size() + " states");
    int block = 1;
    for (int bundle = 0; bundle < edges.size(); bundle++) {
      for (int place = edges.first(bundle); place < edges.end(bundle); place++) {
        budget.spend(4);
        states.mark(sources[edges.element(place)]);
      }
      states.split();
      for (; block < states.size(); block++) {
        for (int place = states.first(block); place < states.end(block); place++) {
          int state = states.element(place);
          budget.spend(4L * (firstIncoming[state + 1] - firstIncoming[state]));
          for (int i = firstIncoming[state]; i < firstIncoming[state + 1]; i++) {
            edges.mark(incoming[i]);
          }
        }
        edges.split();
      }
    }
    return states;
  }
}
