package org.fdistudio.words.pair;

import java.util.Optional;
import org.fdistudio.model.Name;

/**
 * The value that a variable takes.
 *
 * @param from its value before, which is given for a number alone
 */
public record Change(Name variable, Optional<String> from, String to) {
  /** Returns "level: 3 -> 2" or "pump: On", for a terminal. */
  public String plain() {
    return with(" -> ");
  }

  /** Returns the same with a real arrow, for a screen or paper. */
  public String typeset() {
    return with(" → ");
  }

  private String with(String arrow) {
    return variable + ": " + from.map(value -> value + arrow).orElse("") + to;
  }
}
