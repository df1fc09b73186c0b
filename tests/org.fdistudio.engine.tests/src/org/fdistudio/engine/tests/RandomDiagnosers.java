package org.fdistudio.engine.tests;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;

/** The text of a diagnoser as somebody might write it by hand, mistakes included. */
final class RandomDiagnosers {
  private final Dice dice;
  private final List<String> events = new ArrayList<>();
  private final List<String> tests = new ArrayList<>(List.of("n == 0", "n < 2"));
  private final List<String> values =
      new ArrayList<>(List.of("0", "(n + 1) % 3", "min(2, n + 1)", "2 - n", "any n..n"));

  private RandomDiagnosers(long seed, Problem problem) {
    dice = new Dice(-1 - seed);
    problem
        .view()
        .events()
        .forEach(e -> events.add(problem.plant().events().get(e).name().written()));
    if (problem.plant().synchronous() || !problem.view().sensors().isEmpty()) {
      events.add("_");
    }
    for (Sensor sensor : problem.view().sensors()) {
      String name = sensor.name().written();
      if (sensor.type() instanceof Type.Range) {
        tests.addAll(
            List.of(name + " < n", name + " % 2 == 0", name + " != 0 and n / " + name + " >= 0"));
        values.addAll(List.of("abs(" + name + ")", "(n - " + name + ") % 3"));
      } else {
        String test = sensor.type() instanceof Type.Bool ? name : name + " == Mid";
        tests.addAll(List.of(test, test, test + " => n == 1"));
        values.add("if " + test + " then 2 else n");
      }
    }
  }

  static String text(long seed, Problem problem) {
    return new RandomDiagnosers(seed, problem).text(problem.alarms());
  }

  private String text(List<Alarm> alarms) {
    var text =
        new StringBuilder(
            "diagnoser ByHand {\n  var n: 0..2 = " + (dice.oneIn(40) ? "any" : "0") + "\n");
    for (int state = 0; state < 3; state++) {
      text.append((state == 0 || dice.oneIn(60) ? "  initial" : " ") + " state D" + state + " {\n");
      events.stream()
          .filter(event -> !dice.oneIn(3))
          .forEach(event -> text.append(transitions(event)));
      text.append("  }\n");
    }
    text.append(dice.oneIn(15) ? "" : dice.pick("  otherwise stay\n", "  otherwise -> D1\n"));
    for (Alarm alarm : alarms) {
      text.append("  alarm " + alarm.name() + " = ")
          .append(
              dice.pick("false", "true", "D2", "not D0", "n == 2", "D1 or n == 1", "D1 and n > 0"))
          .append(dice.pick("\n", "\n", " clear D0\n", " clear D0 and n == 2\n"));
    }
    return text + "}\n";
  }

  private String transitions(String event) {
    String guard = "(" + dice.pick(tests) + ")";
    String other = dice.oneIn(12) ? "(" + dice.pick(tests) + ")" : "not " + guard;
    return transition(event, guard) + (dice.oneIn(4) ? "" : transition(event, other));
  }

  private String transition(String event, String guard) {
    String value = dice.oneIn(50) ? dice.pick("n + 1", "any n..1") : dice.pick(values);
    return "    on "
        + event
        + " when "
        + guard
        + (dice.oneIn(2) ? " do n := " + value : "")
        + " -> D"
        + dice.between(0, 2)
        + "\n";
  }
}
