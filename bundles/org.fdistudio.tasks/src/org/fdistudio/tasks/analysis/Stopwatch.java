package org.fdistudio.tasks.analysis;

import java.time.Duration;
import java.util.Optional;

/**
 * Measures how long the program has worked: the time that has passed, or on a busy machine the less
 * that it got of the processors. So other programs do not change what fits into an allowance.
 */
final class Stopwatch {
  private final long started = System.nanoTime();
  private final Optional<Duration> usedBefore = processorTime();

  Duration worked() {
    Duration passed = passed();
    return processorTime()
        .flatMap(used -> usedBefore.map(used::minus))
        .filter(used -> used.compareTo(passed) < 0)
        .orElse(passed);
  }

  /** It is polled often, so it asks the system only once the time has passed. */
  boolean exceeds(Duration allowance) {
    return passed().compareTo(allowance) >= 0 && worked().compareTo(allowance) >= 0;
  }

  private Duration passed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  private static Optional<Duration> processorTime() {
    return ProcessHandle.current().info().totalCpuDuration();
  }
}
