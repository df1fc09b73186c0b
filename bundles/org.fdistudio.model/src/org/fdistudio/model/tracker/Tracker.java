package org.fdistudio.model.tracker;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observer;

/**
 * A diagnoser that holds its belief as a set of states, and what is proved of it.
 *
 * @param starts the states at position 0 with their readings. Each path tests every bit that is
 *     kept and not shown
 * @param verdictsAtStart those before any observation
 * @param anywhere in the same way, the states at all positions, if it can restart
 * @param live tells the states that start a run from the others that a step can lead to. It is
 *     absent if it is too large; the belief may then hold too many, and its verdicts come later
 * @param bound no belief has more states, with those that silent steps lead to
 * @param tries the most successors of one state that an observation makes it look at
 */
public record Tracker(
    Problem problem,
    Observer observer,
    TrackedModel model,
    StateSet starts,
    List<Knowledge> verdictsAtStart,
    Optional<StateSet> anywhere,
    Optional<StateSet> live,
    BigInteger bound,
    BigInteger tries) {

  /** Refuses a plant that has no transitions to compile. */
  public static void requireTransitions(Plant plant) {
    if (plant.constraints().isPresent()) {
      throw new InputException(
          "tracker-relational",
          plant.source(),
          "a tracker steps the plant's transitions, and this plant is relational: its steps are the solutions of constraints, which the code would have to search for. Write a table, or a hand-written diagnoser");
    }
  }

  /** Returns the most successors that one observation looks at, with room for some states. */
  public BigInteger work(int capacity) {
    return tries.multiply(bound.min(BigInteger.valueOf(capacity)));
  }

  /** Tells whether its verdicts are always those of the minimal diagnoser. */
  public boolean isExact() {
    return live.isPresent();
  }
}
