package org.fdistudio.model;

/** Work stopped at a limit. That says nothing about the answer. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What ran out. */
  public enum Kind {
    TIME,
    MEMORY,
    SIZE,
    CANCELLED
  }

  private final Kind kind;
  private final transient Source source;

  /** Reports a limit that belongs to no place in the input. */
  public LimitException(Kind kind, String message) {
    this(kind, Source.NONE, message);
  }

  /** Reports a limit with a message that names it. */
  public LimitException(Kind kind, Source source, String message) {
    super(message);
    this.kind = kind;
    this.source = source;
  }

  /** Returns the limit that running out of memory is. */
  public static LimitException outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new LimitException(Kind.MEMORY, "the memory limit of " + megabytes + " MB was reached");
  }

  /** Returns what ran out. */
  public Kind kind() {
    return kind;
  }

  /** Returns the place that passed the limit, or {@link Source#NONE}. */
  public Source source() {
    return source;
  }
}
