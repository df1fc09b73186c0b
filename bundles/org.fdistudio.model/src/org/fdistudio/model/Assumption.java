package org.fdistudio.model;

/** Something that every run of interest satisfies. */
public sealed interface Assumption {
  /** Returns its declaration. */
  Source source();

  /** A formula that is true at position 0. */
  record Holds(Expr formula, Source source) implements Assumption {}

  /** A bound on the number of fault steps. */
  record AtMostFaults(int count, Source source) implements Assumption {}
}
