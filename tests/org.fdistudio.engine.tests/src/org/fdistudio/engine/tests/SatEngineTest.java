package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Magnified;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.result.WorstTicks;
import org.fdistudio.model.run.Run;
import org.junit.jupiter.api.Test;

/** The SAT engine against the definitions. It may leave an alarm open, but only a few. */
class SatEngineTest {
  private static final Options SAT = Options.DEFAULT.withEngine(Options.Engine.SAT);
  private static final String OPEN = "open";

  /** With work that counts so many times, it soon gives up what it will not decide. */
  private static final int IMPATIENCE = 6;

  private static Set<Object> compare(
      int seeds, Function<Long, Texts> texts, BiFunction<Problem, Long, Problem> change) {
    List<Outcome> all = new ArrayList<>();
    List<Long> open = new ArrayList<>();
    Set<Object> covered =
        Sample.each(
            seeds,
            texts,
            change,
            List.of(Options.Engine.SAT),
            (sample, exact) -> {
              List<Object> met = new ArrayList<>();
              for (Outcome outcome :
                  Magnified.analysis(sample.problem(), SAT, IMPATIENCE).check()) {
                all.add(outcome);
                if (outcome instanceof Outcome.Decided decided) {
                  met.addAll(compare(sample, decided));
                  if (decided.worstDelay() == WorstDelay.None.NOT_COMPUTED) {
                    open.add(sample.seed());
                  }
                } else {
                  open.add(sample.seed());
                }
              }
              return met;
            });
    assertTrue(10 * open.size() <= all.size(), "left open at the seeds " + open);
    return covered;
  }

  private static List<Object> compare(Sample sample, Outcome.Decided found) {
    Alarm alarm = found.alarm();
    Verdict right = sample.naive().verdict(alarm);
    assertEquals(right.fails() ? Verdict.TRACE_OR_NEVER : right, found.verdict(), alarm.name());
    compare(sample.naive().worstDelay(alarm), found.worstDelay());
    assertEquals(
        sample.problem().instrumentation().clock(), found.worstTicks().map(WorstTicks::clock));
    found
        .worstTicks()
        .ifPresent(w -> compare(sample.naive().worstDelay(alarm, w.clock().event()), w.ticks()));
    return List.of(
        List.of(alarm.kind(), found.verdict()),
        List.of(alarm.phase().isPresent(), found.verdict()),
        found.worstDelay(),
        found.worstTicks().map(WorstTicks::ticks));
  }

  private static void compare(WorstDelay right, WorstDelay found) {
    if (found != WorstDelay.None.NOT_COMPUTED) {
      assertEquals(right, found);
    }
  }

  private static Texts plants(long seed) {
    return seed % 3 == 2 ? SampledPlants.withOneFault(seed) : RandomProblems.texts(seed);
  }

  @Test
  void patternsWithHiddenStepsAndAssumptions() {
    Set<Object> covered = compare(60, RandomProblems::texts, (problem, seed) -> problem);
    for (Alarm.Kind kind : Alarm.Kind.values()) {
      for (Verdict verdict : List.of(Verdict.SYSTEM, Verdict.TRACE_OR_NEVER, Verdict.VACUOUS)) {
        Sample.assertCovers(covered, List.of(kind, verdict));
      }
    }
    Sample.assertCovers(covered, new WorstDelay.Steps(0), new WorstDelay.Steps(1));
  }

  @Test
  void faultsWithConditionsAndBudgets() {
    Set<Object> covered = compare(30, SatEngineTest::plants, RandomMeanings::withFaults);
    Sample.assertCovers(covered, List.of(false, Verdict.SYSTEM), List.of(false, Verdict.VACUOUS));
  }

  @Test
  void phasesAndClocks() {
    Set<Object> covered = compare(40, SatEngineTest::plants, RandomMeanings::withPhasesAndClock);
    Sample.assertCovers(
        covered,
        List.of(true, Verdict.SYSTEM),
        List.of(true, Verdict.TRACE_OR_NEVER),
        List.of(true, Verdict.VACUOUS),
        Optional.of(new WorstDelay.Steps(1)));
  }

  @Test
  void relationalPlantsWithDeadEndsAndFairness() {
    Set<Object> covered = compare(60, RandomConstraints::texts, RandomConstraints::constrained);
    for (Verdict verdict : List.of(Verdict.SYSTEM, Verdict.TRACE_OR_NEVER, Verdict.VACUOUS)) {
      Sample.assertCovers(covered, List.of(false, verdict));
    }
  }

  @Test
  void errorsAndWarningsAreThoseOfTheExplicitEngine() {
    List<Object> met = new ArrayList<>();
    Sample.eachSeed(
        60,
        seed -> seed % 2 == 0 ? RandomConstraints.texts(seed) : RandomProblems.texts(seed),
        (seed, texts) -> {
          Problem problem =
              seed % 2 == 0
                  ? RandomConstraints.constrained(texts.load(), seed)
                  : RandomMeanings.withFaults(texts.load(), seed);
          List<List<Object>> found = findings(Magnified.analysis(problem, SAT, IMPATIENCE));
          if (found.stream().anyMatch(one -> one.contains("warning-left-open"))) {
            met.add(OPEN);
          } else {
            Options explicit = Options.DEFAULT.withEngine(Options.Engine.EXPLICIT);
            assertEquals(findings(new Analysis(problem, explicit)), found);
            found.forEach(one -> met.add(one.get(0)));
          }
        });
    assertTrue(Collections.frequency(met, OPEN) <= met.size() / 10, met.toString());
    Sample.assertCovers(
        Set.copyOf(met),
        "error",
        "dead-end",
        "deadlock",
        "event-never-fires",
        "fault-assumed-away");
  }

  private static List<List<Object>> findings(Analysis analysis) {
    try {
      return analysis.warnings().stream()
          .map(one -> List.of(one.code(), one.source(), one.run().map(Run::length)))
          .toList();
    } catch (InputException e) {
      Diagnostic error = e.diagnostics().get(0);
      return List.of(List.of("error", error.run().map(Run::length)));
    }
  }
}
