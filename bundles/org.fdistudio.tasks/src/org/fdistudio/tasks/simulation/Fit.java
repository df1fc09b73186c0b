package org.fdistudio.tasks.simulation;

/** What a diagnoser made of a row of a log, or of a step of a simulation. */
public enum Fit {
  /** It went on from its belief, or had nothing to do. */
  FOLLOWED(""),
  /** No run produces it here, and the replay ends. */
  UNEXPECTED("unexpected"),
  /** It had no belief, and restarted at the readings. */
  RESTARTED("restarted"),
  /** It restarted because rows are missing above. */
  RESTARTED_AFTER_GAP("restarted after a gap"),
  /** No run produces it here, and it restarted at the readings. */
  RESYNCED("unexpected: restarted"),
  /** It was to restart, and no position has the readings. */
  LOST("lost: no run has these readings"),
  /** A reading is missing, which leaves it with no belief. */
  MISSING("lost: missing reading"),
  /** It is before the first row of a log that begins in mid-mission. */
  WAITING("waiting for the first readings");

  private final String label;

  Fit(String label) {
    this.label = label;
  }

  /** Returns a few words that mark the row; none for an ordinary one. */
  public String label() {
    return label;
  }

  /** Tells whether the row disagrees with the model. */
  public boolean isMisfit() {
    return this == UNEXPECTED || this == RESYNCED || this == LOST;
  }

  /** Tells whether the row was a restart, whatever came of it. */
  public boolean isRestart() {
    return this == RESTARTED || this == RESTARTED_AFTER_GAP || this == RESYNCED || this == LOST;
  }

  /** Tells whether the diagnoser has no belief after the row. */
  public boolean isLost() {
    return this == UNEXPECTED || this == LOST || this == MISSING || this == WAITING;
  }
}
