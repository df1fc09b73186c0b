package org.fdistudio.engine.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.BeliefWalk;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/** A given diagnoser that follows some beliefs, with its states numbered as they are reached. */
final class NumberedMachine implements BeliefWalk.Follower {
  private final DiagnoserMachine machine;
  private final Beliefs beliefs;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final List<Map<Integer, Integer>> edges = new ArrayList<>();

  NumberedMachine(DiagnoserMachine machine, Beliefs beliefs) {
    this.machine = machine;
    this.beliefs = beliefs;
    number(machine.initial());
  }

  @Override
  public int next(int state, int observation) {
    return edges
        .get(state)
        .computeIfAbsent(
            observation,
            absent ->
                number(
                    machine.rememberedStep(states.get(state), beliefs.observation(observation))));
  }

  State state(int number) {
    return states.get(number);
  }

  /** Returns the edges that were taken so far. */
  Automaton automaton() {
    var firsts = new Ints();
    var labels = new Ints();
    var targets = new Ints();
    List<Observation> observations = new ArrayList<>();
    for (Map<Integer, Integer> leaving : edges) {
      firsts.add(labels.size());
      leaving.forEach(
          (observation, target) -> {
            labels.add(observation);
            targets.add(target);
            while (observations.size() <= observation) {
              observations.add(beliefs.observation(observations.size()));
            }
          });
    }
    firsts.add(labels.size());
    return new Automaton(
        observations, new EdgeTable(firsts.toArray(), labels.toArray(), targets.toArray()));
  }

  List<State> states() {
    return states;
  }

  private int number(State state) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
      edges.add(new TreeMap<>());
    }
    return numbers.get(state);
  }
}
