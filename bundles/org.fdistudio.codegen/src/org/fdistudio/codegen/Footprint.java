package org.fdistudio.codegen;

import java.util.Locale;

/**
 * The memory that a diagnoser in C takes.
 *
 * @param romBytes its tables, and an estimate of its code
 * @param ramBytes the size of one instance, which is all that it needs but for a little stack
 */
public record Footprint(long romBytes, long ramBytes) {
  /** Returns both figures in a sentence. */
  public String sentence() {
    return String.format(
        Locale.ROOT, "It takes about %,d bytes of ROM, and %,d bytes of RAM.", romBytes, ramBytes);
  }
}
