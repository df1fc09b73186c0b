package org.fdistudio.engine.core;

import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/** A run of the plant with one position marked. */
public record Marked(Run run, int position) {
  /** Returns the steps from the mark to the end, which a loop does not have. */
  public WorstDelay delay() {
    return run.loop().isPresent()
        ? WorstDelay.None.UNBOUNDED
        : new WorstDelay.Steps(run.length() - position);
  }
}
