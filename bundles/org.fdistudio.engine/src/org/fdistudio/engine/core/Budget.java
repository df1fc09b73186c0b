package org.fdistudio.engine.core;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fdistudio.model.LimitException;

/**
 * Counts one thread's work, and stops it at a limit. A unit is about ten nanoseconds. Choices are
 * made by units and never by the clock, so that with enough memory the same input gives the same
 * output.
 */
public final class Budget {
  /** About a second of work. */
  public static final long SECOND = 100_000_000;

  private static final long POLL = SECOND / 500;
  private static final long REPORT_NANOS = 200_000_000;
  private static final double FULL = 0.97;

  /** Unwinds to the {@link #attempt} whose allowance is spent. */
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final long ceiling;

    Spent(long ceiling) {
      super(null, null, false, false);
      this.ceiling = ceiling;
    }
  }

  private final long started;
  private final int weight;
  private final Optional<Duration> timeout;
  private final BooleanSupplier cancelled;
  private final Consumer<String> progress;
  private Runnable watcher;
  private long spent;
  private long nextPoll = POLL;
  private long ceiling = Long.MAX_VALUE;
  private long reported;
  private Supplier<String> status;

  /** Starts the clock. */
  public Budget(Optional<Duration> timeout, BooleanSupplier cancelled, Consumer<String> progress) {
    this(System.nanoTime(), 1, timeout, cancelled, progress);
  }

  private Budget(
      long started,
      int weight,
      Optional<Duration> timeout,
      BooleanSupplier cancelled,
      Consumer<String> progress) {
    this.started = started;
    this.weight = weight;
    this.timeout = timeout;
    this.cancelled = cancelled;
    this.progress = progress;
    this.reported = started;
  }

  /** Returns a budget with no limit. */
  public static Budget unlimited() {
    return new Budget(Optional.empty(), () -> false, text -> {});
  }

  /** Returns a budget for another thread, with the same clock and listeners and its own count. */
  public Budget fork() {
    return weighted(weight);
  }

  /**
   * Returns a fork that counts each unit so many times. A small problem then takes the ways that
   * are meant for large ones, which is how the tests reach them.
   */
  public Budget weighted(int times) {
    return new Budget(started, times, timeout, cancelled, progress);
  }

  /** Counts work. It may throw, so whatever outlives the caller must be whole at each call. */
  public void spend(long units) {
    spent += units * weight;
    if (spent >= nextPoll) {
      poll();
    }
  }

  /** Tells whether a size is within a threshold. It counts as many times as work does. */
  public boolean isWithin(long size, long threshold) {
    return size * weight <= threshold;
  }

  /** Returns the work so far. */
  public long spent() {
    return spent;
  }

  /** Says what is being done, in words such as "exploring the plant: 1200 states". */
  public void status(Supplier<String> current) {
    status = current;
  }

  /** Lets go of the status, and so of the tables that it counts. */
  public void forgetStatus() {
    status = null;
  }

  /** Runs nothing else at a poll. */
  public void unwatch() {
    watcher = null;
  }

  /** Sets what else is run at each poll. */
  public void watch(Runnable atEachPoll) {
    watcher = atEachPoll;
  }

  /** Does some work if it takes no more than an allowance, and otherwise gives it up. */
  public <T> Optional<T> attempt(long allowance, Supplier<T> work) {
    long outer = ceiling;
    if (allowance >= outer - spent) {
      return Optional.of(work.get());
    }
    long own = spent + allowance;
    ceiling = own;
    nextPoll = Math.min(nextPoll, own);
    try {
      return Optional.of(work.get());
    } catch (Spent e) {
      if (e.ceiling != own) {
        throw e;
      }
      return Optional.empty();
    } finally {
      ceiling = outer;
    }
  }

  /** Does the same for work that keeps what it finds, and tells whether it was finished. */
  public boolean finishes(long allowance, Runnable work) {
    Supplier<Boolean> whole =
        () -> {
          work.run();
          return true;
        };
    return attempt(allowance, whole).isPresent();
  }

  /** Throws if the work was cancelled or its time is up. */
  public void requireRunning() {
    if (cancelled.getAsBoolean()) {
      throw new LimitException(LimitException.Kind.CANCELLED, "cancelled");
    }
    if (timeout.isPresent()
        && Duration.ofNanos(System.nanoTime() - started).compareTo(timeout.get()) > 0) {
      throw new LimitException(LimitException.Kind.TIME, "the time limit was reached");
    }
  }

  private void poll() {
    nextPoll = Math.min(spent + POLL, ceiling);
    requireRunning();
    if (spent >= ceiling) {
      throw new Spent(ceiling);
    }
    if (watcher != null) {
      watcher.run();
    }
    long now = System.nanoTime();
    if (now - reported > REPORT_NANOS) {
      reported = now;
      progress.accept(status == null ? "" : status.get());
      requireMemory();
    }
  }

  /** A heap that stays full would otherwise be collected again and again, for minutes. */
  private static void requireMemory() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() < FULL * runtime.maxMemory()) {
      return;
    }
    long kept = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage usage = pool.getCollectionUsage();
      kept += pool.getType() == MemoryType.HEAP && usage != null ? usage.getUsed() : 0;
    }
    if (kept > FULL * runtime.maxMemory()) {
      throw LimitException.outOfMemory();
    }
  }
}
