package org.fdistudio.cli.text;

import org.fdistudio.words.Grade;

/** The word in front of a result. Its colour only repeats what the word says. */
public enum Status {
  OK("ok", 32),
  WARN("warn", 33),
  FAIL("FAIL", 31),
  UNDECIDED("?", 33);

  /** The room that a tag takes. */
  public static final String BLANK = "      ";

  private final String word;
  private final int ansiColour;

  Status(String word, int ansiColour) {
    this.word = word;
    this.ansiColour = ansiColour;
  }

  /** Returns the status of a claim. */
  public static Status of(boolean holds) {
    return holds ? OK : FAIL;
  }

  /** Returns the status that shows a grade. */
  public static Status of(Grade grade) {
    return switch (grade) {
      case FAILS -> FAIL;
      case UNDECIDED -> UNDECIDED;
      case WARNS -> WARN;
      case HOLDS -> OK;
    };
  }

  /** Returns the word and the space after it. */
  public String tag(boolean colour) {
    String shown = colour ? "\u001b[1;" + ansiColour + "m" + word + "\u001b[0m" : word;
    return shown + BLANK.substring(word.length());
  }
}
