package org.fdistudio.model.result;

import java.util.Locale;

/** What a diagnoser says of one alarm. */
public enum Knowledge {
  /** It knows τ. */
  YES,
  /** It knows that τ is false. */
  NO,
  /** It knows neither. */
  UNKNOWN;

  /** Returns the word that JSON has. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
