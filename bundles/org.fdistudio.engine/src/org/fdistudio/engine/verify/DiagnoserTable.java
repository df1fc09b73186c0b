package org.fdistudio.engine.verify;

import java.util.List;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.BeliefWalk;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Given;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.run.State;

/**
 * The part of a given diagnoser that the plant can drive it through.
 *
 * @param states the values of its variables in each state of the automaton
 */
record DiagnoserTable(Automaton automaton, List<State> states) {
  static DiagnoserTable of(DiagnoserMachine machine, Runs runs) {
    try (Space space = runs.space()) {
      Beliefs beliefs = space.beliefs();
      var numbered = new NumberedMachine(machine, beliefs);
      var walk = new BeliefWalk(beliefs, runs.budget(), numbered);
      while (walk.advance()) {
        runs.budget().spend(1);
      }
      return new DiagnoserTable(numbered.automaton(), numbered.states());
    }
  }

  /** Returns the table, with the states in which an output holds. */
  Given given(DiagnoserMachine.Output output) {
    return new Given.Table(
        automaton, alarm -> Bits.where(states.size(), s -> output.holds(states.get(s), alarm)));
  }
}
