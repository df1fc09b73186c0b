package org.fdistudio.tasks.simulation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.State;
import org.fdistudio.tasks.study.Exploration;

/** Finds the plant states behind the states of a diagnoser, and keeps what it has explored. */
public final class PossibleStates {
  private record Explored(Exploration exploration, Monitor monitor) {}

  private final Diagnoser diagnoser;
  private final AtomicReference<Explored> idle = new AtomicReference<>();

  /** Takes a diagnoser that was synthesized. */
  public PossibleStates(Diagnoser diagnoser) {
    this.diagnoser = diagnoser;
  }

  /** Returns, up to a number, the states that are possible after the shortest way to a state. */
  public List<State> at(int state, int most, Options options) {
    Explored explored = Optional.ofNullable(idle.getAndSet(null)).orElseGet(() -> begin(options));
    explored.exploration().under(options);
    Monitor monitor = explored.monitor();
    monitor.reset();
    diagnoser.wayTo(state).forEach(monitor::observe);
    List<State> states = monitor.possibleStates(most);
    // Kept only once it has answered: one that was stopped halfway is of no further use.
    idle.set(explored);
    return states;
  }

  private Explored begin(Options options) {
    var exploration = new Exploration(diagnoser.problem(), options);
    return new Explored(exploration, exploration.under(options).monitor());
  }
}
