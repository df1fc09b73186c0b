package org.fdistudio.engine.explicit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/** Beliefs as sets of nodes, each with two flags for every output: can be false, can be true. */
final class ExplicitBeliefs implements Beliefs {
  private static final long LARGE = 8_000_000;
  private static final int BATCH = 32;

  private final EdgeGraph graph;
  private final EdgeLabels labels;
  private final RunReader reader;
  private final ObservationNumbers observed;
  private final Budget budget;
  private final int flagWords;
  private final int[][] flagsOfLabels;
  private BeliefTable table;
  private KeyTable knownSteps = new KeyTable(1);
  private final Ints stepTargets = new Ints();

  // What lies beyond the belief that was last opened.
  private final NodeSet reached;
  private final Ints[] edgesByObservation;
  private final Ints observations = new Ints();
  private final int[] flagsBetween;

  ExplicitBeliefs(
      Pairing pairing, RunReader reader, List<Integer> outputs, ObservationNumbers observed) {
    this.graph = pairing.graph();
    this.labels = pairing.labels();
    this.budget = pairing.budget();
    this.reader = reader;
    this.observed = observed;
    flagWords = (2 * outputs.size() + Integer.SIZE - 1) / Integer.SIZE;
    flagsOfLabels = new int[labels.size()][flagWords];
    for (int label = 0; label < labels.size(); label++) {
      for (int output = 0; output < outputs.size(); output++) {
        int flag = flag(output, labels.flag(label, outputs.get(output)));
        flagsOfLabels[label][flag / Integer.SIZE] |= 1 << flag;
      }
    }
    reached = new NodeSet(graph.nodes());
    edgesByObservation = new Ints[observed.size()];
    flagsBetween = new int[flagWords];
    table = new BeliefTable(flagWords, graph.nodes());
    table.begin();
    table.addNode(0);
    for (int edge = graph.first(0); edge < graph.end(0); edge++) {
      table.addFlags(flagsOfLabels[graph.label(edge)]);
    }
    table.end();
  }

  private static int flag(int output, boolean value) {
    return 2 * output + ExprCompiler.bit(value);
  }

  private static boolean has(int[] flags, int output, boolean value) {
    int flag = flag(output, value);
    return (flags[flag / Integer.SIZE] & (1 << flag)) != 0;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public void expand(int belief, Edges edges) {
    if (belief % BATCH == 0) {
      fetch(belief, Math.min(table.size(), belief + BATCH));
    }
    open(belief);
    int[] made = observations.toArray();
    int[] targets = new int[made.length];
    for (int i = 0; i < made.length; i++) {
      targets[i] = after(made[i]);
    }
    for (int i = 0; i < made.length; i++) {
      edges.add(made[i], targets[i]);
    }
  }

  /** Beliefs are mostly expanded in order, and small ones wait on memory more than they work. */
  private void fetch(int first, int end) {
    var ahead = new Ints();
    for (int belief = first; belief < end; belief++) {
      int[] nodes = table.get(belief);
      for (int i = flagWords; i < Math.min(nodes.length, flagWords + BATCH); i++) {
        ahead.add(nodes[i]);
      }
    }
    graph.fetch(ahead);
  }

  @Override
  public int step(int belief, Observation observation) {
    int number = observed.find(observation);
    if (number == ObservationNumbers.NOTHING || number >= edgesByObservation.length) {
      return -1;
    }
    int known = knownSteps.find(belief, number);
    if (known < 0) {
      open(belief);
      Ints edges = edgesByObservation[number];
      stepTargets.add(edges == null || edges.isEmpty() ? -1 : after(number));
      known = knownSteps.add(belief, number);
    }
    return stepTargets.get(known);
  }

  /** Follows the hidden edges from a belief, and groups the observed ones beyond them. */
  private void open(int belief) {
    while (!observations.isEmpty()) {
      edgesByObservation[observations.pop()].truncate(0);
    }
    reached.clear();
    Arrays.fill(flagsBetween, 0);
    int[] nodes = table.get(belief);
    for (int i = flagWords; i < nodes.length; i++) {
      reached.add(nodes[i]);
    }
    long work = 20;
    for (int i = 0; i < reached.size(); i++) {
      int node = reached.get(i);
      work += 1 + graph.end(node) - graph.first(node);
      for (int edge = graph.first(node); edge < graph.end(node); edge++) {
        follow(edge);
      }
    }
    budget.spend(work);
  }

  private void follow(int edge) {
    int label = graph.label(edge);
    int observation = labels.observation(label);
    if (observation == ObservationNumbers.NOTHING) {
      reached.add(graph.target(edge));
      for (int word = 0; word < flagWords; word++) {
        flagsBetween[word] |= flagsOfLabels[label][word];
      }
      return;
    }
    if (edgesByObservation[observation] == null) {
      edgesByObservation[observation] = new Ints();
    }
    if (edgesByObservation[observation].isEmpty()) {
      observations.add(observation);
    }
    edgesByObservation[observation].add(edge);
  }

  private int after(int observation) {
    Ints edges = edgesByObservation[observation];
    budget.spend(15);
    table.begin();
    int previous = -1;
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      table.addNode(graph.target(edge));
      if (graph.label(edge) != previous) {
        previous = graph.label(edge);
        table.addFlags(flagsOfLabels[previous]);
      }
    }
    return table.end();
  }

  @Override
  public Observation observation(int number) {
    return observed.observation(number);
  }

  @Override
  public boolean can(int belief, int output, boolean value) {
    return has(table.get(belief), output, value);
  }

  @Override
  public boolean canBetween(int belief, int output, boolean value) {
    open(belief);
    return has(flagsBetween, output, value);
  }

  @Override
  public List<State> states(int belief, int most) {
    IntStream nodes =
        belief == 0
            ? IntStream.range(graph.first(0), graph.end(0)).map(graph::target)
            : Arrays.stream(table.get(belief)).skip(flagWords).sorted();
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
    table.copy(old.get(0));
    return table.copy(old.get(belief));
  }
}
