package org.fdistudio.model;

/** Gives a variable any value from {@code min} to {@code max}, both read before the step. */
public record Update(int variable, Expr min, Expr max, Source source) {
  /** Returns the update that gives one value. */
  public static Update to(int variable, Expr value, Source source) {
    return new Update(variable, value, value, source);
  }

  /** Tells whether both bounds are one expression. */
  public boolean isSingle() {
    return min.equals(max);
  }
}
