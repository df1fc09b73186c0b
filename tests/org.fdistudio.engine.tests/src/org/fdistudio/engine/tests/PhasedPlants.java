package org.fdistudio.engine.tests;

/**
 * Small problems like a mission: an error that grows with the clock, a reading that a burn may
 * blind, steps that take no time, and alarms for a phase.
 */
final class PhasedPlants {
  private PhasedPlants() {}

  static Texts texts(long seed) {
    var dice = new Dice(seed);
    return Texts.of(plant(dice), specification(dice));
  }

  private static String plant(Dice dice) {
    return """
        plant Craft {
          %s tick
          %s burn
          hidden chatter
          fault drift%s
          var burning: bool = %s
          var drifting: bool = false
          var error: 0..2 = 0
          sensor residual = %s
          on burn %s
          on drift %s do drifting := true
          on tick do error := if drifting then %s else 0
          on chatter %s
        }
        """
        .formatted(
            dice.oneIn(5) ? "hidden" : "observable",
            dice.oneIn(3) ? "hidden" : "observable",
            dice.pick("", "", ", large = error == 2"),
            dice.pick("false", "false", "any"),
            dice.pick("error == 2", "error == 2 and not burning", "error > 0 and not burning"),
            dice.pick(
                "do burning := not burning",
                "do burning := true",
                "do burning := not burning, error := 0"),
            dice.pick("when not drifting", "when not drifting", "when burning", ""),
            dice.pick("min(2, error + 1)", "min(2, error + 1)", "(error + 1) % 3"),
            dice.pick("", "", "when false", "when burning", "do drifting := false"));
  }

  private static String specification(Dice dice) {
    var text = new StringBuilder("clock " + dice.pick("tick", "tick", "chatter", "burn") + "\n");
    text.append(dice.oneIn(5) ? "" : "assume always eventually tick\n");
    text.append(dice.oneIn(4) ? "assume always eventually burn\n" : "");
    text.append(dice.oneIn(3) ? "assume at most 1 fault of drift\n" : "");
    for (int i = 0; i < 3; i++) {
      String delay = ", " + dice.between(0, 3) + dice.pick("", " tick", " tick");
      String condition = dice.pick("drift", "drifting", "drifting", "rises error == 1");
      text.append("alarm A" + i + " = ")
          .append(
              dice.oneIn(4)
                  ? "BoundDel(" + condition + delay
                  : "FiniteDel(" + condition + dice.pick("", delay))
          .append(")")
          .append(
              dice.pick(
                  "",
                  " while not burning",
                  " while not burning",
                  " while burning",
                  " while error < 2",
                  " while not once[<=1 tick] burn"))
          .append(dice.oneIn(4) ? " trace\n" : "\n");
    }
    return text.toString();
  }
}
