package org.fdistudio.words;

import java.util.Locale;

/** What a task is doing, for a progress line. */
public enum Phase {
  PREPARING("Preparing the analysis"),
  CHECKING("Checking alarms"),
  ISOLATING("Isolating faults"),
  WARNINGS("Looking for warnings"),
  REMEDIES("Searching for remedies"),
  SENSORS("Searching for sets of sensors"),
  COUNTING("Counting states"),
  VALIDATING("Validating"),
  VERIFYING("Verifying"),
  ADVISING("Searching for margins and rules"),
  CUT_SETS("Searching for cut sets"),
  FAILURE_MODES("Finding the effects of each fault"),
  ALARMS_OF_FAULTS("Finding the alarms of each fault"),
  SYNTHESIZING("Building the diagnoser"),
  WRITING("Writing");

  private final String title;

  Phase(String title) {
    this.title = title;
  }

  /** Returns "Checking alarms". */
  public String title() {
    return title;
  }

  /** Returns "Checking alarms, 3 of 64 decided". */
  public String title(int decided, int rows) {
    return String.format(Locale.ROOT, "%s, %,d of %,d decided", title, decided, rows);
  }
}
