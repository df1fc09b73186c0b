package org.fdistudio.lang.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Shows how an array, or a line of several clauses, is written, where the parser is stuck in one.
 */
final class Forms {
  private static final String ONE_INDEX =
      "an array has one index; for two, make an array of instances that each hold an array";

  /** By the token before and the token at which the parser is stuck. */
  private static final Map<String, String> BY_NEIGHBOURS =
      Map.of(
          "] [", ONE_INDEX,
          "in fault", "to range over the faults, write 'in faults'",
          "system while", "'while' and its condition come before 'system'",
          "trace while", "'while' and its condition come before 'trace'",
          "maximal while", "'while' and its condition come before 'maximal'");

  /** By what is expected and the token at which the parser is stuck. */
  private static final Map<String, String> BY_EXPECTATION =
      Map.of(
          "']' ,",
          ONE_INDEX,
          "')' in",
          "only 'all', 'some', 'count' and 'sum' take a binder, as in some(i in 1..3: open[i])",
          "'=' [",
          "only an event, a variable, a def, a sensor, an instance, a condition or an alarm can be an array",
          Mistake.MEMBER + " [",
          "only an event, a variable, a def, a sensor or an instance can be an array",
          Mistake.MEMBER + " monitor",
          "a monitor can stand only in a diagnoser",
          Mistake.MEMBER + " rate",
          "a fault's rate comes before its condition, as in 'fault dead rate 2e-6 = Dead'",
          Mistake.DECLARATION + " rate",
          "a fault's rate comes before its condition, as in 'fault dead rate 2e-6 = Dead'");

  private Forms() {}

  /**
   * Returns the message for a slip that is known.
   *
   * @param rules those of the grammar that the parser is in, the innermost first
   */
  static Optional<String> advice(List<String> rules, String expected, String before, String found) {
    return Optional.ofNullable(BY_NEIGHBOURS.get(before + " " + found))
        .or(() -> Optional.ofNullable(BY_EXPECTATION.get(expected + " " + found)))
        .or(() -> Optional.ofNullable(within(rules, expected, before, found)));
  }

  private static String within(List<String> rules, String expected, String before, String found) {
    boolean wantsName = expected.equals(Mistake.NAME);
    if (rules.contains("IndexDecl")
        && (expected.equals("'in'")
            || (wantsName && before.equals("[") && found.matches("[0-9]+")))) {
      return "an array is declared with the name of its index and a range, as in [i in 1..3]";
    } else if (wantsName
        && rules.contains("Clock")
        && rules.contains("Word")
        && !rules.contains("Reference")) {
      return "a clock's period needs a unit, as in 'clock tick = 0.5 s'";
    } else if (wantsName && rules.contains("Ticks") && !before.equals(".")) {
      return "'within' counts the steps of an event, as in 'within 2 tick'";
    }
    return rules.indexOf("Calibrate") == 0 ? inCalibration(expected, found) : null;
  }

  private static String inCalibration(String expected, String found) {
    if (found.equals("<=")) {
      return "bands are written with '<' alone, and a number on a threshold belongs above it";
    }
    return expected.equals(Mistake.EXPRESSION)
        ? "a calibration has bands, as in 'Low < 8.0 < High', or a scale, as in 'scale 0.1 offset -4'"
        : null;
  }
}
