package org.fdistudio.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The text of a small plant, and the paths that a specification can use. */
final class RandomPlant {
  final List<String> observable = new ArrayList<>();
  final List<String> hidden = new ArrayList<>();
  final List<String> faults = new ArrayList<>();
  final List<String> sensors = new ArrayList<>();
  final List<String> variables = new ArrayList<>();

  /** Boolean expressions over the state. */
  final List<String> facts = new ArrayList<>();

  private final Dice dice;
  private final StringBuilder text = new StringBuilder("enum Level { Low, Mid, High }\n");

  /** A kind of variable {@code v}; every update but the risky one stays in range. */
  private record Kind(
      String type, List<String> starts, List<String> tests, List<String> updates, String risky) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "bool",
              List.of("false", "true", "any"),
              List.of("@", "(not @)"),
              List.of("not v", "peer", "any", "true", "v != peer"),
              "1 / (if v then 0 else 1) == 1"),
          new Kind(
              "0..2",
              List.of("0", "1", "any 0..1"),
              List.of("(@ == 2)", "(@ < 1)", "(@ % 2 == 1)", "(@ != 0 and 2 / @ == 1)"),
              List.of("(v + 1) % 3", "min(2, v + 1)", "max(0, v - 1)", "any v..2", "2 - v"),
              "v + 1"),
          new Kind(
              "-2..1",
              List.of("-2", "0", "any -1..0"),
              List.of("(@ / 2 == -1)", "(@ % -2 == -1)", "(abs(@) > 1)", "(@ * @ <= 1 - @)"),
              List.of(
                  "-1 - v", "v / 2", "(v - 1) % -3", "any -1..abs(v) / 2", "max(-2, v * 2 - 1)"),
              "2 / v - 1"),
          new Kind(
              "Level",
              List.of("Low", "Level.Mid", "any"),
              List.of("(@ == Low)", "(@ != High)"),
              List.of("High", "Low", "any", "if v == Low then Mid else High"),
              "Mid"));

  RandomPlant(Dice dice) {
    this.dice = dice;
    int parts = dice.pick(List.of(1, 1, 2, 2, 2, 3));
    var body = new StringBuilder("  observable a, b, tick\n  hidden sync\n");
    observable.addAll(List.of("a", "b", "tick"));
    hidden.add("sync");
    for (int i = 0; i < parts; i++) {
      component(i, parts);
      body.append("  instance p" + i + " = Part" + i + "(")
          .append(dice.pick("a", "b", "tick") + ", " + dice.pick("a", "b", "tick", "sync"))
          .append(", p" + (i + 1) % parts + ".S" + dice.between(0, 1) + ")\n");
    }
    extras(body);
    text.append(dice.oneIn(6) ? "synchronous " : "").append("plant Random {\n" + body + "}\n");
  }

  String text() {
    return text.toString();
  }

  private void extras(StringBuilder body) {
    if (dice.oneIn(3)) {
      body.append("  on tick" + (dice.oneIn(2) ? " when " + dice.pick(facts) : "") + "\n");
    }
    if (dice.oneIn(6)) {
      body.append("  urgent " + dice.pick(dice.oneIn(2) ? hidden : observable) + "\n");
    }
    if (dice.oneIn(10)) {
      body.append("  initially p0.S0 or " + dice.pick(facts) + "\n");
    }
    for (int i = dice.pick(List.of(0, 0, 1, 1, 2)); i > 0; i--) {
      String fact = dice.pick(facts);
      String value =
          switch (dice.between(0, 4)) {
            case 0 -> variables.isEmpty() ? fact : dice.pick(variables);
            case 1 ->
                "(if " + fact + " then -1 else 0) + (if " + dice.pick(facts) + " then 1 else 0)";
            case 2 -> fact + dice.pick(" and ", " or ", " <=> ") + dice.pick(facts);
            default -> fact;
          };
      body.append("  sensor s" + i + " = " + value + "\n");
      sensors.add("s" + i);
    }
  }

  private void component(int index, int parts) {
    String path = "p" + index + ".";
    int states = dice.between(2, parts == 1 ? 6 : 5 - parts);
    text.append("component Part" + index + "(event x, event y, peer: bool) {\n")
        .append("  observable o\n  hidden u\n  fault f\n");
    observable.add(path + "o");
    hidden.add(path + "u");
    faults.add(path + "f");
    Optional<Kind> kind = dice.oneIn(parts + 1) ? Optional.of(dice.pick(KINDS)) : Optional.empty();
    if (kind.isPresent()) {
      text.append("  var v: " + kind.get().type + " = " + dice.pick(kind.get().starts) + "\n");
      variables.add(path + "v");
      kind.get().tests.forEach(test -> facts.add(test.replace("@", path + "v")));
    }
    // The states from `broken` on are entered by the fault, and mostly not left.
    int broken = dice.between(1, states - 1);
    for (int state = 0; state < states; state++) {
      facts.add(path + "S" + state);
      text.append(state == 0 || dice.oneIn(10) ? "  initial" : " ")
          .append(" state S" + state + " {");
      if (state == 0 || (state < broken && dice.oneIn(2))) {
        text.append("  on f -> S" + dice.between(broken, states - 1));
      }
      for (int i = dice.oneIn(14) ? 0 : dice.between(1, 3); i > 0; i--) {
        int target =
            state < broken ? dice.between(0, broken - 1) : dice.between(broken, states - 1);
        text.append(transition(kind) + " -> S" + (dice.oneIn(8) ? 0 : target));
      }
      text.append(" }\n");
    }
    text.append(dice.oneIn(5) ? transition(kind) + "\n}\n" : "}\n");
  }

  private String transition(Optional<Kind> kind) {
    String line = "  on " + dice.pick("x", "x", "y", "y", "o", "o", "u", "x, o");
    if (dice.oneIn(4)) {
      boolean own = kind.isPresent() && dice.oneIn(2);
      line += " when ";
      line += own ? dice.pick(kind.get().tests).replace("@", "v") : dice.pick("peer", "not peer");
    }
    if (kind.isPresent() && dice.oneIn(2)) {
      line += " do v := " + (dice.oneIn(30) ? kind.get().risky : dice.pick(kind.get().updates));
    }
    return line;
  }
}
