package org.fdistudio.model.result;

import java.util.Optional;

/**
 * Whether one claim holds.
 *
 * @param counterexample present when it fails, unless no single run can show that
 * @param note a sentence on why it fails where a run does not say it all; otherwise empty
 */
public record Finding(boolean holds, Optional<Counterexample> counterexample, String note) {
  /** A claim that holds. */
  public static final Finding HOLDS = new Finding(true, Optional.empty(), "");

  /** Returns the finding of a search for a counterexample. */
  public static Finding of(Optional<Counterexample> counterexample) {
    return new Finding(counterexample.isEmpty(), counterexample, "");
  }
}
