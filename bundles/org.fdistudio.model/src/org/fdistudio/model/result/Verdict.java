package org.fdistudio.model.result;

import java.util.Locale;

/** How many occurrences of an alarm's condition are diagnosable. */
public enum Verdict {
  /** It can occur, and every occurrence is. */
  SYSTEM,
  /** Some are, and some are not. */
  TRACE,
  /** It can occur, and no occurrence is. */
  NEVER,
  /** Some are not; finding out whether any is took more than the allowed work. */
  TRACE_OR_NEVER,
  /** It cannot occur. */
  VACUOUS;

  /** Tells whether some occurrence is not diagnosable, so that there is a witness. */
  public boolean fails() {
    return this != SYSTEM && this != VACUOUS;
  }

  /** Returns the word that JSON has. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
