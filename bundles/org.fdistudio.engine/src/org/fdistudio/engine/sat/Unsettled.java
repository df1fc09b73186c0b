package org.fdistudio.engine.sat;

/** The SAT engine cannot answer a question, and the message says why. It can be asked others. */
public final class Unsettled extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the reason, in words for the user. */
  public Unsettled(String reason) {
    super(reason, null, false, false);
  }
}
