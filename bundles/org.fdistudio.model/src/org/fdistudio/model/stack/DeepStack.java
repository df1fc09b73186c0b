package org.fdistudio.model.stack;

import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Threads with a deep stack. Syntax trees, formulas and decision diagrams are walked by recursion,
 * which goes deeper than an ordinary stack allows.
 */
public final class DeepStack {
  private static final long STACK_BYTES = 512L << 20;

  /** A thread ends soon after its work, so that its stack is given back. */
  private static final Executor THREADS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), Deep::new);

  private DeepStack() {}

  private static final class Deep extends Thread {
    Deep(Runnable body) {
      super(null, body, "FDI work", STACK_BYTES);
      setDaemon(true);
    }
  }

  /** Does some work on such a thread, and returns or throws what it does. */
  public static <T> T call(Supplier<T> work) {
    return Thread.currentThread() instanceof Deep ? work.get() : result(start(work));
  }

  /**
   * Does the same for work that reports as it goes. The listener runs on the caller's thread while
   * the work waits, and what it throws ends the work.
   */
  public static <T, R> T call(Function<Consumer<R>, T> work, Consumer<R> listener) {
    Queue<Runnable> reports = new ConcurrentLinkedQueue<>();
    var news = new Semaphore(0);
    Executor caller =
        report -> {
          reports.add(report);
          news.release();
        };
    CompletableFuture<T> running =
        start(
                () ->
                    work.apply(
                        r -> result(CompletableFuture.runAsync(() -> listener.accept(r), caller))))
            .whenCompleteAsync((value, failure) -> {}, caller);
    while (!running.isDone()) {
      news.acquireUninterruptibly();
      reports.remove().run();
    }
    return result(running);
  }

  /** Starts some work beside the caller. */
  public static <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, THREADS);
  }

  private static <T> T result(CompletableFuture<T> running) {
    try {
      return running.join();
    } catch (CompletionException e) {
      throw unchecked(e.getCause());
    }
  }

  /** Throws an error, and returns any other failure of some work for its caller to throw. */
  public static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException e ? e : new CompletionException(failure);
  }
}
