package org.fdistudio.engine.tests;

import java.util.List;
import java.util.Random;

/** Seeded choices. */
public final class Dice {
  private final Random random;

  /** Takes a seed; neighbouring seeds give unrelated choices. */
  public Dice(long seed) {
    random = new Random(new Random(seed * 0x9E3779B97F4A7C15L).nextLong());
  }

  /** Returns a number between two bounds, both included. */
  public int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  /** Returns true once in so many times. */
  public boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Returns one of some options. */
  public <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** Returns one of some words. */
  public String pick(String... options) {
    return pick(List.of(options));
  }
}
