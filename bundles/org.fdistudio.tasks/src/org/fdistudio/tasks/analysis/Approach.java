package org.fdistudio.tasks.analysis;

import java.util.OptionalInt;
import org.fdistudio.codegen.tracker.TrackerForm;

/**
 * How a diagnoser is synthesized. All but {@code relax} is for C and Java alone.
 *
 * @param relax whether an unrealizable alarm is treated as {@code trace}, and not refused
 * @param resync whether the code can also restart
 * @param capacity the states that a tracker has room for, in place of the bound that is proved
 */
public record Approach(boolean relax, Core core, boolean resync, OptionalInt capacity) {
  /** The greatest capacity. */
  public static final int MOST_STATES = TrackerForm.MOST_STATES;

  /** What computes the verdicts. */
  public enum Core {
    /** The minimal diagnoser. */
    TABLE,
    /** The belief, stepped by the compiled model. */
    TRACKER
  }

  /** Returns the minimal diagnoser, which cannot restart. */
  public static Approach table(boolean relax) {
    return new Approach(relax, Core.TABLE, false, OptionalInt.empty());
  }
}
