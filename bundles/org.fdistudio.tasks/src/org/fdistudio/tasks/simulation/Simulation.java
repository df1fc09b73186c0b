package org.fdistudio.tasks.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/**
 * A run or a log, with one position selected and all that is shown of it.
 *
 * @param conditions for each alarm, the positions at which its condition holds
 * @param feared for each feared event by its name, the positions at which it holds; none in a log
 * @param closedLoop whether the choices are those that obey the recovery rules
 * @param possible in a log, plant states that may be the true one at the cursor
 * @param assumed false if the run is seen to break the assumptions
 */
public record Simulation(
    Observer observer,
    List<Alarm> alarms,
    List<Step> steps,
    int cursor,
    List<BitSet> conditions,
    Map<String, BitSet> feared,
    boolean closedLoop,
    List<Choice> choices,
    List<State> possible,
    boolean assumed) {
  /** Returns the selected step. */
  public Step current() {
    return steps.get(cursor);
  }

  /** Returns the run that some steps make, unless they are a log's. */
  public static Optional<Run> run(List<Step> steps) {
    if (steps.get(0).state().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Run(
            steps.stream().map(step -> step.state().orElseThrow()).toList(),
            steps.stream().skip(1).map(Step::event).toList(),
            OptionalInt.empty()));
  }

  /** Returns what the diagnoser gets from some steps. */
  public static List<Observation> observations(List<Step> steps) {
    return steps.stream().flatMap(step -> step.observation().stream()).toList();
  }
}
