package org.fdistudio.engine.explicit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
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

  /** The beliefs that one thread drafts at a time: enough to be worth waking it. */
  private static final int SHARE = 1024;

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
  private final Ints lent = new Ints();

  /** The edges, which stand for positions, by the number of their readings; made for a restart. */
  private Map<Integer, Ints> edgesByReadings = Map.of();

  private final Map<Integer, Integer> restarts = new HashMap<>();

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
    next = successors();
    flagWords = next.flagWords();
    table = new BeliefTable(flagWords, graph.nodes());
    table.add(next.root(), 0);
  }

  private Successors successors() {
    return new Successors(pairing, outputs, observed.size());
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
    var own = new Drafter(pairing, table, next);
    Drafter helper = null;
    while (firsts.size() < table.size()) {
      int middle = Math.min(table.size(), firsts.size() + SHARE);
      boolean shared = table.size() - middle >= SHARE;
      if (shared) {
        helper = helper != null ? helper : new Drafter(pairing, table, successors());
        draftTogether(own, helper, firsts.size(), middle);
        own.number(firsts, labels, targets);
      }
      // Drafts are numbered in the order of their beliefs, so the threads shape no number.
      while (firsts.size() < middle) {
        own.draft(firsts.size(), middle);
        own.number(firsts, labels, targets);
      }
      if (shared) {
        helper.number(firsts, labels, targets);
      }
    }
    firsts.add(labels.size());
    return new EdgeTable(firsts.toArray(), labels.release(), targets.release());
  }

  private static void draftTogether(Drafter own, Drafter helper, int from, int middle) {
    ForkJoinTask<?> second = ForkJoinTask.adapt(() -> helper.draft(middle, middle + SHARE)).fork();
    own.draft(from, middle);
    second.join();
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
    lent.truncate(0);
    for (int i = 1 + flagWords; i < page[start]; i++) {
      lent.add(page[start + i]);
    }
    return lent;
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

  @Override
  public int restart(List<Integer> readings) {
    int number = observed.findReadings(readings);
    Ints edges = edgesByReadings().get(number);
    if (edges == null) {
      return -1;
    }
    return restarts.computeIfAbsent(
        number,
        absent -> {
          budget.spend(Drafter.DRAFT_WORK + (long) edges.size());
          next.dropDrafts();
          int start = next.draft(edges);
          return table.add(next.drafts(), start);
        });
  }

  @Override
  public List<List<Integer>> allReadings() {
    return edgesByReadings().keySet().stream().map(observed::values).toList();
  }

  /** A node comes after the one that it was found from, and a hidden edge changes no reading. */
  private Map<Integer, Ints> edgesByReadings() {
    if (edgesByReadings.isEmpty()) {
      Map<Integer, Ints> found = new HashMap<>();
      int[] readings = new int[graph.nodes()];
      readings[0] = observed.readings(reader.states().apply(graph.target(graph.first(0))));
      for (int node = 0; node < graph.nodes(); node++) {
        budget.spend(1L + graph.end(node) - graph.first(node));
        for (int edge = graph.first(node); edge < graph.end(node); edge++) {
          int seen = pairing.observation(edge);
          int number =
              seen == ObservationNumbers.NOTHING ? readings[node] : observed.readingsOf(seen);
          readings[graph.target(edge)] = number;
          found.computeIfAbsent(number, absent -> new Ints()).add(edge);
        }
      }
      edgesByReadings = found;
    }
    return edgesByReadings;
  }

  private void open(int belief) {
    budget.spend(next.open(table.page(belief), table.start(belief)));
  }

  private int after(int observation) {
    budget.spend(Drafter.DRAFT_WORK);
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
    restarts.clear();
    table.add(old.page(0), old.start(0));
    return table.add(old.page(belief), old.start(belief));
  }
}
