package org.fdistudio.codegen.tests;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded plant that takes commands, and a specification with recovery rules for it. */
final class RandomRules {
  private final Random random;

  RandomRules(long seed) {
    random = new Random(seed);
  }

  String plant() {
    var text =
        new StringBuilder(
            """
            enum Mode { Low, Mid, High }
            plant P {
              observable tick, c0, c1, c2
              hidden drift
              fault f
              var x: 0..2 = %s
              var on_line: bool = false
              var bad: bool = false
              sensor level = (if bad then (x + 1) %% 3 else x) - 1
              sensor mode = if level < 0 then Low else if on_line then High else Mid
              on f when not bad do bad := true
              on tick
            """
                .formatted(pick("0", "any 0..1")));
    for (String event : new String[] {"tick", "drift", "c0", "c1", "c2", "c0", "c1", "c2"}) {
      text.append(
          "  on %s when %s do %s\n"
              .formatted(
                  event,
                  pick("true", "x < 2", "x > 0", "on_line", "not on_line", "bad or x == 1"),
                  pick("x := (x + 1) % 3", "x := 0", "on_line := not on_line", "bad := false")));
    }
    return text + "}\n";
  }

  String specification() {
    return """
        assume at most 2 faults
        calibrate level = scale 0.5
        alarm Ever = FiniteDel(f) trace
        alarm Now = ExactDel(bad, 0) trace
        alarm Lately = BoundDel(on_line, 1 tick) trace
        """
        + IntStream.range(0, 4).mapToObj(this::rule).collect(Collectors.joining());
  }

  private String rule(int number) {
    String commands =
        IntStream.rangeClosed(0, random.nextInt(3))
            .mapToObj(i -> "c" + random.nextInt(3))
            .collect(Collectors.joining(", "));
    return "recovery R%d = %s when %s%s%s\n"
        .formatted(
            number,
            commands,
            atom(),
            pick("", " and " + atom(), " or " + atom()),
            pick("", " within 0 tick", " within 1 tick", " within 3 tick", " within 2 drift"));
  }

  private String atom() {
    return pick(
        "Ever",
        "Now",
        "not Now",
        "Lately",
        "level == 0",
        "abs(level) > 0",
        "level / 2 < 0",
        "mode == High",
        "mode != Low");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
