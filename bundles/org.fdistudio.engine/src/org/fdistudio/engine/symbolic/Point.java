package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One state. It tells which levels are true, and needs no diagram kept alive. */
final class Point implements IntPredicate {
  /** The state in which every level is false. */
  static final Point ORIGIN = new Point(new int[0]);

  private final int[] trueLevels;

  Point(int[] trueLevels) {
    this.trueLevels = trueLevels;
  }

  @Override
  public boolean test(int level) {
    return Arrays.binarySearch(trueLevels, level) >= 0;
  }

  /** Returns the rival's half of a pair of states, as a state. */
  Point rival() {
    return new Point(
        Arrays.stream(trueLevels)
            .filter(level -> (level & Layout.RIVAL) != 0)
            .map(level -> level - Layout.RIVAL)
            .toArray());
  }

  /** Returns the levels at which another state differs. */
  int[] differences(Point other) {
    return IntStream.concat(
            Arrays.stream(trueLevels).filter(other.negate()),
            Arrays.stream(other.trueLevels).filter(negate()))
        .toArray();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Point point && Arrays.equals(trueLevels, point.trueLevels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(trueLevels);
  }
}
