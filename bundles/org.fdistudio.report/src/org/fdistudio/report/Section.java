package org.fdistudio.report;

import java.util.Locale;

/**
 * A part that a report can do without. The verdicts, their assumptions, the warnings and the inputs
 * are in every report, since nobody could sign for one without them.
 */
public enum Section {
  PLANT("Plant"),
  DEFINITIONS("Definitions"),
  EVIDENCE("Each requirement"),
  REMEDIES("Remedies"),
  CLAIMS("Expectations and properties"),
  RECOVERY("Feared events and recovery"),
  CUTSETS("Cut sets"),
  FMEA("Failure modes and effects"),
  ISOLATION("Fault isolation"),
  SENSORS("Sensor sets"),
  DIAGNOSER("Diagnoser");

  private final String title;

  Section(String title) {
    this.title = title;
  }

  /** Returns its heading. */
  public String title() {
    return title;
  }

  /** Returns its name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
