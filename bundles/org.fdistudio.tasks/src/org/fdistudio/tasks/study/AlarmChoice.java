package org.fdistudio.tasks.study;

import java.util.List;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.words.Phrases;

/** Some alarms, each given by its name or by that of its family. */
record AlarmChoice(List<String> names) {

  /** Returns the problem with the chosen alarms, and the claims that mention no others. */
  Problem narrow(Problem problem) {
    if (names.isEmpty()) {
      return problem;
    }
    for (String name : names) {
      if (problem.alarms().stream().noneMatch(alarm -> matches(alarm, name))) {
        throw unknown(problem, name);
      }
    }
    return new Problem(
        problem.plant(),
        problem.hasPlant(),
        problem.view(),
        problem.assumptions(),
        problem.alarms().stream().filter(this::chosen).toList(),
        problem.properties().stream()
            .filter(p -> !Exprs.contains(p.formula(), this::isOther))
            .toList(),
        problem.expectations().stream()
            .filter(e -> chosen(e.alarm()) && e.other().map(this::chosen).orElse(true))
            .toList(),
        problem.instrumentation(),
        problem.safety(),
        problem.files(),
        problem.source());
  }

  private boolean isOther(Expr expr) {
    return expr instanceof Expr.Raised raised && !chosen(raised.alarm());
  }

  private boolean chosen(Alarm alarm) {
    return names.stream().anyMatch(name -> matches(alarm, name));
  }

  private static boolean matches(Alarm alarm, String name) {
    return alarm.name().equals(name) || alarm.declaredName().equals(name);
  }

  private static InputException unknown(Problem problem, String name) {
    List<String> known = problem.alarms().stream().map(Alarm::declaredName).distinct().toList();
    return new InputException(
        "unknown-alarm",
        Source.ofFile(problem.source().file()),
        Phrases.unknown("alarm", name, known));
  }
}
