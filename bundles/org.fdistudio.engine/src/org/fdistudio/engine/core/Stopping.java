package org.fdistudio.engine.core;

import java.util.Optional;
import org.fdistudio.model.LimitException;

/** Lets work that reaches a limit keep what it has decided. */
public final class Stopping {
  private Stopping() {}

  /** Does some work, and returns the limit that stopped it, if one did. */
  public static Optional<LimitException> of(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (LimitException e) {
      return Optional.of(e);
    } catch (OutOfMemoryError e) {
      return Optional.of(LimitException.outOfMemory());
    }
  }
}
