package org.fdistudio.model;

import java.util.Optional;

/**
 * An {@code expect} line.
 *
 * @param other absent for {@code possible}
 */
public record Expectation(Alarm alarm, Kind kind, Optional<Alarm> other, Source source) {
  /** What is expected. */
  public enum Kind {
    POSSIBLE,
    IMPLIES,
    EXCLUDES
  }
}
