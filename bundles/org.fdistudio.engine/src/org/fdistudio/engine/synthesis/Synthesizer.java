package org.fdistudio.engine.synthesis;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.BeliefAutomaton;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.SubsetConstruction;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Diagnoser.Restart;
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

  /** The belief of each restart, ascending by its readings. */
  private final List<Restart> restarts = new ArrayList<>();

  private final Set<Alarm> realizable = new HashSet<>();

  /** Builds the beliefs of a problem's alarms, and keeps nothing of the engine that did. */
  public Synthesizer(Problem problem, Runs runs) {
    this(problem, runs, false, List.of(), 0);
  }

  /** Builds also the belief of each restart, and all that those lead to. */
  public static Synthesizer withRestarts(Problem problem, Runs runs) {
    return new Synthesizer(problem, runs, true, List.of(), 0);
  }

  /** Also tries to prove some alarms realizable, each within an allowance. */
  private Synthesizer(
      Problem problem, Runs runs, boolean restarting, List<Alarm> asked, long allowance) {
    this.problem = problem;
    this.observer = runs.observer();
    try (Space space = runs.space(problem.alarms().stream().map(Alarm::tau).toList())) {
      var all =
          BeliefAutomaton.of(restarting ? restarted(space) : space.allBeliefs(), runs.budget());
      automaton = all.automaton();
      table = automaton.edges();
      verdictsOfBeliefs = new int[table.states()];
      classify(all.beliefs(), runs.budget());
      for (Alarm alarm : asked) {
        int tau = problem.alarms().indexOf(alarm);
        if (runs.budget()
            .attempt(allowance, () -> all.beliefs().provesLearning(tau, table))
            .orElse(false)) {
          realizable.add(alarm);
        }
      }
    }
  }

  private Beliefs restarted(Space space) {
    Beliefs beliefs = space.beliefs();
    beliefs.allReadings().stream()
        .sorted(Comparator.comparing(readings -> new Observation(Event.NONE, readings)))
        .forEach(readings -> restarts.add(new Restart(readings, beliefs.restart(readings))));
    return beliefs;
  }

  /**
   * Builds the beliefs before it is known that the alarms are realizable, unless they are many. A
   * synthesis needs them anyway, and for an alarm with no deadline they can spare the twin plant.
   */
  public static Optional<Synthesizer> early(Problem problem, Runs runs) {
    List<Alarm> asked =
        problem.alarms().stream()
            .filter(a -> a.system() && a.kind() == Alarm.Kind.FINITE && a.delay().isEmpty())
            .toList();
    if (asked.isEmpty()) {
      return Optional.empty();
    }
    long allowance = Thresholds.EARLY_BELIEFS_FACTOR * runs.budget().spent();
    return runs.budget()
        .attempt(allowance, () -> new Synthesizer(problem, runs, false, asked, allowance / 4));
  }

  /** Tells whether the {@link #early} beliefs showed that an alarm is realizable. */
  public boolean provedRealizable(Alarm alarm) {
    return realizable.contains(alarm);
  }

  private void classify(SubsetConstruction beliefs, Budget budget) {
    Map<ByteBuffer, Integer> numbers = new HashMap<>();
    byte[] row = new byte[problem.alarms().size()];
    for (int belief = 0, number = -1; belief < table.states(); belief++) {
      budget.spend(5 + row.length);
      if (read(beliefs, belief, row) || number < 0) {
        byte[] copy = row.clone();
        number = numbers.computeIfAbsent(ByteBuffer.wrap(copy), r -> numbers.size());
        if (number == verdicts.size()) {
          verdicts.add(copy);
        }
      }
      verdictsOfBeliefs[belief] = number;
    }
  }

  /** Puts a belief's verdicts in a row, and tells whether that changed it. */
  private static boolean read(SubsetConstruction beliefs, int belief, byte[] row) {
    boolean changed = false;
    for (int alarm = 0; alarm < row.length; alarm++) {
      byte code = Diagnoser.code(BeliefAutomaton.knowledge(beliefs, belief, alarm));
      changed |= code != row[alarm];
      row[alarm] = code;
    }
    return changed;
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
    int[] labels = new int[blocks.edges()];
    int[] targets = new int[labels.length];
    // One more than each block's state, and a belief of each state.
    int[] numbers = new int[blocks.size()];
    int[] representatives = new int[blocks.size()];
    long[] sorted = new long[ranks.length];
    numbers[blocks.classOf(0)] = 1;
    // What only restarts lead to comes last, so that the other states keep their numbers.
    Iterator<Restart> roots = restarts.iterator();
    for (int state = 0, found = 1, size = 0; state < blocks.size(); state++) {
      while (state == found) {
        int root = roots.next().state();
        if (numbers[blocks.classOf(root)] == 0) {
          representatives[found++] = root;
          numbers[blocks.classOf(root)] = found;
        }
      }
      int belief = representatives[state];
      System.arraycopy(verdicts.get(verdictsOfBeliefs[belief]), 0, rows, state * alarms, alarms);
      int count = sortEdges(belief, ranks, sorted);
      budget.spend(5L * count);
      for (int i = 0; i < count; i++) {
        int block = blocks.classOf((int) sorted[i]);
        if (numbers[block] == 0) {
          representatives[found++] = (int) sorted[i];
          numbers[block] = found;
        }
        labels[size] = (int) (sorted[i] >> Integer.SIZE);
        targets[size++] = numbers[block] - 1;
      }
      firsts[state + 1] = size;
    }
    var edges = new EdgeTable(firsts, labels, targets);
    List<Restart> entries =
        restarts.stream()
            .map(root -> new Restart(root.readings(), numbers[blocks.classOf(root.state())] - 1))
            .toList();
    return new Diagnoser(problem, observer, observations, edges, rows, entries);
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

  /** Lists a belief's edges, each as its observation's rank above its target, and counts them. */
  private int sortEdges(int belief, int[] ranks, long[] edges) {
    int count = table.end(belief) - table.first(belief);
    for (int i = 0; i < count; i++) {
      int edge = table.first(belief) + i;
      edges[i] = ((long) ranks[table.label(edge)] << Integer.SIZE) | table.target(edge);
    }
    Arrays.sort(edges, 0, count);
    return count;
  }
}
