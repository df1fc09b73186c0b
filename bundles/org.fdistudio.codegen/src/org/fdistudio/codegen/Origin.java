package org.fdistudio.codegen;

import java.nio.file.Path;
import java.util.List;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.words.Phrases;

/** What a generated file says of where it comes from. */
final class Origin {
  private Origin() {}

  /** Returns the lines that start a generated file. */
  static List<String> summary(Diagnoser diagnoser) {
    List<String> files = diagnoser.problem().files();
    String from = files.isEmpty() ? "" : " from " + Path.of(files.get(0)).getFileName();
    return List.of(
        Texts.line(Phrases.GENERATED + from + ". Do not edit: synthesize it again."),
        Texts.line(
            "The minimal diagnoser of "
                + diagnoser.problem().plant().name()
                + ": "
                + Phrases.count(diagnoser.states(), "state")
                + " and "
                + Phrases.count(diagnoser.transitions(), "transition")
                + "."));
  }

  /** Returns an alarm's pattern, and its description if it has one. */
  static String requirement(Plant plant, Alarm alarm) {
    String pattern = new ExprPrinter(plant).pattern(alarm);
    return alarm.description().isEmpty() ? pattern : pattern + ": " + alarm.description();
  }
}
