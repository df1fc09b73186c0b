package org.fdistudio.tasks.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Shares a report's time among its parts, so that a slow one does not cost the others. */
final class Allowances {
  /** A check that takes longer than this lengthens every allowance in proportion. */
  static final double USUAL_CHECK_SECONDS = 8;

  /** Of what is left of a time limit, the share that one part may take. */
  private static final double SHARE = 1.0 / 3;

  private final long started = System.nanoTime();
  private final Optional<Duration> timeLimit;
  private final Optional<Duration> ofEachPart;
  private double patience = 1;

  /** Takes the limit of the whole report, and the allowance that replaces those of all parts. */
  Allowances(Optional<Duration> timeLimit, Optional<Duration> ofEachPart) {
    this.timeLimit = timeLimit;
    this.ofEachPart = ofEachPart;
  }

  /** Notes how long the check took, which tells how large the plant is. */
  void checkTook(double seconds) {
    patience = Math.max(1, seconds / USUAL_CHECK_SECONDS);
  }

  /** Starts a part that has only its share of the time limit, and returns what tells it to stop. */
  BooleanSupplier share() {
    long now = System.nanoTime();
    return timeLimit
        .map(limit -> (long) (SHARE * (limit.toNanos() - (now - started))))
        .<BooleanSupplier>map(nanos -> () -> System.nanoTime() - now >= nanos)
        .orElse(() -> false);
  }

  /** Starts a part that usually needs less than some seconds. */
  BooleanSupplier part(double seconds) {
    BooleanSupplier shareSpent = share();
    BooleanSupplier ownSpent = own(seconds);
    return () -> shareSpent.getAsBoolean() || ownSpent.getAsBoolean();
  }

  /** Starts work that comes after the analyses, and so has no share in their time limit. */
  BooleanSupplier own(double seconds) {
    var stopwatch = new Stopwatch();
    Duration allowance = ofEachPart.orElse(Duration.ofMillis((long) (seconds * 1000 * patience)));
    return () -> stopwatch.exceeds(allowance);
  }
}
