package org.fdistudio.model;

/** The edges of an automaton or a diagnoser, grouped by source state, in three arrays. */
public final class EdgeTable {
  private final int[] firsts;
  private final int[] labels;
  private final int[] targets;

  /**
   * Takes the arrays over without copying them.
   *
   * @param firsts the first edge of each state, and last the number of edges
   */
  public EdgeTable(int[] firsts, int[] labels, int[] targets) {
    this.firsts = firsts;
    this.labels = labels;
    this.targets = targets;
  }

  /** Returns the number of states. */
  public int states() {
    return firsts.length - 1;
  }

  /** Returns the number of edges. */
  public int size() {
    return firsts[states()];
  }

  /** Returns a state's first edge. */
  public int first(int state) {
    return firsts[state];
  }

  /** Returns the edge after a state's last. */
  public int end(int state) {
    return firsts[state + 1];
  }

  /** Returns an edge's event in an automaton, and its observation in a diagnoser. */
  public int label(int edge) {
    return labels[edge];
  }

  /** Returns the state that an edge enters. */
  public int target(int edge) {
    return targets[edge];
  }
}
