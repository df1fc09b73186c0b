package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.tasks.study.Study;
import picocli.CommandLine.Option;

/** The option that narrows a command to some alarms. */
final class AlarmOption {

  @Option(
      names = "--alarm",
      paramLabel = "NAME",
      description = "Only this alarm, or family of alarms. Repeatable.")
  private List<String> names = new ArrayList<>();

  boolean given() {
    return !names.isEmpty();
  }

  /** Returns the study of the chosen alarms. */
  Study narrow(Study study) {
    return study.only(names);
  }
}
