package org.fdistudio.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.BeliefAutomaton;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;
import org.fdistudio.model.stack.DeepStack;

/** Follows one belief along a log. It keeps the beliefs that it meets until they grow large. */
final class BeliefMonitor implements Monitor {
  private static final int MANY_STEPS = 100_000;

  private final Beliefs beliefs;
  private final Budget budget;
  private final int alarms;
  private final boolean recurses;

  /** The steps that were taken, which then need no thread of the engine. */
  private final Map<List<Object>, Integer> steps = new HashMap<>();

  private final Map<Integer, List<Knowledge>> verdicts = new HashMap<>();
  private int belief;

  /** Explores the runs, but builds no belief beyond the first. */
  BeliefMonitor(Runs runs, List<Alarm> alarms) {
    this.beliefs = runs.space(alarms.stream().map(Alarm::tau).toList()).beliefsWithStates();
    this.budget = runs.budget();
    this.alarms = alarms.size();
    this.recurses = runs.backend().recurses();
  }

  private <T> T ask(Supplier<T> question) {
    return recurses ? DeepStack.call(question) : question.get();
  }

  @Override
  public boolean observe(Observation observation) {
    makeRoom();
    return moveTo(List.of(belief, observation), () -> beliefs.step(belief, observation));
  }

  @Override
  public boolean restart(List<Integer> readings) {
    makeRoom();
    return moveTo(List.of(List.copyOf(readings)), () -> beliefs.restart(readings));
  }

  private void makeRoom() {
    budget.spend(50);
    if (beliefs.isLarge() || steps.size() > MANY_STEPS) {
      belief = beliefs.forgetAllBut(belief);
      verdicts.clear();
      steps.clear();
    }
  }

  private boolean moveTo(List<Object> key, Supplier<Integer> target) {
    int next = recurses ? steps.computeIfAbsent(key, absent -> ask(target)) : target.get();
    belief = next < 0 ? belief : next;
    return next >= 0;
  }

  @Override
  public List<Knowledge> verdicts() {
    return verdicts.computeIfAbsent(
        belief,
        absent ->
            ask(
                () ->
                    IntStream.range(0, alarms)
                        .mapToObj(alarm -> BeliefAutomaton.knowledge(beliefs, belief, alarm))
                        .toList()));
  }

  @Override
  public List<Observation> expected() {
    SortedSet<Observation> next = new TreeSet<>();
    return ask(
        () -> {
          beliefs.expand(
              belief, (observation, target) -> next.add(beliefs.observation(observation)));
          return List.copyOf(next);
        });
  }

  @Override
  public List<State> possibleStates(int most) {
    return ask(() -> beliefs.states(belief, most));
  }

  @Override
  public void reset() {
    belief = 0;
  }
}
