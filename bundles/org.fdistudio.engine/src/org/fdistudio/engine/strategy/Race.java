package org.fdistudio.engine.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.stack.DeepStack;

/**
 * Does one piece of work on the engine that needs least for it. The leader starts alone; if it is
 * not done after a head start, the others join, each on a thread of its own. As a rule, whichever
 * counts least work wins, whatever the clock says, so that the result is the same on every run.
 */
final class Race<T> {
  private static final long UNFINISHED = Long.MAX_VALUE;

  /** The score of a lane whose allowance ran out. It beats none that still runs. */
  private static final long IN_VAIN = UNFINISHED - 1;

  /** Who wins. */
  enum Rule {
    LESS_WORK,
    SOONER
  }

  /**
   * What is to be done.
   *
   * @param entry what an engine must do first, which no allowance cuts short
   * @param allowance the most work of a lane, in which the head start counts against a challenger
   */
  record Job<T>(Consumer<Worker> entry, Function<Worker, T> task, long allowance, Rule rule) {
    Optional<Done<T>> doneBy(Worker worker, long most) {
      Budget budget = worker.budget();
      long before = budget.spent();
      return budget.attempt(most, () -> new Done<>(task.apply(worker), budget.spent() - before));
    }
  }

  /** A result, which may be null, and the work that the winner spent on it. */
  record Done<T>(T result, long work) {}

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
    volatile long score = UNFINISHED;
    volatile Throwable failure;
    Optional<Done<T>> done = Optional.empty();

    Lane(Worker worker, long handicap) {
      this.worker = worker;
      this.origin = worker.budget().spent() - handicap;
    }

    long used() {
      return worker.budget().spent() - origin;
    }

    Lane run(Runnable watcher) {
      worker.budget().watch(watcher);
      try {
        job.entry.accept(worker);
        done = job.doneBy(worker, job.allowance - used());
        score = done.isPresent() ? used() : IN_VAIN;
      } catch (RuntimeException | Error e) {
        failure = e;
        if (e instanceof Lost || isTooLarge(e)) {
          // Another engine may still fit where this one did not.
          worker.forget();
        } else {
          score = used();
        }
      } finally {
        worker.budget().unwatch();
      }
      return this;
    }

    void giveUpIfBeaten() {
      for (Lane other : lanes) {
        boolean beaten = job.rule == Rule.SOONER ? other.score < IN_VAIN : used() > other.score;
        if (beaten || (other != this && other.failure == null && crowdsOthers())) {
          throw new Lost();
        }
      }
    }

    /** A unit of explicit work takes about a byte, and the other engines must not be starved. */
    private boolean crowdsOthers() {
      Runtime heap = Runtime.getRuntime();
      return worker.engine() == EngineKind.EXPLICIT
          && used() > heap.maxMemory() / 2
          && 2 * heap.freeMemory() < heap.totalMemory()
          && 4 * heap.totalMemory() > 3 * heap.maxMemory();
    }
  }

  private final Job<T> job;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<CompletableFuture<Lane>> started = new ArrayList<>();

  Race(Worker leader, List<Worker> challengers, Job<T> job) {
    this.job = job;
    lanes.add(new Lane(leader, 0));
    challengers.forEach(worker -> lanes.add(new Lane(worker, Thresholds.RACE_HEAD_START)));
  }

  /** Tells whether an engine has met a limit that another may not meet. */
  static boolean isTooLarge(Throwable failure) {
    return failure instanceof OutOfMemoryError
        || (failure instanceof LimitException limit
            && (limit.kind() == LimitException.Kind.MEMORY
                || limit.kind() == LimitException.Kind.SIZE));
  }

  /**
   * Runs the race, and tells who won before it returns or throws what the winner did. If every
   * allowance runs out there is no result, and the leader stays.
   */
  Optional<Done<T>> run(Consumer<Worker> winnerIs) {
    Lane leader = lanes.get(0);
    leader.run(
        () -> {
          if (leader.used() > Thresholds.RACE_HEAD_START) {
            startChallengers();
            leader.giveUpIfBeaten();
          }
        });
    if (leader.score == UNFINISHED || leader.used() > Thresholds.RACE_HEAD_START) {
      startChallengers();
    }
    started.forEach(CompletableFuture::join);
    Lane winner =
        lanes.stream()
            .filter(lane -> !(lane.failure instanceof Lost))
            .min(Comparator.comparingLong(lane -> lane.score))
            .orElseThrow();
    winnerIs.accept(winner.worker);
    if (winner.failure != null) {
      throw DeepStack.unchecked(winner.failure);
    }
    return winner.done;
  }

  /**
   * Tells, after the race, whether no engine lost to another or met a limit, so that the leader has
   * stayed. A loser was stopped whenever the winner happened to finish, so what it has explored
   * differs from run to run.
   */
  boolean hadNoLoser() {
    return started.isEmpty() || lanes.stream().allMatch(lane -> lane.score == IN_VAIN);
  }

  private void startChallengers() {
    for (Lane lane : lanes.subList(1 + started.size(), lanes.size())) {
      started.add(DeepStack.start(() -> lane.run(lane::giveUpIfBeaten)));
    }
  }
}
