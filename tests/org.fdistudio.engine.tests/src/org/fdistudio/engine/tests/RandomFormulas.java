package org.fdistudio.engine.tests;

import java.util.List;

/** The text of formulas over some atoms, fully parenthesized. */
final class RandomFormulas {
  private final Dice dice;
  private final List<String> atoms;
  private final List<String> clocks;

  RandomFormulas(Dice dice, List<String> atoms, List<String> clocks) {
    this.dice = dice;
    this.atoms = atoms;
    this.clocks = clocks;
  }

  String delay(int most) {
    boolean clocked = !clocks.isEmpty() && dice.oneIn(3);
    return clocked ? dice.between(0, 2) + " " + dice.pick(clocks) : "" + dice.between(0, most);
  }

  String pattern(String condition) {
    return switch (dice.between(0, 3)) {
      case 0 -> "ExactDel(" + condition + ", " + dice.between(0, 3) + ")";
      case 1 -> "BoundDel(" + condition + ", " + delay(4) + ")";
      case 2 -> "FiniteDel(" + condition + ", " + delay(4) + ")";
      default -> "FiniteDel(" + condition + ")";
    };
  }

  String past(int depth) {
    return formula(depth, List.of(), List.of());
  }

  String linear(int depth) {
    return formula(depth, List.of("observed"), List.of());
  }

  String epistemic(int depth, List<String> alarms) {
    return formula(depth, List.of("observed", "knows", "knows", "knows"), alarms);
  }

  /** With no further operators, the formula looks at the past alone. */
  private String formula(int depth, List<String> further, List<String> alarms) {
    if (depth == 0) {
      return dice.pick(!alarms.isEmpty() && dice.oneIn(3) ? alarms : atoms);
    }
    boolean future = !further.isEmpty() && dice.oneIn(2);
    String p = formula(depth - 1, further, alarms);
    if (dice.oneIn(3)) {
      String op = dice.pick("and", "or", "=>", "<=>", future ? "until" : "since");
      return "(" + p + " " + op + " " + formula(dice.between(0, depth - 1), further, alarms) + ")";
    }
    boolean plain = further.isEmpty() || !dice.oneIn(3);
    return "(" + (plain ? prefix(future) : dice.pick(further)) + " " + p + ")";
  }

  private String prefix(boolean future) {
    String span = future ? dice.pick("eventually", "always") : dice.pick("once", "historically");
    String shift = future ? "next" : "previous";
    return switch (dice.between(0, 5)) {
      case 0 -> dice.oneIn(2) ? shift : shift + "[" + dice.between(0, 2) + "]";
      case 1, 2 -> span;
      case 3 -> span + "[<=" + delay(2) + "]";
      case 4 -> "rises";
      default -> "not";
    };
  }
}
