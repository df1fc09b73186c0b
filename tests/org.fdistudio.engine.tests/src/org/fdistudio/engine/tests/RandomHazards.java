package org.fdistudio.engine.tests;

import java.util.List;

/** Small control problems, in which faults drive a level up until commands bring it down. */
final class RandomHazards {
  private static final String PLANT =
      """
      plant Hazard {
        observable tick, shut, vent
        fault leak, spike, jam
        var level: 0..%1$d = %2$s
        var leaking: bool = false
        var jammed: bool = false
        var closed: bool = false
        sensor high = level >= %3$d%4$s
        on leak when not leaking do leaking := true
        on jam when not jammed do jammed := true
        on spike when %5$s do level := min(%1$d, level + 1)
        on tick when leaking and not closed do level := %6$s
        on tick when closed or not leaking do level := max(0, level - 1)
        on shut when %7$s do closed := not jammed
        on vent when %8$s do level := max(0, level - 1), closed := %9$s
      }
      """;

  private RandomHazards() {}

  /** Returns the problem of a seed. */
  static Texts texts(long seed) {
    var dice = new Dice(seed);
    int top = dice.between(3, 5);
    String rise = "min(" + top + ", level + 1)";
    String plant =
        PLANT.formatted(
            top,
            dice.pick("0", "0", "any 0..1"),
            dice.between(1, 2),
            dice.pick("", "", " and not jammed"),
            dice.pick("true", "level == 0"),
            dice.pick(rise, "any level.." + rise),
            dice.pick("true", "not closed", "level > 1"),
            dice.pick("true", "level > 0", "closed"),
            dice.pick("closed", "closed", "false"));
    var text = new StringBuilder(dice.pick("", "clock tick\n", "clock tick\n"));
    text.append(dice.pick("", "assume always eventually tick\n", "assume always eventually tick\n"))
        .append(dice.oneIn(6) ? "assume always (leak => eventually shut)\n" : "")
        .append("assume at most " + dice.pick("1 fault", "1 fault", "2 faults") + "\n")
        .append("alarm A0 = FiniteDel(leak) trace\n")
        .append(
            "alarm A1 = "
                + dice.pick("FiniteDel(leak or spike)", "BoundDel(spike, 1)")
                + " trace\n");
    for (int i = dice.pick(List.of(0, 1, 1, 1, 2)); i > 0; i--) {
      text.append(
              "recovery R"
                  + i
                  + " = "
                  + dice.pick("shut", "shut", "vent", "shut, vent", "vent, shut"))
          .append(" when " + dice.pick("A0", "A1", "high", "high", "A0 or high", "A1 and not A0"))
          .append(dice.oneIn(4) ? "\n" : " within " + dice.between(0, 3) + " tick\n");
    }
    text.append("feared F0 = level == " + top + "\n")
        .append(
            "feared F1 = " + dice.pick("closed and not leaking", "level > 2 and once jam") + "\n")
        .append(
            "property q = always ("
                + dice.pick("shut => knows once leak", "A0 => eventually shut")
                + ")\n");
    return Texts.of(plant, text.toString());
  }
}
