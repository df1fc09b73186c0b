package org.fdistudio.model;

/**
 * An event of the plant. What the diagnoser sees of it is for the {@link View} to say.
 *
 * @param urgent while it can fire, only urgent events do
 */
public record Event(Name name, Kind kind, boolean urgent, Source source) {
  /** In place of an event's index: a deadlock's self-loop, or an observation with no name. */
  public static final int NONE = -1;

  /** How an event is declared. */
  public enum Kind {
    OBSERVABLE,
    HIDDEN,
    FAULT
  }

  /** Tells whether it is a fault. */
  public boolean isFault() {
    return kind == Kind.FAULT;
  }
}
