package org.fdistudio.model.result;

/** The most steps from an occurrence to the first alarm. */
public sealed interface WorstDelay {
  /** There is a bound, and some run reaches it. */
  record Steps(int count) implements WorstDelay {}

  /** Why there is no number. */
  enum None implements WorstDelay {
    /** The alarm is not a {@code FiniteDel} with the verdict {@code system}. */
    NOT_APPLICABLE,
    /** The alarm always comes, but arbitrarily late. */
    UNBOUNDED,
    /** It took more than the allowed work. */
    NOT_COMPUTED
  }
}
