package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.View;

/**
 * Finds the minimal sets of candidates with which some alarms are diagnosable, cheapest and then
 * smallest first. Each failure shows a conflict, some candidates of which one is needed, and only
 * sets that meet every known conflict are checked.
 */
final class MinimalHittingSets {
  private static final long BATCH = Budget.SECOND / 100;

  /** A set to start from, and what its siblings add, so that no set is reached twice. */
  private record Node(BitSet set, BitSet barred, long cost, int size, long number) {}

  private final Solver solver;
  private final BitSet fixed;

  private final List<Conflicts> conflicts;
  private final Candidates candidates;

  /** A set comes after all its subsets, so that each that is found is minimal. */
  private final Queue<Node> pending =
      new PriorityQueue<>(
          Comparator.comparingLong(Node::cost)
              .thenComparingInt(Node::size)
              .thenComparingLong(Node::number));

  private final List<BitSet> found = new ArrayList<>();
  private long nodes;
  private long unspent;

  /**
   * Prepares the search.
   *
   * @param fixed what every set has
   * @param thorough whether all sets will be asked for, so that it pays to know each conflict
   *     exactly
   */
  MinimalHittingSets(
      Solver solver, Candidates candidates, BitSet fixed, List<Alarm> alarms, boolean thorough) {
    this.solver = solver;
    this.candidates = candidates;
    this.fixed = fixed;

    BitSet unsettled = solver.run(runs -> unsettled(runs, candidates));
    this.conflicts =
        alarms.stream()
            .map(alarm -> new Conflicts(solver, candidates, unsettled, alarm, thorough))
            .toList();
    add(fixed, new BitSet());
  }

  private void add(BitSet set, BitSet barred) {
    pending.add(new Node(set, barred, candidates.cost(set), set.cardinality(), nodes++));
  }

  private static BitSet unsettled(Runs runs, Candidates candidates) {
    var found = new BitSet();
    if (runs.backend().sharedReadings(candidates.all()).isEmpty()) {
      for (int c = candidates.all().events().size(); c < candidates.size(); c++) {
        var alone = new View(List.of(), List.of(candidates.sensor(c)));
        found.set(c, runs.backend().sharedReadings(alone).isEmpty());
      }
    }
    return found;
  }

  /** Returns the next minimal set, unless it costs more than so much. */
  Optional<BitSet> next(long most) {
    while (!pending.isEmpty() && pending.peek().cost <= most) {
      Node node = pending.remove();
      count(10L * (1 + found.size()));
      if (found.stream().anyMatch(smaller -> Bits.isSubset(smaller, node.set))) {
        continue;
      }
      Optional<BitSet> conflict = narrowestConflict(node);
      if (conflict.isEmpty() && conflicts.stream().allMatch(n -> n.isMetBy(node.set, fixed))) {
        found.add(node.set);
        return Optional.of(node.set);
      }
      branch(node, conflict.or(() -> narrowestConflict(node)).orElseThrow());
    }
    return Optional.empty();
  }

  private Optional<BitSet> narrowestConflict(Node node) {
    conflicts.forEach(alarm -> count(alarm.conflicts().size()));
    return conflicts.stream()
        .flatMap(alarm -> alarm.conflicts().stream())
        .filter(conflict -> !conflict.intersects(node.set))
        .map(conflict -> Bits.minus(conflict, node.barred))
        .min(Comparator.comparingInt(BitSet::cardinality));
  }

  private void branch(Node node, BitSet conflict) {
    var barred = (BitSet) node.barred.clone();
    for (int candidate : conflict.stream().toArray()) {
      var set = (BitSet) node.set.clone();
      set.set(candidate);
      add(set, (BitSet) barred.clone());
      barred.set(candidate);
      count(50);
    }
  }

  private void count(long units) {
    unspent += units;
    if (unspent > BATCH) {
      solver.spend(unspent);
      unspent = 0;
    }
  }
}
