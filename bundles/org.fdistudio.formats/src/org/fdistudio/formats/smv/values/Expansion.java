package org.fdistudio.formats.smv.values;

import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Counts the parts that a model expands to, which a short text can make any number. */
public final class Expansion {
  /** The depth of an expression with its defines and parameters written out. */
  public static final int DEPTH = 10_000;

  private static final long PARTS = 5_000_000;

  private long parts;
  private Source place = Source.NONE;

  /** Counts one part, and blames it for those that follow. */
  public void enter(Source source) {
    place = source;
    add(1);
  }

  /** Counts parts that are about to be made. */
  public void add(long count) {
    parts += Math.min(count, PARTS + 1);
    Limits.require(parts, PARTS, "the number of parts that the model expands to", place);
  }

  /** Refuses a depth above the limit. */
  public static void requireDepth(int depth, Source source) {
    Limits.require(depth, DEPTH, "the depth of an expression with its defines written out", source);
  }
}
