package org.fdistudio.engine.session;

import java.util.function.Consumer;
import java.util.function.Function;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.LimitException;

/**
 * Does one piece of work on the engine that needs less for it. The leader starts alone; if it is
 * not done after a head start, the other joins on a thread of its own. As a rule, whichever counts
 * less work wins, whatever the clock says, so that the result is the same on every run.
 */
final class Race<T> {
  private static final long HEAD_START = Budget.SECOND / 4;
  private static final long STACK_BYTES = 256L << 20;

  /** Who wins. */
  enum Rule {
    LESS_WORK,
    SOONER
  }

  /** Unwinds an engine that can no longer win. */
  private static final class Lost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Lost() {
      super(null, null, false, false);
    }
  }

  private final class Lane {
    final Worker worker;
    final long origin;
    volatile long score = Long.MAX_VALUE;
    T result;
    Throwable failure;

    Lane(Worker worker, long handicap) {
      this.worker = worker;
      this.origin = worker.budget().spent() - handicap;
    }

    long used() {
      return worker.budget().spent() - origin;
    }

    void run(Runnable watcher) {
      worker.budget().watch(watcher);
      try {
        result = work.apply(worker);
        score = used();
      } catch (RuntimeException | Error e) {
        failure = e;
        if (e instanceof Lost || isTooLarge(e)) {
          // The other engine may still fit where this one did not.
          worker.forget();
        } else {
          score = used();
        }
      } finally {
        worker.budget().unwatch();
      }
    }

    void giveUpTo(Lane other) {
      // A unit of explicit work takes about a byte; the other engine must not be starved.
      boolean crowds =
          worker.engine() == Options.Engine.EXPLICIT
              && other.failure == null
              && used() > Runtime.getRuntime().maxMemory() / 2
              && 2 * Runtime.getRuntime().freeMemory() < Runtime.getRuntime().totalMemory()
              && 4 * Runtime.getRuntime().totalMemory() > 3 * Runtime.getRuntime().maxMemory();
      boolean beaten = rule == Rule.SOONER ? other.score != Long.MAX_VALUE : used() > other.score;
      if (beaten || crowds) {
        throw new Lost();
      }
    }
  }

  private final Function<Worker, T> work;
  private final Rule rule;
  private final Lane leader;
  private final Lane challenger;
  private Thread thread;

  Race(Worker leader, Worker challenger, Function<Worker, T> work, Rule rule) {
    this.rule = rule;
    this.work = work;
    this.leader = new Lane(leader, 0);
    this.challenger = new Lane(challenger, HEAD_START);
  }

  private static boolean isTooLarge(Throwable failure) {
    return failure instanceof OutOfMemoryError
        || (failure instanceof LimitException limit
            && (limit.kind() == LimitException.Kind.MEMORY
                || limit.kind() == LimitException.Kind.SIZE));
  }

  /** Runs the race, and tells who won before it returns or throws what the winner did. */
  T run(Consumer<Worker> winnerIs) {
    leader.run(
        () -> {
          if (leader.used() > HEAD_START) {
            startChallenger();
            leader.giveUpTo(challenger);
          }
        });
    if (thread != null || leader.score > HEAD_START) {
      startChallenger();
      awaitChallenger();
    }
    boolean leaderLost = challenger.score < leader.score || leader.failure instanceof Lost;
    Lane winner = leaderLost ? challenger : leader;
    winnerIs.accept(winner.worker);
    if (winner.failure instanceof RuntimeException e) {
      throw e;
    } else if (winner.failure instanceof Error e) {
      throw e;
    }
    return winner.result;
  }

  private void startChallenger() {
    if (thread == null) {
      Runnable body = () -> challenger.run(() -> challenger.giveUpTo(leader));
      thread = new Thread(null, body, "second engine", STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void awaitChallenger() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      leader.score = 0;
      Thread.currentThread().interrupt();
      throw new LimitException(LimitException.Kind.CANCELLED, "cancelled");
    }
  }
}
