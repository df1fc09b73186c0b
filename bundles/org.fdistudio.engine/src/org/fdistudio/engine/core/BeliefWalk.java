package org.fdistudio.engine.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fdistudio.model.run.Observation;

/**
 * Visits, breadth first, the beliefs that observations lead to, each with the state of a machine
 * that reads the same observations. It builds no more of them than are asked for.
 */
public final class BeliefWalk {
  /** A deterministic machine that starts in state 0. */
  @FunctionalInterface
  public interface Follower {
    /** Returns the state after the observation with a number. */
    int next(int state, int observation);
  }

  private record Pair(int belief, int state) {}

  private final Beliefs beliefs;
  private final Budget budget;
  private final Follower follower;
  private final List<Pair> pairs = new ArrayList<>(List.of(new Pair(0, 0)));
  private final Set<Pair> seen = new HashSet<>();
  private final Ints parents = new Ints();
  private final Ints labels = new Ints();
  private int expanded;
  private int current;

  /** Walks the beliefs alone. */
  public BeliefWalk(Beliefs beliefs, Budget budget) {
    this(beliefs, budget, (state, observation) -> 0);
  }

  /** Walks the beliefs together with a machine. */
  public BeliefWalk(Beliefs beliefs, Budget budget, Follower follower) {
    this.beliefs = beliefs;
    this.budget = budget;
    this.follower = follower;
    parents.add(0);
    labels.add(0);
  }

  /** Moves to the next pair that one or more observations lead to, if there is one. */
  public boolean advance() {
    budget.status(() -> "building beliefs: " + beliefs.size());
    while (current + 1 == pairs.size()) {
      if (expanded == pairs.size()) {
        return false;
      }
      expand(expanded++);
    }
    current++;
    return true;
  }

  /** Returns the belief at hand. */
  public int belief() {
    return pairs.get(current).belief;
  }

  /** Returns the machine's state. */
  public int state() {
    return pairs.get(current).state;
  }

  /** Tells whether an output holds at every point of the belief. */
  public boolean knows(int output) {
    return !beliefs.can(belief(), output, false);
  }

  /** Returns a shortest sequence of observations that leads here. */
  public List<Observation> way() {
    List<Observation> way = new ArrayList<>();
    for (int at = current; at != 0; at = parents.get(at)) {
      way.add(beliefs.observation(labels.get(at)));
    }
    Collections.reverse(way);
    return way;
  }

  private void expand(int index) {
    Pair from = pairs.get(index);
    var edges = new Ints();
    beliefs.expand(
        from.belief,
        (observation, belief) -> {
          edges.add(observation);
          edges.add(belief);
        });
    for (int i = 0; i < edges.size(); i += 2) {
      budget.spend(20);
      var to = new Pair(edges.get(i + 1), follower.next(from.state, edges.get(i)));
      if (seen.add(to)) {
        pairs.add(to);
        parents.add(index);
        labels.add(edges.get(i));
      }
    }
  }
}
