package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification.AlarmResult;
import org.fdistudio.model.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a failed property, expectation or claim shows. */
class CounterexamplesTest {
  private static final String COIN =
      """
      plant Coin {
        hidden heads, tails
        observable tick, show
        initial state Tossing { on heads -> Heads  on tails -> Tails }
        state Heads { on tick  on show -> Shown }
        state Tails { on tick }
        state Shown { on tick }
      }
      """;

  private static final String PUMP =
      """
      plant Pump {
        fault wear
        observable tick, rattle
        initial state Good { on tick  on wear -> Worn }
        state Worn { on rattle }
      }
      """;

  private static Analysis analysis(Problem problem) {
    return new Analysis(problem, Options.DEFAULT);
  }

  private static List<String> events(Problem problem, Run run) {
    return run.events().stream()
        .map(e -> problem.plant().events().get(e).name().toString())
        .toList();
  }

  private static Counterexample ofProperty(Problem problem) {
    return analysis(problem)
        .validate(false)
        .properties()
        .get(0)
        .finding()
        .counterexample()
        .orElseThrow();
  }

  @Test
  void aFailedKnowsShowsTheRunThatCannotBeRuledOut() {
    Problem problem = Texts.of(COIN, "property p = always (tick and Heads => knows Heads)").load();
    Counterexample shown = ofProperty(problem);
    assertEquals(List.of("heads", "tick"), events(problem, shown.run()));
    assertEquals(2, shown.position());
    assertEquals(List.of("tails", "tick"), events(problem, shown.rivals().get(0).run()));
    assertEquals(List.of(2), shown.rivals().get(0).defeats());
  }

  @Test
  void soDoesOneBetweenObservations() {
    Problem problem = Texts.of(COIN, "property p = always (heads => knows not Tails)").load();
    assertEquals(List.of("tails"), events(problem, ofProperty(problem).rivals().get(0).run()));
  }

  @Test
  void whatIsKnownHasNoRival() {
    Problem problem = Texts.of(COIN, "property p = always not knows once heads").load();
    assertEquals(List.of("heads", "show"), events(problem, ofProperty(problem).run()));
    assertEquals(List.of(), ofProperty(problem).rivals());
  }

  @Test
  void anAlarmThatNeverComesHasALoopAndARival() {
    Problem problem =
        Texts.of(
                COIN,
                "alarm A = FiniteDel(heads) trace  property p = always (heads => eventually A)")
            .load();
    Counterexample shown = ofProperty(problem);
    assertTrue(shown.run().loop().isPresent());
    assertEquals("tails", events(problem, shown.rivals().get(0).run()).get(0));
  }

  @Test
  void aPropertyCanLookFarAhead() {
    Problem problem =
        Texts.of(
                PUMP,
                "property p = always (wear => next[500] tick)  property q = always (wear => next[500] rattle)")
            .load();
    List<PropertyResult> results = analysis(problem).validate(false).properties();
    Counterexample shown = results.get(0).finding().counterexample().orElseThrow();
    assertEquals(List.of(1, 501), List.of(shown.position(), shown.run().length()));
    assertTrue(results.get(1).finding().holds());
  }

  @Test
  void withNoPlantPositionZeroMayBeObservedOrNot() {
    Problem problem =
        new Texts(
                "",
                "proposition p  property seen = observed true  property unseen = not observed true"
                    + "  alarm First = ExactDel(not previous true, 0)  expect First possible")
            .load();
    Validation validation = analysis(problem).validate(false);
    assertEquals(
        List.of(false, false),
        validation.properties().stream().map(p -> p.finding().holds()).toList());
    assertTrue(validation.expectations().get(0).finding().holds());
  }

  @ParameterizedTest
  @CsvSource({
    "at most 1 fault, true, true",
    "at most 1 fault of f, true, false",
    "at most 1 fault of g, false, true",
    "at most 2 faults, false, false"
  })
  void withNoPlantBudgetsCountTheFaults(String budget, boolean firstOnce, boolean secondOnce) {
    String text =
        """
        proposition p, q
        fault f = p, g = q
        assume %s
        property firstOnce = always (f => next always not f)
        property secondOnce = always (g => next always not g)
        property soonSeen = eventually observed true
        """;
    Validation validation = analysis(new Texts("", text.formatted(budget)).load()).validate(false);
    assertEquals(
        List.of(firstOnce, secondOnce, false),
        validation.properties().stream().map(p -> p.finding().holds()).toList());
  }

  @Test
  void withNoPlantOnlyAMaximalAlarmIsImplied() {
    Problem problem =
        new Texts(
                "",
                "proposition p  alarm A = ExactDel(p, 1)  alarm B = FiniteDel(p)  expect A implies B")
            .load();
    Finding finding = analysis(problem).validate(false).expectations().get(0).finding();
    assertFalse(finding.holds());
    assertTrue(finding.note().startsWith("B would have to be maximal"), finding.note());
  }

  @ParameterizedTest
  @CsvSource({
    "system, 5000, true",
    "system, 5001, false",
    "trace, 5000, true",
    "trace, 5001, false"
  })
  void aLongDeadlineIsMetOrMissedByOneStep(String strength, int wait, boolean complete) {
    Texts.Diagnosed loaded =
        Texts.of(PUMP, "alarm A = FiniteDel(wear, 5000) " + strength)
            .loadWith(
                "diagnoser Slow { const WAIT = "
                    + wait
                    + "  var n: 0..WAIT = 0"
                    + "  on rattle do n := min(WAIT, n + 1)  otherwise stay  alarm A = n == WAIT }");
    AlarmResult result = analysis(loaded.problem()).verify(loaded.diagnoser()).alarms().get(0);
    assertEquals(
        List.of(true, complete, false),
        List.of(result.correct().holds(), result.complete().holds(), result.maximal().holds()));
    result
        .complete()
        .counterexample()
        .ifPresent(shown -> assertEquals(5000, shown.run().length() - shown.position()));
  }

  @Test
  void clearingAnAlarmTooEagerlyIsNotCorrect() {
    Texts.Diagnosed loaded =
        Texts.of(COIN, "alarm A = FiniteDel(heads) trace")
            .loadWith(
                "diagnoser Rash { initial state Open { on show -> Sure }  state Sure  otherwise stay  alarm A = Sure clear Open }");
    Finding correct =
        analysis(loaded.problem()).verify(loaded.diagnoser()).alarms().get(0).correct();
    assertEquals("It is cleared although once heads holds.", correct.note());
    assertEquals(
        List.of("heads", "tick"),
        events(loaded.problem(), correct.counterexample().orElseThrow().run()));
  }
}
