package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.model.InputException;
import org.fdistudio.model.result.Verification.Nondeterminism;
import org.fdistudio.model.run.Observation;
import org.junit.jupiter.api.Test;

/** Determinism is judged over all values of the sensors' types. */
class DeterminismTest {
  private static final String METER =
      """
      plant Meter {
        observable tick
        var x: -1000000000..1000000000 = 0
        var y: -1000000000..1000000000 = 0
        sensor level = x
        sensor limit = y
        on tick
      }
      """;

  private static Optional<Nondeterminism> flaw(String plant, String members) {
    Texts.Diagnosed loaded = Texts.of(plant, "").loadWith("diagnoser D {\n" + members + "\n}");
    Options options = Options.DEFAULT.withEngine(Options.Engine.EXPLICIT);
    return new Analysis(loaded.problem(), options).verify(loaded.diagnoser()).nondeterminism();
  }

  private static String each(int count, String pattern, String separator) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i))
        .collect(Collectors.joining(separator));
  }

  @Test
  void fiftySensorsAreNotEnumerated() {
    String plant =
        "plant Wide { observable tick  on tick "
            + each(50, "var v#: bool = false  sensor s# = v#", "\n")
            + " }";
    String count = "def high = " + each(50, "(if s# then 1 else 0)", " + ") + "\n";
    String rules =
        "initial state Calm { on tick, _ when high > 25 -> Loud  on tick, _ when %s }\n state Loud { on tick, _ }";
    assertEquals(Optional.empty(), flaw(plant, count + rules.formatted("high <= 25")));
    Nondeterminism overlap =
        flaw(plant, count + rules.formatted("high <= 25 or " + each(50, "s#", " and ")))
            .orElseThrow();
    assertEquals(Collections.nCopies(50, 1), overlap.observations().get(0).readings());
    Nondeterminism gap = flaw(plant, count + rules.formatted("high < 25")).orElseThrow();
    assertEquals(25, Collections.frequency(gap.observations().get(0).readings(), 1));
  }

  @Test
  void oneValueInTwoBillionIsFound() {
    Nondeterminism gap =
        flaw(METER, "on tick, _ when level < 123456789  on tick, _ when level > 123456789")
            .orElseThrow();
    assertEquals(123456789, gap.observations().get(0).readings().get(0));
    assertTrue(
        gap.message().endsWith("no transition applies, and there is no `otherwise`"),
        gap.message());
  }

  @Test
  void twoWideSensorsCanBeCompared() {
    String rules =
        "var over: bool = false  on tick, _ when level > limit do over := true  on tick, _ when %s do over := false";
    assertEquals(Optional.empty(), flaw(METER, rules.formatted("level <= limit")));
    assertEquals(Optional.empty(), flaw(METER, rules.formatted("limit > level or level == limit")));
    List<Integer> readings =
        flaw(METER, rules.formatted("level < limit"))
            .orElseThrow()
            .observations()
            .get(0)
            .readings();
    assertEquals(readings.get(0), readings.get(1));
  }

  @Test
  void transitionsMayOverlapIfTheyAgree() {
    assertEquals(
        Optional.empty(),
        flaw(
            METER,
            "initial state A { on tick when level > 0 -> B  on tick -> B }  state B  otherwise stay"));
    assertEquals(
        "in A, on tick with level = 1, limit = -1000000000, it can go to B (line 3) and to A (line 4)",
        flaw(
                METER,
                "initial state A { on tick when level == 1 -> B\n on tick }  state B  otherwise stay")
            .orElseThrow()
            .message());
  }

  @Test
  void aCounterThatOverflowsIsShownWithAShortestWay() {
    Nondeterminism overflow =
        flaw(METER, "var n: 0..3 = 0  on tick do n := n + 1  otherwise stay").orElseThrow();
    assertEquals(4, overflow.observations().size());
    assertTrue(
        overflow.message().endsWith("n becomes 4, outside its range 0..3"), overflow.message());
  }

  @Test
  void aStateThatNothingReachesIsNotJudged() {
    assertEquals(Optional.empty(), flaw(METER, "initial state A { on tick, _ }  state Unused"));
  }

  @Test
  void thereIsOneInitialState() {
    assertEquals(
        List.of(),
        flaw(METER, "initial state A  initial state B  otherwise stay")
            .orElseThrow()
            .observations());
    assertEquals(
        "n has more than one initial value",
        flaw(METER, "var n: 0..1 = any  otherwise stay").orElseThrow().message());
  }

  @Test
  void aDivisionByZeroIsAnErrorOnlyWhereItIsEvaluated() {
    assertEquals(
        Optional.empty(),
        flaw(METER, "on tick when level != 7 and 10 / (level - 7) > 1  otherwise stay"));
    var error =
        assertThrows(
            InputException.class,
            () -> flaw(METER, "on tick when 10 / (level - 7) > 99 and false  otherwise stay"));
    assertEquals("division-by-zero", error.diagnostics().get(0).code());
  }

  @Test
  void replayingALogStopsWhereTheDiagnoserHasNoSuccessor() {
    Texts.Diagnosed loaded =
        Texts.of(METER, "").loadWith("diagnoser D { on tick when level == 0 }");
    Monitor monitor = new Analysis(loaded.problem(), Options.DEFAULT).monitor(loaded.diagnoser());
    assertTrue(monitor.observe(new Observation(0, List.of(0, 0))));
    assertThrows(InputException.class, () -> monitor.observe(new Observation(0, List.of(1, 0))));
  }
}
