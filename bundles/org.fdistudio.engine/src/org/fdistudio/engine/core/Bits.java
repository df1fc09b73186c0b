package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sets of small numbers. No method changes a set that it is given. */
public final class Bits {
  private Bits() {}

  /** Returns the numbers below a size that pass a test, which is put to them in order. */
  public static BitSet where(int size, IntPredicate test) {
    var found = new BitSet();
    IntStream.range(0, size).filter(test).forEach(found::set);
    return found;
  }

  /** Returns the members of either set. */
  public static BitSet union(BitSet a, BitSet b) {
    var set = (BitSet) a.clone();
    set.or(b);
    return set;
  }

  /** Returns the members of the first set that are not in the second. */
  public static BitSet minus(BitSet a, BitSet b) {
    var set = (BitSet) a.clone();
    set.andNot(b);
    return set;
  }

  /** Tells whether each member of the first set is in the second. */
  public static boolean isSubset(BitSet some, BitSet others) {
    for (int i = some.nextSetBit(0); i >= 0; i = some.nextSetBit(i + 1)) {
      if (!others.get(i)) {
        return false;
      }
    }
    return true;
  }
}
