package org.fdistudio.engine.core;

import java.util.Optional;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;

/**
 * The stretches of runs from a position with a trigger to the first goal at or after it. The
 * trigger's position is the one marked.
 */
public interface Waits {
  /**
   * Finds a wait that does not end in time. With a deadline in steps, the run ends at it. With a
   * clock, it ends with the first tick too many, or has a fair loop with no tick. With no deadline
   * it has a fair loop.
   */
  Optional<Marked> miss(Optional<Delay> deadline);

  /**
   * Returns a wait of the most counted steps, whose run ends with the last of them; or if there is
   * no bound, a run with a loop, fair or not, on which it goes on waiting and counting. Some
   * position must have the trigger.
   *
   * @param clock the event that is counted, or {@link Event#NONE} if every step is
   */
  Marked longest(int clock);
}
