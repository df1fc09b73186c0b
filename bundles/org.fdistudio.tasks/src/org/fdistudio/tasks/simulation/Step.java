package org.fdistudio.tasks.simulation;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Event;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.State;

/**
 * A position of a simulation.
 *
 * @param state the true state; absent in a log, which does not tell it
 * @param event the event that leads here, or {@link Event#NONE}
 * @param faults those that occur here, as the event or by their conditions
 * @param verdicts what the diagnoser has said since its last observation
 * @param fit {@link Fit#UNEXPECTED} from an observation on that no run under the assumptions
 *     produces, unless a log is replayed with restarts
 * @param rules where the recovery rules stand; absent in a log, and from a step on that breaks them
 */
public record Step(
    Optional<State> state,
    int event,
    List<Integer> faults,
    Optional<Observation> observation,
    List<Knowledge> verdicts,
    Fit fit,
    Optional<RecoveryState> rules) {
  /** Tells whether the diagnoser has gone on so far. */
  public boolean expected() {
    return fit != Fit.UNEXPECTED;
  }
}
