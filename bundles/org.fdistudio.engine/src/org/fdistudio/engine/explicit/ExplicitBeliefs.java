package org.fdistudio.engine.explicit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/** Beliefs as sets of nodes, each with two flags for every output: can be false, can be true. */
final class ExplicitBeliefs implements Beliefs {
  private static final long LARGE = 8_000_000;
  private static final int DRAFT_WORK = 15;

  // Small beliefs wait on memory more than they work, so a batch of them is fetched at once.
  private static final int BATCH = 32;
  private static final int BATCH_INTS = 1 << 14;
  private static final int HIDDEN_STEPS_FETCHED = 4;

  private final Pairing pairing;
  private final EdgeGraph graph;
  private final RunReader reader;
  private final List<IntPredicate> fair;
  private final List<Integer> outputs;
  private final ObservationNumbers observed;
  private final Budget budget;
  private final int flagWords;
  private final Successors next;
  private BeliefTable table;
  private KeyTable knownSteps = new KeyTable(1);
  private final Ints stepTargets = new Ints();
  private final Ints ahead = new Ints();
  private final Ints hashes = new Ints();

  ExplicitBeliefs(
      Pairing pairing,
      RunReader reader,
      List<IntPredicate> fair,
      List<Integer> outputs,
      ObservationNumbers observed) {
    this.pairing = pairing;
    this.graph = pairing.graph();
    this.budget = pairing.budget();
    this.reader = reader;
    this.fair = fair;
    this.outputs = outputs;
    this.observed = observed;
    next = new Successors(pairing, outputs, observed.size());
    flagWords = next.flagWords();
    table = new BeliefTable(flagWords, graph.nodes());
    table.add(next.root(), 0);
  }

  private static boolean has(int[] flags, int start, int output, boolean value) {
    int flag = Successors.flag(output, value);
    return (flags[start + flag / Integer.SIZE] & (1 << flag)) != 0;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public void expand(int belief, Edges edges) {
    open(belief);
    int[] made = next.observations().toArray();
    int[] targets = new int[made.length];
    for (int i = 0; i < made.length; i++) {
      targets[i] = after(made[i]);
    }
    for (int i = 0; i < made.length; i++) {
      edges.add(made[i], targets[i]);
    }
  }

  @Override
  public EdgeTable expandAll() {
    var firsts = new Ints();
    var labels = new Ints();
    var targets = new Ints();
    while (firsts.size() < table.size()) {
      draftBatch(firsts, labels);
      numberDrafts(targets);
    }
    firsts.add(labels.size());
    return new EdgeTable(firsts.toArray(), labels.release(), targets.release());
  }

  private void draftBatch(Ints firsts, Ints labels) {
    int end = Math.min(table.size(), firsts.size() + BATCH);
    if (graph.edges() > EdgeGraph.CACHED) {
      fetchEdges(firsts.size(), end);
    }
    next.dropDrafts();
    hashes.truncate(0);
    for (int belief = firsts.size(); belief < end && next.drafted() < BATCH_INTS; belief++) {
      firsts.add(labels.size());
      open(belief);
      Ints made = next.observations();
      for (int i = 0; i < made.size(); i++) {
        budget.spend(DRAFT_WORK);
        int start = next.draft(made.get(i));
        hashes.add(table.hash(next.drafts(), start));
        labels.add(made.get(i));
      }
    }
  }

  private void numberDrafts(Ints targets) {
    if (table.weight() > EdgeGraph.CACHED) {
      table.fetch(hashes);
    }
    int[] drafts = next.drafts();
    for (int i = 0, start = 0; i < hashes.size(); i++, start += drafts[start]) {
      targets.add(table.add(drafts, start, hashes.get(i)));
    }
  }

  private void fetchEdges(int first, int end) {
    ahead.truncate(0);
    for (int belief = first; belief < end; belief++) {
      int[] page = table.page(belief);
      int start = table.start(belief);
      for (int i = 1 + flagWords; i < Math.min(page[start], 1 + flagWords + BATCH); i++) {
        ahead.add(page[start + i]);
      }
    }
    for (int step = 0; step <= HIDDEN_STEPS_FETCHED && !ahead.isEmpty(); step++) {
      graph.fetch(ahead);
      followHidden();
    }
  }

  /**
   * Replaces each node ahead by where its first edge leads, if that is hidden. Those sort first.
   */
  private void followHidden() {
    int kept = 0;
    for (int i = 0; i < ahead.size(); i++) {
      int edge = graph.first(ahead.get(i));
      if (edge < graph.end(ahead.get(i))
          && pairing.observation(edge) == ObservationNumbers.NOTHING) {
        ahead.set(kept++, graph.target(edge));
      }
    }
    ahead.truncate(kept);
  }

  @Override
  public boolean provesLearning(int output, EdgeTable all) {
    int flag = outputs.get(output);
    var doubts = new LastingDoubts(pairing, label -> pairing.labels().flag(label, flag));
    return !doubts.exist(all, belief -> can(belief, output, false), this::nodes, fair);
  }

  /** Lends the nodes of a belief until the next call. */
  private Ints nodes(int belief) {
    int[] page = table.page(belief);
    int start = table.start(belief);
    ahead.truncate(0);
    for (int i = 1 + flagWords; i < page[start]; i++) {
      ahead.add(page[start + i]);
    }
    return ahead;
  }

  @Override
  public int step(int belief, Observation observation) {
    int number = observed.find(observation);
    if (number == ObservationNumbers.NOTHING) {
      return -1;
    }
    int known = knownSteps.find(belief, number);
    if (known < 0) {
      open(belief);
      stepTargets.add(next.expects(number) ? after(number) : -1);
      known = knownSteps.add(belief, number);
    }
    return stepTargets.get(known);
  }

  private void open(int belief) {
    budget.spend(next.open(table.page(belief), table.start(belief)));
  }

  private int after(int observation) {
    budget.spend(DRAFT_WORK);
    next.dropDrafts();
    int start = next.draft(observation);
    return table.add(next.drafts(), start);
  }

  @Override
  public Observation observation(int number) {
    return observed.observation(number);
  }

  @Override
  public boolean can(int belief, int output, boolean value) {
    return has(table.page(belief), table.start(belief) + 1, output, value);
  }

  @Override
  public boolean canBetween(int belief, int output, boolean value) {
    open(belief);
    return has(next.flagsBetween(), 0, output, value);
  }

  @Override
  public List<State> states(int belief, int most) {
    IntStream nodes =
        belief == 0
            ? IntStream.range(graph.first(0), graph.end(0)).map(graph::target)
            : Arrays.stream(nodes(belief).toArray()).sorted();
    return nodes.mapToObj(reader.states()).distinct().limit(most).toList();
  }

  @Override
  public boolean isLarge() {
    return table.weight() + 6L * knownSteps.size() > LARGE + 4L * graph.nodes();
  }

  @Override
  public int forgetAllBut(int belief) {
    BeliefTable old = table;
    table = new BeliefTable(flagWords, graph.nodes());
    knownSteps = new KeyTable(1);
    stepTargets.truncate(0);
    table.add(old.page(0), old.start(0));
    return table.add(old.page(belief), old.start(belief));
  }
}
