package org.fdistudio.engine.tests;

import java.util.List;

/**
 * Small problems like real ones: a level with faults, readings that are sampled with noise, a
 * budget of faults and many fairness assumptions.
 */
final class SampledPlants {
  private static final List<String> FAULTS = List.of("tank.f", "tank.g", "probe.off");
  private static final List<String> FACTS =
      List.of("tick", "sample", "go", "tank.level == 0", "tank.level > 0", "tank.Ok", "tank.creep");

  private SampledPlants() {}

  static Texts texts(long seed) {
    return texts(seed, true);
  }

  /** Returns a problem whose beliefs are few enough for many questions to the naive checker. */
  static Texts withOneFault(long seed) {
    return texts(seed, false);
  }

  private static Texts texts(long seed, boolean twoFaults) {
    var dice = new Dice(seed);
    String plant =
        """
        %splant Sampled {
          %s tick
          observable sample, go
          instance tank = Tank(tick, go)
          instance probe = Probe(%s, tank.level)
        }
        """
            .formatted(
                dice.oneIn(10) ? "synchronous " : "",
                dice.oneIn(4) ? "hidden" : "observable",
                dice.pick("tick", "tick", "sample"));
    return Texts.of(tank(dice) + probe(dice) + plant, specification(dice, twoFaults));
  }

  private static String tank(Dice dice) {
    return """
        component Tank(event tick, event go) {
          fault f, g
          hidden creep
          var level: 0..2 = %s
          sensor flag = %s
          on tick do level := %s
          on go %s
          on creep when %s
          initial state Ok { on f -> Bad  %s }
          state Bad { %s }
        }
        """
        .formatted(
            dice.pick("0", "0", "1", "any 0..1"),
            dice.pick("false", "false", "level == 2", "Bad and level == 0"),
            dice.pick(
                "level",
                "if Bad then max(0, level - 1) else level",
                "if Bad then level else min(2, level + 1)",
                "(level + 1) % 3"),
            dice.pick(
                "do level := 2",
                "when Ok do level := 0",
                "do level := if Bad then level else 2 - level"),
            dice.pick(
                "false",
                "level == 1 do level := 2",
                "Bad do level := 1",
                "level == 2 do level := any 0..1"),
            dice.pick("on g -> Bad", "on g do level := 0", "on g when level > 0 -> Bad"),
            dice.pick("", "", "on f", "on creep -> Ok"));
  }

  private static String probe(Dice dice) {
    return """
        component Probe(event sample, level: int) {
          fault off
          var r: 0..2 = %s
          def x = if Ok then level else %s
          sensor shown = %s
          on sample %s
          initial state Ok { on off -> Off }
          state Off
        }
        """
        .formatted(
            dice.pick("0", "0", "any 0..1"),
            dice.pick("0", "min(2, level + 1)"),
            dice.pick("r", "r > 0", "r > 1"),
            dice.pick(
                "do r := x",
                "do r := any x..min(2, x + 1)",
                "do r := any max(0, x - 1)..x",
                "when x > 0 do r := 2  on sample when x < 2 do r := 0",
                "when x > 0 do r := x  on sample"));
  }

  private static String specification(Dice dice, boolean twoFaults) {
    var text =
        new StringBuilder(
            "assume at most " + (dice.oneIn(3) && twoFaults ? "2 faults\n" : "1 fault\n"));
    for (int i = dice.pick(List.of(0, 1, 2, 4, 12)); i > 0; i--) {
      text.append(
          "assume always eventually ("
              + dice.pick("tick", "sample", "go")
              + " or "
              + dice.pick(FACTS)
              + ")\n");
    }
    for (int i = 0; i < 3; i++) {
      String condition =
          dice.pick(
              dice.pick(FAULTS),
              dice.pick(FAULTS),
              dice.pick(FAULTS) + " or " + dice.pick(FAULTS),
              "tank.Bad");
      String delay = dice.between(0, 2) + dice.pick("", " tick", " go");
      text.append(
          "alarm A"
              + i
              + " = "
              + dice.pick(
                  "FiniteDel(" + condition,
                  "FiniteDel(" + condition + ", " + delay,
                  "BoundDel(" + condition + ", " + delay)
              + ")\n");
    }
    return text.toString();
  }
}
