package org.fdistudio.model;

import java.util.List;
import java.util.Optional;

/** Something that every run of interest satisfies. */
public sealed interface Assumption {
  /** Returns its declaration. */
  Source source();

  /** A formula that is true at position 0. */
  record Holds(Expr formula, Source source) implements Assumption {}

  /**
   * A bound on the number of occurrences of faults.
   *
   * @param among the indices of the faults that are counted, ascending; absent if all are
   */
  record AtMostFaults(int count, Optional<List<Integer>> among, Source source)
      implements Assumption {
    /** Counts every fault. */
    public AtMostFaults(int count, Source source) {
      this(count, Optional.empty(), source);
    }

    /** Returns the indices of the faults that are counted, ascending. */
    public List<Integer> counted(Plant plant) {
      return among.orElseGet(plant::faults);
    }

    /** Tells whether a fault is counted. */
    public boolean counts(int fault) {
      return among.isEmpty() || among.get().contains(fault);
    }
  }
}
