package org.fdistudio.engine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** The whole subset construction over a space, whose states are the numbers of the beliefs. */
public record BeliefAutomaton(Automaton automaton, Beliefs beliefs) {
  /** Expands every belief. */
  public static BeliefAutomaton of(Space space, Budget budget) {
    Beliefs beliefs = space.beliefs();
    budget.status(() -> "building beliefs: " + beliefs.size());
    var firsts = new Ints();
    var labels = new Ints();
    var targets = new Ints();
    List<Observation> observations = new ArrayList<>();
    Beliefs.Edges edges =
        (observation, target) -> {
          labels.add(observation);
          targets.add(target);
          while (observations.size() <= observation) {
            observations.add(beliefs.observation(observations.size()));
          }
        };
    for (int belief = 0; belief < beliefs.size(); belief++) {
      firsts.add(labels.size());
      beliefs.expand(belief, edges);
    }
    firsts.add(labels.size());
    var table = new EdgeTable(firsts.toArray(), labels.release(), targets.release());
    return new BeliefAutomaton(new Automaton(observations, table), beliefs);
  }

  /** Returns what a belief knows of an output. */
  public static Knowledge knowledge(Beliefs beliefs, int belief, int output) {
    if (!beliefs.can(belief, output, false)) {
      return Knowledge.YES;
    }
    return beliefs.can(belief, output, true) ? Knowledge.UNKNOWN : Knowledge.NO;
  }

  /** Returns the beliefs that pass a test. */
  public BitSet where(IntPredicate test) {
    var found = new BitSet();
    IntStream.range(0, automaton.edges().states()).filter(test).forEach(found::set);
    return found;
  }
}
