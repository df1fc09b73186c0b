package org.fdistudio.model.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/**
 * A minimal diagnoser. State 0 is the initial one, and the others are numbered breadth first. An
 * observation with no edge leads to the trap, {@link #UNEXPECTED}, which no count includes.
 */
public final class Diagnoser {
  /** The trap state. */
  public static final int UNEXPECTED = -1;

  /** The state that stands for all positions of all runs that have some readings. */
  public record Restart(List<Integer> readings, int state) {}

  private static final List<Knowledge> KNOWLEDGE = List.of(Knowledge.values());

  private final Problem problem;
  private final Observer observer;
  private final List<Observation> observations;
  private final EdgeTable edges;
  private final byte[] verdicts;
  private final List<Restart> restarts;
  private final int[] parents;
  private final int[] firstSeen;

  /**
   * Takes the parts over.
   *
   * @param observations ascending
   * @param edges labelled by indices into the observations, ascending for each state
   * @param verdicts a {@link #code} for each alarm, state after state
   */
  public Diagnoser(
      Problem problem,
      Observer observer,
      List<Observation> observations,
      EdgeTable edges,
      byte[] verdicts) {
    this(problem, observer, observations, edges, verdicts, List.of());
  }

  /** Takes the parts of one that can restart. States that only restarts lead to come last. */
  public Diagnoser(
      Problem problem,
      Observer observer,
      List<Observation> observations,
      EdgeTable edges,
      byte[] verdicts,
      List<Restart> restarts) {
    this.restarts = List.copyOf(restarts);
    this.problem = problem;
    this.observer = observer;
    this.observations = List.copyOf(observations);
    this.edges = edges;
    this.verdicts = verdicts;
    this.parents = new int[edges.states()];
    this.firstSeen = new int[edges.states()];
    Arrays.fill(parents, UNEXPECTED);
    for (int state = edges.states() - 1; state >= 0; state--) {
      for (int edge = edges.end(state) - 1; edge >= edges.first(state); edge--) {
        if (state < edges.target(edge)) {
          parents[edges.target(edge)] = state;
          firstSeen[edges.target(edge)] = edges.label(edge);
        }
      }
    }
  }

  /** Returns the byte that stands for a verdict in the table. */
  public static byte code(Knowledge verdict) {
    return (byte) KNOWLEDGE.indexOf(verdict);
  }

  /** Returns the problem that it solves, whose alarms it has. */
  public Problem problem() {
    return problem;
  }

  /** Returns what turns the plant's steps into its observations. */
  public Observer observer() {
    return observer;
  }

  /** Returns every observation that labels an edge, ascending. */
  public List<Observation> observations() {
    return observations;
  }

  /** Returns the transitions, labelled by indices into {@link #observations}. */
  public EdgeTable edges() {
    return edges;
  }

  /** Returns its restarts, ascending by their readings; none unless they were asked for. */
  public List<Restart> restarts() {
    return restarts;
  }

  /** Returns the number of states. */
  public int states() {
    return edges.states();
  }

  /** Returns the number of pairs of a state and an expected observation. */
  public int transitions() {
    return edges.size();
  }

  /** Returns what a state, or the trap, says of the alarm with an index. */
  public Knowledge verdict(int state, int alarm) {
    return state == UNEXPECTED
        ? Knowledge.UNKNOWN
        : KNOWLEDGE.get(verdicts[state * problem.alarms().size() + alarm]);
  }

  /** Returns what a state says of each alarm. */
  public List<Knowledge> verdicts(int state) {
    return IntStream.range(0, problem.alarms().size()).mapToObj(a -> verdict(state, a)).toList();
  }

  /** Returns the state after an observation. */
  public int step(int state, Observation observation) {
    if (state != UNEXPECTED) {
      int label = Collections.binarySearch(observations, observation);
      for (int edge = edges.first(state); edge < edges.end(state); edge++) {
        if (edges.label(edge) == label) {
          return edges.target(edge);
        }
      }
    }
    return UNEXPECTED;
  }

  /** Returns a shortest sequence of observations to a state: from state 0, or else a restart. */
  public List<Observation> wayTo(int state) {
    List<Observation> way = new ArrayList<>();
    for (int at = state; parents[at] != UNEXPECTED; at = parents[at]) {
      way.add(observations.get(firstSeen[at]));
    }
    Collections.reverse(way);
    return way;
  }
}
