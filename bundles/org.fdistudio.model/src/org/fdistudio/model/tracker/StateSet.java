package org.fdistudio.model.tracker;

import java.util.List;

/**
 * A set of a tracker's states, as a decision diagram over the bits of their variables and readings.
 *
 * @param nodes numbered from {@link #FIRST}, each after those that it leads to
 */
public record StateSet(List<Node> nodes, int root) {
  /** The node of the empty set. */
  public static final int NO = 0;

  /** The node of the full set. */
  public static final int YES = 1;

  /** The number of the first node that tests a bit. */
  public static final int FIRST = 2;

  /** Every state. */
  public static final StateSet ALL = new StateSet(List.of(), YES);

  /**
   * A choice by one bit.
   *
   * @param variable the index of a variable; the readings are numbered on from the last
   * @param bit of the distance from the type's least value, 0 for the lowest
   */
  public record Node(int variable, int bit, int low, int high) {}
}
