package org.fdistudio.formats;

import java.util.function.Supplier;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;

/** Stops a reader at its place when the heap is full, before it is collected again and again. */
public final class MemoryWatch {
  private static final int POLLS_PER_LOOK = 64;

  /** A heap above the first share is collected. The gap keeps collections far apart. */
  private static final double CROWDED = 0.88;

  private static final double FULL = 0.78;

  private int polls;

  /** Refuses to go on at a place if the heap is full. It is cheap enough for an inner loop. */
  public void poll(Source place) {
    if (++polls % POLLS_PER_LOOK == 0 && isAbove(CROWDED)) {
      System.gc();
      if (isAbove(FULL)) {
        throw refusal(place);
      }
    }
  }

  /** Runs a reader, and names its place if the heap runs out between two polls. */
  public static <T> T reading(Supplier<Source> place, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError e) {
      throw refusal(place.get());
    }
  }

  private static boolean isAbove(double share) {
    Runtime heap = Runtime.getRuntime();
    return heap.totalMemory() - heap.freeMemory() > share * heap.maxMemory();
  }

  private static LimitException refusal(Source place) {
    String message = "in reading this, " + LimitException.outOfMemory().getMessage();
    return new LimitException(LimitException.Kind.MEMORY, place, message);
  }
}
