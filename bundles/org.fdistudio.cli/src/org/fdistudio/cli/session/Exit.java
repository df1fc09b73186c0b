package org.fdistudio.cli.session;

/** How a command ends. */
public enum Exit {
  OK(0),
  FAILS(1),
  BAD_INPUT(2),
  LIMIT(3),
  BROKEN(4);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  /** Returns the end of a command whose claims all hold or not. */
  public static Exit of(boolean holds) {
    return holds ? OK : FAILS;
  }

  /** Returns the process's exit code. */
  public int code() {
    return code;
  }
}
