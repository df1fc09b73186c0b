package org.fdistudio.engine.explicit;

import org.fdistudio.engine.core.Budget;

/** The moves of two runs that look the same, in a graph whose edges are sorted by observation. */
record Pairing(EdgeGraph graph, EdgeLabels labels, Budget budget) {
  /** In place of the edge of a run that stands still. */
  static final int STILL = -1;

  private static final int MOVE_WORK = 10;

  /** Takes a move: a hidden edge of one run, or an observed edge of each. */
  @FunctionalInterface
  interface Moves {
    void add(int mainEdge, int rivalEdge);
  }

  int observation(int edge) {
    return labels.observation(graph.label(edge));
  }

  /** Returns a node's first edge with an observation, or where that would be. */
  int firstWith(int node, int observation) {
    int low = graph.first(node);
    int high = graph.end(node);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (observation(middle) < observation) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Reports every move of a pair. */
  void moves(int main, int rival, Moves moves) {
    for (int edge = graph.first(main); edge < graph.end(main); edge++) {
      if (observation(edge) == ObservationNumbers.NOTHING) {
        budget.spend(MOVE_WORK);
        moves.add(edge, STILL);
      } else {
        answers(edge, observation(edge), rival, moves);
      }
    }
    answers(STILL, ObservationNumbers.NOTHING, rival, moves);
  }

  /** Reports each edge of the rival with an observation, together with the other run's edge. */
  void answers(int mainEdge, int observation, int rival, Moves moves) {
    budget.spend(2);
    for (int edge = firstWith(rival, observation);
        edge < graph.end(rival) && observation(edge) == observation;
        edge++) {
      budget.spend(MOVE_WORK);
      moves.add(mainEdge, edge);
    }
  }

  int after(int node, int edge) {
    return edge == STILL ? node : graph.target(edge);
  }
}
