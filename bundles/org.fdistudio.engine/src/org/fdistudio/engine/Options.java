package org.fdistudio.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * How an {@link Analysis} works.
 *
 * @param timeout for all its work together
 * @param exact lifts the bound on the work of telling {@code trace} from {@code never} and of
 *     finding a worst delay
 * @param cancelled is polled, from any thread; the work stops soon after it says true
 * @param progress is told now and then, from any thread, what is being done
 */
public record Options(
    Engine engine,
    Optional<Duration> timeout,
    boolean exact,
    BooleanSupplier cancelled,
    Consumer<String> progress) {
  /** The engine's own choice, with no limit on time and nobody listening. */
  public static final Options DEFAULT =
      new Options(Engine.AUTO, Optional.empty(), false, () -> false, text -> {});

  /**
   * How sets of states are held. Witnesses depend on it, and without {@code exact} so does whether
   * trace is told from never and a worst delay is found. No other answer that is given does.
   */
  public enum Engine {
    AUTO,
    EXPLICIT,
    SYMBOLIC,

    /**
     * Holds none. It only checks alarms, never tells trace from never, and may leave an alarm
     * undecided. Any other analysis meets a limit that says so.
     */
    SAT
  }

  /** Returns these options with another engine. */
  public Options withEngine(Engine other) {
    return new Options(other, timeout, exact, cancelled, progress);
  }

  /** Returns these options with a limit on time. */
  public Options withTimeout(Duration limit) {
    return new Options(engine, Optional.of(limit), exact, cancelled, progress);
  }

  /** Returns these options with the bound on work lifted or not. */
  public Options withExact(boolean lifted) {
    return new Options(engine, timeout, lifted, cancelled, progress);
  }

  /** Returns these options with somebody who watches the work and can stop it. */
  public Options watchedBy(BooleanSupplier isCancelled, Consumer<String> listener) {
    return new Options(engine, timeout, exact, isCancelled, listener);
  }
}
