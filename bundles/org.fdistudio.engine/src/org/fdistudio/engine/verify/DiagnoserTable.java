package org.fdistudio.engine.verify;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.BeliefWalk;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.run.State;

/**
 * The part of a given diagnoser that the plant can drive it through.
 *
 * @param states the values of its variables in each state of the automaton
 */
record DiagnoserTable(DiagnoserMachine machine, Automaton automaton, List<State> states) {
  static DiagnoserTable of(DiagnoserMachine machine, Runs runs) {
    try (Space space = runs.space()) {
      Beliefs beliefs = space.beliefs();
      var numbered = new NumberedMachine(machine, beliefs);
      var walk = new BeliefWalk(beliefs, runs.budget(), numbered);
      while (walk.advance()) {
        runs.budget().spend(1);
      }
      return new DiagnoserTable(machine, numbered.automaton(), numbered.states());
    }
  }

  /** Returns a model checker for the plant and the diagnoser together. */
  ModelChecker checker(Runs runs, DiagnoserMachine.Output output) {
    Function<Alarm, BitSet> where =
        alarm -> {
          var found = new BitSet();
          IntStream.range(0, states.size())
              .filter(s -> output.holds(states.get(s), alarm))
              .forEach(found::set);
          return found;
        };
    return new ModelChecker(
        runs.diagnosedBy(new Runs.Given(automaton, where)), Optional.of(machine.alarms(output)));
  }
}
