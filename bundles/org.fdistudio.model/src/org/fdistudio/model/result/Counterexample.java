package org.fdistudio.model.result;

import java.util.List;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/**
 * A run on which something fails.
 *
 * @param position where the failure shows: the wrong alarm, the missed occurrence, or for {@code
 *     always p} a position where p is false
 * @param rivals where something fails to be known, runs that the observer cannot rule out
 * @param diagnoserStates the state of the verified diagnoser at each position; otherwise empty
 * @param recovery in a closed loop, where the rules stand at each position; otherwise empty
 */
public record Counterexample(
    Run run,
    int position,
    List<Witness.Rival> rivals,
    List<State> diagnoserStates,
    List<RecoveryState> recovery) {
  /** Makes a counterexample of the open loop. */
  public Counterexample(
      Run run, int position, List<Witness.Rival> rivals, List<State> diagnoserStates) {
    this(run, position, rivals, diagnoserStates, List.of());
  }
}
