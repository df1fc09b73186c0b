package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One state. It tells which levels are true, and needs no diagram kept alive. */
final class Valuation implements IntPredicate {
  /** The state in which every level is false. */
  static final Valuation ORIGIN = new Valuation(new int[0]);

  private final int[] trueLevels;

  Valuation(int[] trueLevels) {
    this.trueLevels = trueLevels;
  }

  @Override
  public boolean test(int level) {
    return Arrays.binarySearch(trueLevels, level) >= 0;
  }

  /** Returns the rival's half of a pair of states, as a state. */
  Valuation rival() {
    return new Valuation(
        Arrays.stream(trueLevels)
            .filter(level -> level % BitLayout.BIT == BitLayout.RIVAL)
            .map(level -> level - BitLayout.RIVAL)
            .toArray());
  }

  /** Returns the pair of this state with itself as the rival. */
  Valuation doubled() {
    return new Valuation(
        BitLayout.union(
            trueLevels, Arrays.stream(trueLevels).map(level -> level + BitLayout.RIVAL).toArray()));
  }

  /** Returns the levels at which another state differs, ascending. */
  int[] differences(Valuation other) {
    return IntStream.concat(
            Arrays.stream(trueLevels).filter(other.negate()),
            Arrays.stream(other.trueLevels).filter(negate()))
        .sorted()
        .toArray();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Valuation point && Arrays.equals(trueLevels, point.trueLevels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(trueLevels);
  }
}
