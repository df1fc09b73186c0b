package org.fdistudio.codegen.code;

/** What a generated diagnoser makes of an observation. */
public enum Status {
  OK(0, "some run of the model produces the observations"),
  UNEXPECTED(1, "no run of the model produces the observations"),
  INVALID(2, "a null pointer, or a diagnoser that is corrupt"),
  OVERFLOW(3, "more states are possible than the diagnoser has room for"),
  RESTARTED(4, "the past is forgotten, and the verdicts rest on these readings alone"),
  LOST(5, "no reading fits the model or is at hand; the next observation restarts");

  private final int code;
  private final String meaning;

  Status(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  /** Returns its number in C. */
  public int code() {
    return code;
  }

  /** Returns what it means, for a comment. */
  public String meaning() {
    return meaning;
  }
}
