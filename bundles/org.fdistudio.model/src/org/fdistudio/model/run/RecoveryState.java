package org.fdistudio.model.run;

import java.util.List;
import java.util.OptionalInt;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Safety;

/**
 * Where the recovery rules stand at one position of a run.
 *
 * @param rules in the order of the specification
 * @param raised those of the alarms that the rules read which the last observation raised
 */
public record RecoveryState(List<Status> rules, List<Alarm> raised) {
  /** The stage of a rule that waits for no command. */
  public static final int IDLE = -1;

  /**
   * Where one rule stands.
   *
   * @param stage the place of the pending command among the rule's, or {@link #IDLE}
   * @param ticks the steps of its clock since that became pending, counted up to its {@code within}
   * @param held whether its condition held at the last observation point
   * @param triggered whether it was triggered at this very position
   */
  public record Status(Safety.Rule rule, int stage, int ticks, boolean held, boolean triggered) {
    /** Returns the command that it waits for. */
    public OptionalInt pending() {
      return stage == IDLE ? OptionalInt.empty() : OptionalInt.of(rule.commands().get(stage));
    }
  }

  /** Returns the commands that some rule waits for, in the order of the rules. */
  public List<Integer> pending() {
    return rules.stream().flatMapToInt(s -> s.pending().stream()).distinct().boxed().toList();
  }
}
