package org.fdistudio.words;

import org.fdistudio.model.LimitException;

/** What a limit can leave open, other than an alarm, a fault or a claim. */
public enum OpenPart {
  EVERYTHING("everything"),
  WARNINGS("the warnings"),
  PROPERTY_WARNINGS("the warnings on properties"),
  DETERMINISM("whether the diagnoser is deterministic"),
  BLOCKING("whether the recovery rules block"),
  RELATIONS("how the alarms relate"),
  OTHER_SETS("whether there are other sets"),
  OTHER_FAILURES("whether other alarms fail too"),
  SIZE("the plant's size"),
  ISOLATION("the undecided rows of the isolation table"),
  CLAIMS("the undecided claims"),
  RULE_WARNINGS("the warnings on recovery rules"),
  ADVICE("further margins and rules"),
  CUT_SETS("the cut sets of some feared events"),
  FAILURE_MODES("the undecided cells of the FMEA"),
  SENSOR_SETS("the rest of the sensor sets"),
  VERIFICATION("a part of the given diagnoser's verification"),
  REMEDIES("further remedies"),
  DIAGNOSER("the diagnoser"),
  PICTURE("the picture"),
  REPORT("the report"),
  PLANT_TEXT("the plant's text"),
  LOG("the rest of the log");

  private final String title;

  OpenPart(String title) {
    this.title = title;
  }

  /** Returns its name in a list. */
  public String title() {
    return title;
  }

  /** Says that a limit has kept it out of a report. */
  public String leftOut(LimitException limit) {
    return "It leaves out " + title + ": " + limit.getMessage() + ".";
  }

  /** Says that a report has not waited for it, and which command does. */
  public String tooLarge(String command) {
    return "It leaves out %s, which would take too long; see 'fdi %s'.".formatted(title, command);
  }
}
