package org.fdistudio.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * An event of the plant. What the diagnoser sees of it is for the {@link View} to say.
 *
 * <p>A fault with a condition is listed here too, so that every fault has an index. It is in no
 * alphabet and never fires; {@link Plant#occurrence} says where it occurs.
 *
 * @param urgent while it can fire, only urgent events do
 * @param details {@link FaultDetails#NONE} for all but faults
 */
public record Event(Name name, Kind kind, boolean urgent, FaultDetails details, Source source) {
  /** In place of an event's index: a deadlock's self-loop, or an observation with no name. */
  public static final int NONE = -1;

  /** How an event is declared. */
  public enum Kind {
    OBSERVABLE,
    HIDDEN,
    FAULT
  }

  /**
   * What is declared of a fault besides its name.
   *
   * @param description the author's string, or empty
   * @param rate occurrences per hour
   * @param condition the state expression whose becoming true is the fault, if it is no event
   */
  public record FaultDetails(
      String description, Optional<BigDecimal> rate, Optional<Expr> condition) {
    /** Nothing but the name. */
    public static final FaultDetails NONE =
        new FaultDetails("", Optional.empty(), Optional.empty());
  }

  /** Declares an event by its name alone. */
  public Event(Name name, Kind kind, boolean urgent, Source source) {
    this(name, kind, urgent, FaultDetails.NONE, source);
  }

  /** Tells whether it is a fault. */
  public boolean isFault() {
    return kind == Kind.FAULT;
  }

  /** Tells whether it is a fault with a condition, and so never the event of a step. */
  public boolean hasCondition() {
    return details.condition().isPresent();
  }
}
