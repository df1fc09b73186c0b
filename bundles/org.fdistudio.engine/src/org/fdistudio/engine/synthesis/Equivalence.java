package org.fdistudio.engine.synthesis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.EdgeTable;

/**
 * The classes of equivalent states of a deterministic automaton in which edges may be missing.
 *
 * <p>Equivalent states hash alike to any depth, and hashing reads memory in order, so a few rounds
 * of it come first. Where the classes that they give are not stable, {@link Minimizer} goes on.
 */
final class Equivalence {
  private static final int ROUNDS = 12;
  private static final int TRIES = 3;
  private static final int CHUNK = 256;

  /** With fewer edges, a round is over before another thread has woken. */
  private static final int PARALLEL = 1 << 18;

  private final EdgeTable table;
  private final int[] kinds;
  private final int labels;
  private final Budget budget;
  private final int[] classes;
  private final Ints representatives = new Ints();
  private int size;

  /** Takes a small number for each state; states with different numbers are not equivalent. */
  Equivalence(EdgeTable table, int labels, int[] kinds, Budget budget) {
    this.table = table;
    this.labels = labels;
    this.kinds = kinds;
    this.budget = budget;
    classes = new int[table.states()];
    budget.status(() -> "minimizing: " + size + " states");
    long[] hashes = new long[kinds.length];
    long[] spare = new long[kinds.length];
    Arrays.setAll(hashes, state -> kinds[state]);
    long[] factors = new long[labels];
    Arrays.setAll(factors, label -> Ints.mix(Ints.mix(label + 1L)) | 1);
    int[] slots = new int[Integer.highestOneBit(Math.multiplyExact(3, kinds.length))];
    for (int attempt = 0; attempt < TRIES; attempt++) {
      for (int round = 0; round < ROUNDS; round += 2) {
        deepen(hashes, spare, factors);
        deepen(spare, hashes, factors);
      }
      classify(hashes, slots);
      if (isStable()) {
        return;
      }
    }
    Partition blocks = Minimizer.equivalent(table, state -> classes[state], budget);
    Arrays.setAll(classes, blocks::blockOf);
    size = blocks.size();
  }

  int size() {
    return size;
  }

  /** Counts the edges of one state of each class. */
  int edges() {
    var counted = new BitSet(size);
    int edges = 0;
    for (int state = 0; state < classes.length; state++) {
      if (!counted.get(classes[state])) {
        counted.set(classes[state]);
        edges += table.end(state) - table.first(state);
      }
    }
    return edges;
  }

  int classOf(int state) {
    return classes[state];
  }

  /** Each state's next hash depends on the last round alone, so all cores can share a round. */
  private void deepen(long[] hashes, long[] next, long[] factors) {
    budget.spend(table.size());
    IntStream chunks = IntStream.rangeClosed(0, next.length / CHUNK);
    (table.size() > PARALLEL ? chunks.parallel() : chunks)
        .forEach(chunk -> deepen(chunk * CHUNK, hashes, next, factors));
  }

  /** A sum does not depend on the order of the edges, and a factor ties each to its label. */
  private void deepen(int from, long[] hashes, long[] next, long[] factors) {
    int to = from + Math.min(CHUNK, next.length - from);
    for (int state = from, edge = table.first(from); state < to; state++) {
      long sum = kinds[state];
      for (int end = table.end(state); edge < end; edge++) {
        sum += (hashes[table.target(edge)] + 1) * factors[table.label(edge)];
      }
      next[state] = Ints.mix(sum);
    }
  }

  private void classify(long[] hashes, int[] slots) {
    Arrays.fill(slots, 0);
    representatives.truncate(0);
    for (int state = 0; state < hashes.length; state++) {
      budget.spend(8);
      int slot = (int) hashes[state] & (slots.length - 1);
      while (slots[slot] != 0
          && (hashes[slots[slot] - 1] != hashes[state] || kinds[slots[slot] - 1] != kinds[state])) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = state + 1;
        classes[state] = representatives.size();
        representatives.add(state);
      } else {
        classes[state] = classes[slots[slot] - 1];
      }
    }
    size = representatives.size();
  }

  /** Tells whether each state has the edges of the first of its class, to the same classes. */
  private boolean isStable() {
    int[] owners = new int[labels];
    int[] targets = new int[labels];
    Arrays.fill(owners, -1);
    for (int state = 0; state < classes.length; state++) {
      int first = representatives.get(classes[state]);
      if (first != state && !matches(state, first, owners, targets)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(int state, int other, int[] owners, int[] targets) {
    budget.spend(8L * (table.end(state) - table.first(state)));
    for (int edge = table.first(state); edge < table.end(state); edge++) {
      owners[table.label(edge)] = state;
      targets[table.label(edge)] = classes[table.target(edge)];
    }
    for (int edge = table.first(other); edge < table.end(other); edge++) {
      int label = table.label(edge);
      if (owners[label] != state || targets[label] != classes[table.target(edge)]) {
        return false;
      }
    }
    return table.end(state) - table.first(state) == table.end(other) - table.first(other);
  }
}
