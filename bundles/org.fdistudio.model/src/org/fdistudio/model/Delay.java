package org.fdistudio.model;

/**
 * A stretch of a run, in plant steps or in steps of one event.
 *
 * @param clock the event that is counted, or {@link Event#NONE} if every step is
 */
public record Delay(int count, int clock) {
  /** Returns a delay in plant steps. */
  public static Delay steps(int count) {
    return new Delay(count, Event.NONE);
  }

  /** Tells whether only one event is counted. */
  public boolean clocked() {
    return clock != Event.NONE;
  }

  /** Tells whether a step with this event is counted. */
  public boolean counts(int event) {
    return !clocked() || clock == event;
  }
}
