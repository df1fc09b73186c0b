package org.fdistudio.model;

/** The largest inputs that are accepted. The manual lists them. */
public final class Limits {
  /** Bytes of a plant or a specification, also with each instance and family written out. */
  public static final long MODEL_BYTES = 64L << 20;

  /** Bytes of an automata file. */
  public static final long AUTOMATA_BYTES = 1L << 30;

  /** Depth of parentheses, operators, definitions, instances and tags. */
  public static final int NESTING = 1_000;

  /** Instances in a plant. */
  public static final int INSTANCES = 10_000;

  /** Variables in a plant. */
  public static final int VARIABLES = 100_000;

  /** The magnitude of a bound of a variable or a sensor. */
  public static final int RANGE_BOUND = 1_000_000_000;

  /** A delay, a bound of a temporal operator or a count of faults. */
  public static final int DELAY = 1_000_000;

  /** Alarms in a family. */
  public static final int FAMILY = 10_000;

  /** Values that all binders of a model take together, with its uses of defs with parameters. */
  public static final int REPETITIONS = 1_000_000;

  /** Digits of a number that is written in a model. */
  public static final int DIGITS = 1_000;

  /** Bits of an integer inside an expression, which repeated squaring could make any size. */
  public static final int INTEGER_BITS = 65_536;

  private Limits() {}

  /** Refuses an amount above its limit; {@code what} reads like "the number of instances". */
  public static void require(long amount, long limit, String what, Source source) {
    if (amount > limit) {
      throw new LimitException(
          LimitException.Kind.SIZE, source, what + " is above the limit of " + limit);
    }
  }
}
