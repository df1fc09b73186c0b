package org.fdistudio.engine.synthesis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.BeliefAutomaton;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/** Builds the belief automaton, minimizes it, and numbers it in a way that no engine shapes. */
public final class Synthesizer {
  private final Problem problem;
  private final Observer observer;
  private final Automaton automaton;
  private final EdgeTable table;

  /** The different lists of verdicts, and which of them each belief has. */
  private final List<byte[]> verdicts = new ArrayList<>();

  private final int[] verdictsOfBeliefs;

  /** Builds the beliefs of a problem's alarms, and keeps nothing of the engine that did. */
  public Synthesizer(Problem problem, Runs runs) {
    this.problem = problem;
    this.observer = runs.observer();
    try (Space space = runs.space(problem.alarms().stream().map(Alarm::tau).toList())) {
      var all = BeliefAutomaton.of(space, runs.budget());
      automaton = all.automaton();
      table = automaton.edges();
      verdictsOfBeliefs = new int[table.states()];
      classify(all.beliefs(), runs.budget());
    }
  }

  private void classify(Beliefs beliefs, Budget budget) {
    Map<ByteBuffer, Integer> numbers = new HashMap<>();
    for (int belief = 0; belief < table.states(); belief++) {
      byte[] row = new byte[problem.alarms().size()];
      budget.spend(5 + row.length);
      for (int alarm = 0; alarm < row.length; alarm++) {
        row[alarm] = Diagnoser.code(BeliefAutomaton.knowledge(beliefs, belief, alarm));
      }
      verdictsOfBeliefs[belief] =
          numbers.computeIfAbsent(ByteBuffer.wrap(row), r -> numbers.size());
      if (numbers.size() > verdicts.size()) {
        verdicts.add(row);
      }
    }
  }

  /** Returns the minimal diagnoser. */
  public Diagnoser minimal(Budget budget) {
    int[] ranks = new int[automaton.observations().size()];
    var blocks = new Equivalence(table, ranks.length, verdictsOfBeliefs, budget);
    List<Observation> observations = sortObservations(ranks);
    int alarms = problem.alarms().size();
    Limits.require(
        (long) alarms * blocks.size(),
        Integer.MAX_VALUE - 16,
        "the table of verdicts",
        Source.NONE);
    byte[] rows = new byte[alarms * blocks.size()];
    int[] firsts = new int[blocks.size() + 1];
    var labels = new Ints();
    var targets = new Ints();
    int[] numbers = new int[blocks.size()];
    Arrays.fill(numbers, -1);
    var representatives = new Ints();
    numbers[blocks.classOf(0)] = 0;
    representatives.add(0);
    for (int state = 0; state < representatives.size(); state++) {
      int belief = representatives.get(state);
      System.arraycopy(verdicts.get(verdictsOfBeliefs[belief]), 0, rows, state * alarms, alarms);
      for (long edge : sortedEdges(belief, ranks)) {
        budget.spend(5);
        int block = blocks.classOf((int) edge);
        if (numbers[block] < 0) {
          numbers[block] = representatives.size();
          representatives.add((int) edge);
        }
        labels.add((int) (edge >> Integer.SIZE));
        targets.add(numbers[block]);
      }
      firsts[state + 1] = labels.size();
    }
    var edges = new EdgeTable(firsts, labels.release(), targets.release());
    return new Diagnoser(problem, observer, observations, edges, rows);
  }

  /** Returns the observations that label an edge, ascending, and notes the place of each. */
  private List<Observation> sortObservations(int[] ranks) {
    var used = new BitSet();
    for (int edge = 0; edge < table.size(); edge++) {
      used.set(table.label(edge));
    }
    List<Integer> order =
        used.stream().boxed().sorted(Comparator.comparing(automaton.observations()::get)).toList();
    for (int rank = 0; rank < order.size(); rank++) {
      ranks[order.get(rank)] = rank;
    }
    return order.stream().map(automaton.observations()::get).toList();
  }

  /** Returns a belief's edges, each as the rank of its observation above its target. */
  private long[] sortedEdges(int belief, int[] ranks) {
    long[] edges = new long[table.end(belief) - table.first(belief)];
    for (int i = 0; i < edges.length; i++) {
      int edge = table.first(belief) + i;
      edges[i] = ((long) ranks[table.label(edge)] << Integer.SIZE) | table.target(edge);
    }
    Arrays.sort(edges);
    return edges;
  }
}
