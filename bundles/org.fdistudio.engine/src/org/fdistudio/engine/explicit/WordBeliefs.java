package org.fdistudio.engine.explicit;

import java.util.List;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.SubsetConstruction;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.run.Observation;

/**
 * The beliefs of a graph so small that each fits a word: a bit for each node, and above them two
 * flags for every output. They can still be millions. The belief after an observation is the union
 * of what follows each node alone, which is worked out once.
 */
final class WordBeliefs implements SubsetConstruction {
  private static final int BATCH = 32;
  private static final int EDGE_WORK = 5;

  private final int nodes;
  private final ObservationNumbers observed;
  private final Budget budget;
  private final KeyTable table = new KeyTable(1);

  // For each node: the observations that can follow, the belief after each, and the flags before.
  private final int[][] observations;
  private final long[][] successors;
  private final long[] flagsBetween;

  /** The belief after each observation while one is expanded, and otherwise 0. */
  private final long[] unions;

  // The halves of a batch of beliefs that are looked up together.
  private final Ints highs = new Ints();
  private final Ints lows = new Ints();

  WordBeliefs(Pairing pairing, List<Integer> outputs, ObservationNumbers observed) {
    this.nodes = pairing.graph().nodes();
    this.observed = observed;
    this.budget = pairing.budget();
    observations = new int[nodes][];
    successors = new long[nodes][];
    flagsBetween = new long[nodes];
    unions = new long[observed.size()];
    var next = new Successors(pairing, outputs, observed.size());
    for (int node = 0; node < nodes; node++) {
      budget.spend(next.open(new int[] {3, 0, node}, 0));
      flagsBetween[node] = flags(next.flagsBetween()[0]);
      observations[node] = next.observations().toArray();
      successors[node] = new long[observations[node].length];
      for (int i = 0; i < successors[node].length; i++) {
        next.dropDrafts();
        int start = next.draft(observations[node][i]);
        successors[node][i] = word(next.drafts(), start);
      }
    }
    table.add(new long[] {word(next.root(), 0)});
  }

  /** The flags must also be exactly one word of a record. */
  static boolean fit(int nodes, int outputs) {
    return outputs > 0 && 2 * outputs <= Integer.SIZE && nodes <= Long.SIZE - 2 * outputs;
  }

  private long flags(int word) {
    return Integer.toUnsignedLong(word) << nodes;
  }

  private long word(int[] record, int start) {
    long word = flags(record[start + 1]);
    for (int i = 2; i < record[start]; i++) {
      word |= 1L << record[start + i];
    }
    return word;
  }

  private long nodesOf(int belief) {
    return table.word(belief, 0) & ((1L << nodes) - 1);
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public EdgeTable expandAll() {
    var firsts = new Ints();
    var labels = new Ints();
    var targets = new Ints();
    while (firsts.size() < table.size()) {
      expandBatch(firsts, labels, targets);
    }
    firsts.add(labels.size());
    return new EdgeTable(firsts.toArray(), labels.release(), targets.release());
  }

  private void expandBatch(Ints firsts, Ints labels, Ints targets) {
    highs.truncate(0);
    lows.truncate(0);
    for (int end = Math.min(table.size(), firsts.size() + BATCH); firsts.size() < end; ) {
      firsts.add(labels.size());
      expand(firsts.size() - 1, labels);
    }
    table.fetch(highs, lows);
    for (int i = 0; i < highs.size(); i++) {
      targets.add(table.add(highs.get(i), lows.get(i)));
    }
  }

  private void expand(int belief, Ints labels) {
    int first = labels.size();
    long work = 0;
    for (long rest = nodesOf(belief); rest != 0; rest &= rest - 1) {
      int node = Long.numberOfTrailingZeros(rest);
      int[] made = observations[node];
      work += made.length;
      for (int i = 0; i < made.length; i++) {
        if (unions[made[i]] == 0) {
          labels.add(made[i]);
        }
        unions[made[i]] |= successors[node][i];
      }
    }
    for (int edge = first; edge < labels.size(); edge++) {
      highs.add((int) (unions[labels.get(edge)] >> Integer.SIZE));
      lows.add((int) unions[labels.get(edge)]);
      unions[labels.get(edge)] = 0;
    }
    budget.spend(work / 2 + (long) EDGE_WORK * (labels.size() - first));
  }

  @Override
  public Observation observation(int number) {
    return observed.observation(number);
  }

  private boolean has(long word, int output, boolean value) {
    return (word & flags(1 << Successors.flag(output, value))) != 0;
  }

  @Override
  public boolean can(int belief, int output, boolean value) {
    return has(table.word(belief, 0), output, value);
  }

  @Override
  public boolean canBetween(int belief, int output, boolean value) {
    long flags = 0;
    for (long rest = nodesOf(belief); rest != 0; rest &= rest - 1) {
      flags |= flagsBetween[Long.numberOfTrailingZeros(rest)];
    }
    budget.spend(EDGE_WORK);
    return has(flags, output, value);
  }
}
