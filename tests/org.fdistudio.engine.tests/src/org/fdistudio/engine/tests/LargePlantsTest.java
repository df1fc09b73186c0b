package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants that cannot be listed, where the shortcuts of the symbolic engine come into play. */
class LargePlantsTest {
  /** Three counters that carry into each other, so that the last state is 10⁹ steps away. */
  private static final String ODOMETER =
      """
      component Wheel(event tick, turns: bool) {
        var n: 0..999 = 0
        def carries = turns and n == 999
        on tick do n := if turns then (n + 1) %% 1000 else n
      }
      plant Odometer {
        observable tick, ring
        instance low = Wheel(tick, true)
        instance middle = Wheel(tick, low.carries)
        instance high = Wheel(tick, middle.carries)
        %s
      }
      """;

  /** A shortcut that fails to apply would otherwise run for days. */
  private static final Options SYMBOLIC =
      Options.DEFAULT.withEngine(Options.Engine.SYMBOLIC).withTimeout(Duration.ofMinutes(5));

  private static Analysis analysis(String plant, String specification) {
    return new Analysis(Texts.of(plant, specification).load(), SYMBOLIC);
  }

  @Test
  void warnsOfJustWhatNeverHappensWithoutExploringAll() {
    String bell =
        """
        observable jam
        var even: 0..3 = 0
        on ring when middle.n == 9 do even := 2 - even
        on jam when even == 1
        """;
    List<Diagnostic> warnings = analysis(ODOMETER.formatted(bell), "").warnings();
    assertEquals(1, warnings.size(), warnings::toString);
    assertTrue(warnings.get(0).message().contains("jam"), warnings::toString);
  }

  @Test
  void findsAShortestRunToADistantError() {
    String bell = "var rung: 0..9 = 0  on ring do rung := middle.n";
    InputException error =
        assertThrows(InputException.class, analysis(ODOMETER.formatted(bell), "")::warnings);
    assertEquals(10_000, error.diagnostics().get(0).run().orElseThrow().length());
  }

  @Test
  void countsAllStatesWhereTheSurveyDidNot() {
    String plant = ODOMETER.replace("999", "29").replace("1000", "30").formatted("on ring");
    assertEquals(BigInteger.valueOf(27_000), analysis(plant, "").stats().states());
  }

  @ParameterizedTest
  @ValueSource(strings = {"FiniteDel(slip)", "BoundDel(slip, 2 ring)"})
  void roughWaitsLetHiddenTimeMeetFairness(String pattern) {
    Analysis analysis =
        analysis(
            """
            plant Pendulum {
              observable ring
              hidden swing
              fault slip
              var left: bool = true
              on swing do left := not left
              initial state Sound { on slip -> Slipped }
              state Slipped { on ring when false }
            }
            """,
            "assume always eventually left  assume always eventually not left  alarm A = "
                + pattern);
    assertEquals(Verdict.NEVER, ((Outcome.Decided) analysis.check().get(0)).verdict());
  }

  @Test
  void synthesisIgnoresWhatNothingReads() {
    Diagnoser diagnoser = analysis(ODOMETER.formatted("on ring"), "").synthesize();
    assertEquals(List.of(1, 2), List.of(diagnoser.states(), diagnoser.transitions()));
  }

  @Test
  void addsAndComparesWideIntegers() {
    Analysis analysis =
        analysis(
            """
            plant Tanks {
              observable pour
              fault spill
              var a: 0..1000000000 = any
              var b: 0..1000000000 = any
              initially a + b == 1000000000
              sensor short = a + b < 1000000000
              on pour do a := b, b := a
              on spill when a > b do a := b
            }
            """,
            "alarm Spilt = FiniteDel(spill)");
    // Every split of the whole, and every level below a half in both.
    assertEquals(BigInteger.valueOf(1_500_000_001), analysis.stats().states());
    Outcome.Decided outcome = (Outcome.Decided) analysis.check().get(0);
    assertEquals(new WorstDelay.Steps(0), outcome.worstDelay());
  }

  @Test
  void bringsTogetherWhatIsDeclaredApart() {
    int pairs = 60;
    var plant =
        new StringBuilder(
            """
            component Lever { var up: bool = any }
            component Lamp(up: bool) { var lit: bool = any  initially lit == up }
            plant Panel {
              observable tick
              on tick
            """);
    IntStream.range(0, pairs).forEach(i -> plant.append("instance a" + i + " = Lever\n"));
    IntStream.range(0, pairs)
        .forEach(i -> plant.append("instance b" + i + " = Lamp(a" + i + ".up)\n"));
    assertEquals(BigInteger.TWO.pow(pairs), analysis(plant + "}", "").stats().states());
  }

  /** With one fault, the runs of the first can be listed and those of the others cannot. */
  @ParameterizedTest
  @CsvSource({"0, 2", "any, 2", "any, 20"})
  void autoDecidesWhatHasTooManyStatesToList(String noise, int levels) {
    var plant =
        new StringBuilder(
            """
            component Cell(event poll) {
              fault fail
              var noise: 0..%d = %s
              var broken: bool = false
              var shown: bool = false
              sensor alert = shown
              on fail when not broken do broken := true, noise := any
              on poll do shown := broken
            }
            plant Rack {
              observable poll
            """
                .formatted(levels - 1, noise));
    IntStream.range(0, 26).forEach(i -> plant.append("instance c" + i + " = Cell(poll)\n"));
    Problem problem =
        Texts.of(plant + "}", "assume at most 1 fault  alarm A = FiniteDel(c7.fail)").load();
    var analysis = new Analysis(problem, SYMBOLIC.withEngine(Options.Engine.AUTO));
    assertEquals(new WorstDelay.Steps(1), ((Outcome.Decided) analysis.check().get(0)).worstDelay());
    // One for each cell that may have failed, and one for none.
    assertEquals(27, analysis.synthesize().states());
  }

  @Test
  void stopsInsideAnOperation() {
    Problem problem =
        Texts.of(
                """
                plant Factors {
                  observable tick
                  var a: 0..1000000000 = any
                  var b: 0..1000000000 = any
                  on tick when a * b > 999999999
                }
                """,
                "")
            .load();
    int[] polls = {0};
    var analysis = new Analysis(problem, SYMBOLIC.watchedBy(() -> ++polls[0] > 10, text -> {}));
    assertEquals(
        LimitException.Kind.CANCELLED, assertThrows(LimitException.class, analysis::stats).kind());
  }

  @Test
  void refusesARegisterThatIsTooLong() {
    Analysis analysis =
        analysis(
            "plant P { observable tick  on tick }",
            "alarm Late = FiniteDel(previous[100000] tick)");
    assertEquals(LimitException.Kind.SIZE, ((Outcome.Undecided) analysis.check().get(0)).limit());
  }
}
