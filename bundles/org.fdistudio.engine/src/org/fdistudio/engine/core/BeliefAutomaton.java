package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** The whole subset construction over a space, whose states are the numbers of the beliefs. */
public record BeliefAutomaton(Automaton automaton, SubsetConstruction beliefs) {
  /** Expands every belief. */
  public static BeliefAutomaton of(Space space, Budget budget) {
    return of(space.allBeliefs(), budget);
  }

  /** Expands the beliefs that have been found, and all that they lead to. */
  public static BeliefAutomaton of(SubsetConstruction beliefs, Budget budget) {
    budget.status(() -> "building beliefs: " + beliefs.size());
    EdgeTable table = beliefs.expandAll();
    int last = -1;
    for (int edge = 0; edge < table.size(); edge++) {
      last = Math.max(last, table.label(edge));
    }
    List<Observation> observations =
        IntStream.rangeClosed(0, last).mapToObj(beliefs::observation).toList();
    return new BeliefAutomaton(new Automaton(observations, table), beliefs);
  }

  /** Returns what a belief knows of an output. */
  public static Knowledge knowledge(SubsetConstruction beliefs, int belief, int output) {
    if (!beliefs.can(belief, output, false)) {
      return Knowledge.YES;
    }
    return beliefs.can(belief, output, true) ? Knowledge.UNKNOWN : Knowledge.NO;
  }

  /** Returns the beliefs that pass a test. */
  public BitSet where(IntPredicate test) {
    return Bits.where(automaton.edges().states(), test);
  }
}
