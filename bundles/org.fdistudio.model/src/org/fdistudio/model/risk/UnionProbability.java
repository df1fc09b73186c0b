package org.fdistudio.model.risk;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * The exact probability that all faults of some set occur, by Shannon's decomposition on one fault
 * after another. It only adds and multiplies positive numbers, so tiny probabilities keep their
 * digits.
 */
final class UnionProbability {
  /** Sets that are looked at before it gives up, which takes about a second. */
  private static final long MOST_WORK = 2_000_000;

  /** Each level of the recursion decides one fault, and an ordinary stack must hold them all. */
  private static final int MOST_DEPTH = 1_000;

  private final IntToDoubleFunction ofFault;
  private final Map<Set<BitSet>, Double> known = new HashMap<>();
  private long work;
  private boolean gaveUp;

  private UnionProbability(IntToDoubleFunction ofFault) {
    this.ofFault = ofFault;
  }

  /** Returns the probability, or nothing if that takes too much work. */
  static OptionalDouble of(Set<BitSet> sets, IntToDoubleFunction ofFault) {
    var search = new UnionProbability(ofFault);
    double probability = search.union(sets, 0);
    return search.gaveUp ? OptionalDouble.empty() : OptionalDouble.of(probability);
  }

  /** Returns the probability of at least one of two independent things. */
  static double either(double a, double b) {
    return a + (1 - a) * b;
  }

  private double union(Set<BitSet> sets, int depth) {
    work += sets.size();
    gaveUp |= work > MOST_WORK || depth > MOST_DEPTH;
    if (gaveUp || sets.isEmpty()) {
      return 0;
    } else if (sets.contains(new BitSet())) {
      return 1;
    }
    Double found = known.get(sets);
    if (found == null) {
      found = decompose(sets, depth);
      known.put(sets, found);
    }
    return found;
  }

  private double decompose(Set<BitSet> sets, int depth) {
    // A fault that is a set by itself settles the matter, so the other sets count only without it.
    var single = new BitSet();
    sets.stream().filter(set -> set.cardinality() == 1).forEach(single::or);
    if (!single.isEmpty()) {
      Set<BitSet> others = new HashSet<>(sets);
      others.removeIf(single::intersects);
      return either(
          single.stream().mapToDouble(ofFault).reduce(0, UnionProbability::either),
          union(others, depth + 1));
    }
    int fault = commonest(sets);
    Set<BitSet> with = new HashSet<>();
    Set<BitSet> without = new HashSet<>();
    for (BitSet set : sets) {
      BitSet rest = (BitSet) set.clone();
      rest.clear(fault);
      with.add(rest);
      if (!set.get(fault)) {
        without.add(set);
      }
    }
    double p = ofFault.applyAsDouble(fault);
    return p * union(with, depth + 1) + (1 - p) * union(without, depth + 1);
  }

  private static int commonest(Set<BitSet> sets) {
    Map<Integer, Integer> counts = new HashMap<>();
    sets.forEach(set -> set.stream().forEach(fault -> counts.merge(fault, 1, Integer::sum)));
    return counts.keySet().stream()
        .max(
            Comparator.<Integer, Integer>comparing(counts::get)
                .thenComparing(Comparator.reverseOrder()))
        .orElseThrow();
  }
}
