package org.fdistudio.lang.syntax;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursive work on a stack that holds the deepest nesting that is accepted. */
public final class DeepStack {
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  /** Returns the result of some work, or throws what it threw. */
  public static <T> T call(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker) {
      return work.get();
    }
    try {
      return CompletableFuture.supplyAsync(work, task -> new Worker(task).start()).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static final class Worker extends Thread {
    Worker(Runnable task) {
      super(null, task, "Reading a model", BYTES);
      setDaemon(true);
    }
  }
}
