package org.fdistudio.formats;

import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Counts the parts that a model expands to, which a short text can make any number. */
public final class Expansion {
  private static final long PARTS = 5_000_000;

  /** Looking at so many things, and keeping none, counts as one part. */
  private static final int GLANCES = 10;

  private final MemoryWatch memory = new MemoryWatch();
  private long parts;
  private Source place = Source.NONE;

  /** Counts parts that are about to be made, and blames a place for them and those that follow. */
  public void add(long count, Source source) {
    place = source;
    add(count);
  }

  /** Counts parts that are about to be made. */
  public void add(long count) {
    parts += Math.min(count, PARTS + 1);
    Limits.require(parts, PARTS, "the number of parts that the model expands to", place);
    memory.poll(place);
  }

  /** Returns the place that is being expanded. */
  public Source place() {
    return place;
  }

  /** Counts work that is done once more on so many things. */
  public void revisit(long things, Source source) {
    add(things / GLANCES, source);
  }
}
