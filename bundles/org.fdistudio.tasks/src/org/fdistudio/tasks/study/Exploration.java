package org.fdistudio.tasks.study;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;

/**
 * An analysis that outlives the request that began it. The engine fixes its limits and listeners
 * once, so it gets ones that follow the current request. It is for one thread at a time.
 */
public final class Exploration {
  private final Analysis analysis;
  private volatile Options request;
  private volatile long started;

  /** Prepares to explore a problem with the engine and exactness of some options. */
  public Exploration(Problem problem, Options options) {
    request = options;
    Consumer<String> progress = phase -> request.progress().accept(phase);
    analysis =
        new Analysis(
            problem,
            new Options(
                options.engine(), Optional.empty(), options.exact(), this::mustStop, progress));
  }

  /** Returns the analysis, which from now on keeps to the limits and listeners of some options. */
  public Analysis under(Options options) {
    started = System.nanoTime();
    request = options;
    return analysis;
  }

  boolean suits(Options options) {
    return request.engine() == options.engine() && request.exact() == options.exact();
  }

  private boolean mustStop() {
    Optional<Duration> timeout = request.timeout();
    if (timeout.isPresent()
        && Duration.ofNanos(System.nanoTime() - started).compareTo(timeout.get()) > 0) {
      throw new LimitException(LimitException.Kind.TIME, "the time limit was reached");
    }
    return request.cancelled().getAsBoolean();
  }
}
