package org.fdistudio.engine.core;

import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/** A run of the plant with one position marked. */
public record Marked(Run run, int position) {
  /**
   * Returns the steps from the mark to the end, which a loop does not have.
   *
   * @param clock the event that is counted, or {@link Event#NONE} if every step is
   */
  public WorstDelay delay(int clock) {
    return run.loop().isPresent()
        ? WorstDelay.None.UNBOUNDED
        : new WorstDelay.Steps(
            (int) run.events().stream().skip(position).filter(new Delay(0, clock)::counts).count());
  }
}
