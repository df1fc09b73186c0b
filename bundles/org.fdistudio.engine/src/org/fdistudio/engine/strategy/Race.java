package org.fdistudio.engine.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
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
    volatile long score = UNFINISHED;
    volatile Throwable failure;
    T result;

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
        result = work.apply(worker);
        score = used();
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
        boolean beaten = rule == Rule.SOONER ? other.score != UNFINISHED : used() > other.score;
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

  private final Function<Worker, T> work;
  private final Rule rule;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<CompletableFuture<Lane>> started = new ArrayList<>();

  Race(Worker leader, List<Worker> challengers, Function<Worker, T> work, Rule rule) {
    this.rule = rule;
    this.work = work;
    lanes.add(new Lane(leader, 0));
    challengers.forEach(worker -> lanes.add(new Lane(worker, Thresholds.RACE_HEAD_START)));
  }

  private static boolean isTooLarge(Throwable failure) {
    return failure instanceof OutOfMemoryError
        || (failure instanceof LimitException limit
            && (limit.kind() == LimitException.Kind.MEMORY
                || limit.kind() == LimitException.Kind.SIZE));
  }

  /** Runs the race, and tells who won before it returns or throws what the winner did. */
  T run(Consumer<Worker> winnerIs) {
    Lane leader = lanes.get(0);
    leader.run(
        () -> {
          if (leader.used() > Thresholds.RACE_HEAD_START) {
            startChallengers();
            leader.giveUpIfBeaten();
          }
        });
    if (leader.score > Thresholds.RACE_HEAD_START) {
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
    return winner.result;
  }

  private void startChallengers() {
    for (Lane lane : lanes.subList(1 + started.size(), lanes.size())) {
      started.add(DeepStack.start(() -> lane.run(lane::giveUpIfBeaten)));
    }
  }
}
