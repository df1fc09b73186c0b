package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.tasks.Specification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each part of the library does what its comment says, as properties that are model checked. */
class LibraryTest {
  private static final String NUMBER = "observable tick var x: 0..3 = 0 on tick do x := any ";

  @TempDir Path folder;

  private Problem load(String body, String lines) throws IOException {
    Files.writeString(
        folder.resolve("model.plant"),
        "import \"fdi:sensors.plant\" import \"fdi:actuators.plant\"\n"
            + ("enum Level { Low, Mid, High }\nplant P { " + body + " }"));
    Path file = Files.writeString(folder.resolve("spec.aslk"), "import \"model.plant\"\n" + lines);
    return Specification.open(file).problem();
  }

  /** Checks that some formulas hold at every position, and that each of others does at some. */
  private void assertBehaves(String body, List<String> always, List<String> possible)
      throws IOException {
    var lines = new StringBuilder();
    always.forEach(p -> lines.append("property `%s` = always (%s)\n".formatted(p, p)));
    possible.forEach(p -> lines.append("property `%s` = always not (%s)\n".formatted(p, p)));
    List<PropertyResult> results =
        new Analysis(load(body, lines.toString()), Options.DEFAULT).validate(false).properties();
    assertEquals(always.size() + possible.size(), results.size());
    assertEquals(
        always,
        results.stream().filter(r -> r.finding().holds()).map(r -> r.property().name()).toList());
  }

  @Test
  void aRelayFollowsItsCommandsUntilItSticks() throws IOException {
    assertBehaves(
        "observable shut, part instance k = Relay(shut, part, true)",
        List.of(
            "k.Ok => (k.closed <=> not (not shut since part))",
            "once k.stuck_open => not k.closed",
            "once k.stuck_closed => k.closed"),
        List.of("k.closed and not k.commanded", "shut and not k.closed"));
  }

  @Test
  void aValveCanLeakWhileItShowsClosed() throws IOException {
    assertBehaves(
        "observable up, down instance v = Valve(up, down, false)",
        List.of(
            "v.Ok => (v.passes <=> (not down since up))",
            "once v.stuck_open => v.opened and v.passes",
            "once v.stuck_closed => not v.passes",
            "once v.leak => v.passes and (v.opened <=> v.commanded)"),
        List.of("v.passes and not v.opened"));
  }

  @Test
  void aSensorOfAnyTypeSticksWhereItWas() throws IOException {
    assertBehaves(
        NUMBER
            + "def level = if x == 0 then Low else High instance n = StickingSensor(x + 4) "
            + "instance b = StickingSensor(x > 1) instance e = StickingSensor(level)",
        List.of(
            "n.Ok => n.out == x + 4",
            "once (n.stick and x == 2) => n.out == 6",
            "once (b.stick and x == 2) => b.out",
            "once (e.stick and x == 0) => e.out == Low"),
        List.of("n.out == 7 and x == 0", "not b.out and x == 3", "e.out == High and x == 0"));
  }

  @Test
  void aGlitchLastsUntilTheNextTickAndCanRecur() throws IOException {
    assertBehaves(
        "observable tick instance s = GlitchingSensor(tick, Low, High)",
        List.of("s.out == High <=> (not tick since s.glitch)"),
        List.of("s.glitch and previous once s.glitch"));
  }

  @Test
  void aSamplerHoldsItsReading() throws IOException {
    assertBehaves(
        NUMBER + "observable sample instance s = Sampler(sample, x, 1)",
        List.of(
            "not once sample => s.out == 1",
            "(not sample since (sample and x == 3)) => s.out == 3",
            "sample => s.out == x"),
        List.of("s.out == 3 and x == 0"));
  }

  @Test
  void aVoterMasksOneWrongReading() throws IOException {
    assertBehaves(
        NUMBER
            + "instance s[i in 1..3] = StickingSensor(x > 1) "
            + "instance v = Voter(s[1].out, s[2].out, s[3].out)",
        List.of(
            "count(i in 1..3: s[i].Stuck) <= 1 => (v.out <=> x > 1)",
            "v.unanimous <=> count(i in 1..3: s[i].out) % 3 == 0",
            "v.majority"),
        List.of("v.out and x == 0"));
  }

  @Test
  void aSensorDriftsEitherWay() throws IOException {
    assertBehaves(
        NUMBER + "instance a = DriftingSensor(tick, x, 2) instance b = DriftingSensor(tick, x, -2)",
        List.of(
            "once[<=0 tick] a.drift or not once a.drift => a.out == x",
            "once a.drift and not once[<=1 tick] a.drift => a.out == x + 2",
            "once b.drift and not once[<=1 tick] b.drift => b.out == x - 2"),
        List.of("a.out == x + 1", "b.out == x - 1"));
  }

  @Test
  void noiseStaysWithinItsBoundAndTheScale() throws IOException {
    assertBehaves(
        "observable sample hidden move var x: 0..9 = 0 on move do x := any "
            + "instance s = NoisySensor(sample, x, 1, 2, 6)",
        List.of(
            "sample and x >= 2 and x <= 6 => abs(s.out - x) <= 1",
            "sample and x >= 7 => s.out == 6",
            "sample and x <= 1 => s.out == 2"),
        List.of("sample and x == 4 and s.out == 3", "sample and x == 4 and s.out == 5"));
  }

  @Test
  void aTimerSamplesOnceInEveryPeriod() throws IOException {
    assertBehaves(
        "hidden tick observable sample instance t = SampleTimer(tick, sample, 2)",
        List.of("sample => next tick and next[2] tick and next[3] sample"),
        List.of("previous sample"));
  }

  @Test
  void aWrongNameListsTheFiles() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.plant"), "import \"fdi:pumps.plant\" plant P {}");
    String message =
        assertThrows(InputException.class, () -> Specification.open(file)).getMessage();
    assertTrue(message.contains("fdi:actuators.plant and fdi:sensors.plant"), message);
  }

  @Test
  void aFileOfTheUsersKeepsItsName() throws IOException {
    Path own = Files.writeString(folder.resolve("fdi:sensors.plant"), "const N = 1");
    assertTrue(load("observable tick on tick", "").files().contains(own.toString()));
  }
}
