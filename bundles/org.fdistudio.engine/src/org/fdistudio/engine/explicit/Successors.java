package org.fdistudio.engine.explicit;

import java.util.Arrays;
import java.util.List;
import org.fdistudio.engine.core.Ints;

/**
 * What lies beyond one belief: the hidden edges, and behind them the observed ones. It drafts the
 * belief after an observation as a record for a {@link BeliefTable}.
 */
final class Successors {
  private final EdgeGraph graph;
  private final EdgeLabels labels;
  private final int[][] flagsOfLabels;
  private final int flagWords;
  private final NodeSet reached;
  private final Ints[] edgesByObservation;
  private final Ints observations = new Ints();
  private int[] drafts = new int[64];
  private int drafted;

  /** Takes the flag of a label that is each output, and the number of observations. */
  Successors(Pairing pairing, List<Integer> outputs, int observations) {
    graph = pairing.graph();
    labels = pairing.labels();
    flagWords = (2 * outputs.size() + Integer.SIZE - 1) / Integer.SIZE;
    flagsOfLabels = new int[labels.size()][flagWords];
    for (int label = 0; label < labels.size(); label++) {
      for (int output = 0; output < outputs.size(); output++) {
        int flag = flag(output, labels.flag(label, outputs.get(output)));
        flagsOfLabels[label][flag / Integer.SIZE] |= 1 << flag;
      }
    }
    reached = new NodeSet(graph.nodes());
    edgesByObservation = new Ints[observations];
  }

  /** Returns the flag of a belief which says that an output can have a value. */
  static int flag(int output, boolean value) {
    return 2 * output + ExprCompiler.bit(value);
  }

  int flagWords() {
    return flagWords;
  }

  /** Returns the record of the belief before any observation: the root, with position 0's flags. */
  int[] root() {
    int[] record = new int[flagWords + 2];
    record[0] = record.length;
    for (int edge = graph.first(0); edge < graph.end(0); edge++) {
      addFlags(graph.label(edge), record, 1);
    }
    return record;
  }

  /** Turns to the belief in a record, and returns the work that it took. */
  long open(int[] record, int start) {
    while (!observations.isEmpty()) {
      edgesByObservation[observations.pop()].truncate(0);
    }
    reached.clear();
    for (int i = start + 1 + flagWords, end = start + record[start]; i < end; i++) {
      reached.add(record[i]);
    }
    long work = 20;
    for (int i = 0; i < reached.size(); i++) {
      int first = graph.first(reached.get(i));
      int end = graph.end(reached.get(i));
      work += 1 + end - first;
      for (int edge = first; edge < end; edge++) {
        int observation = labels.observation(graph.label(edge));
        if (observation == ObservationNumbers.NOTHING) {
          reached.add(graph.target(edge));
        } else {
          edgesWith(observation).add(edge);
        }
      }
    }
    return work;
  }

  private Ints edgesWith(int observation) {
    Ints edges = edgesByObservation[observation];
    if (edges == null) {
      edges = new Ints();
      edgesByObservation[observation] = edges;
    }
    if (edges.isEmpty()) {
      observations.add(observation);
    }
    return edges;
  }

  /** Returns the observations that can come next. The list is lent until the next belief. */
  Ints observations() {
    return observations;
  }

  boolean expects(int observation) {
    return observation < edgesByObservation.length
        && edgesByObservation[observation] != null
        && !edgesByObservation[observation].isEmpty();
  }

  /** Returns the flags of the hidden edges. Ask before any draft. */
  int[] flagsBetween() {
    int[] flags = new int[flagWords];
    for (int i = 0; i < reached.size(); i++) {
      int end = graph.end(reached.get(i));
      for (int edge = graph.first(reached.get(i)); edge < end; edge++) {
        if (!labels.isObserved(graph.label(edge))) {
          addFlags(graph.label(edge), flags, 0);
        }
      }
    }
    return flags;
  }

  /** Appends the belief after an expected observation to the drafts, and returns its start. */
  int draft(int observation) {
    return draft(edgesByObservation[observation]);
  }

  /** Appends the belief whose points some edges lead to, and returns its start. */
  int draft(Ints edges) {
    int start = drafted;
    while (drafts.length - start <= flagWords + edges.size()) {
      drafts = Arrays.copyOf(drafts, Ints.grown(drafts.length));
    }
    int end = start + 1;
    for (int word = 0; word < flagWords; word++) {
      drafts[end++] = 0;
    }
    reached.clear();
    int previous = -1;
    for (int i = 0; i < edges.size(); i++) {
      int edge = edges.get(i);
      if (reached.add(graph.target(edge))) {
        drafts[end++] = graph.target(edge);
      }
      if (graph.label(edge) != previous) {
        previous = graph.label(edge);
        addFlags(previous, drafts, start + 1);
      }
    }
    drafts[start] = end - start;
    drafted = end;
    return start;
  }

  private void addFlags(int label, int[] flags, int start) {
    for (int word = 0; word < flagWords; word++) {
      flags[start + word] |= flagsOfLabels[label][word];
    }
  }

  /** Returns the array of the drafts, which the next draft may replace. */
  int[] drafts() {
    return drafts;
  }

  void dropDrafts() {
    drafted = 0;
  }
}
