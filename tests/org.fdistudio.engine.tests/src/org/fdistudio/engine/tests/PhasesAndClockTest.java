package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.result.WorstDelay;
import org.junit.jupiter.api.Test;

/** Alarms that are owed only in a phase, and delays by a clock, against the definitions. */
class PhasesAndClockTest {
  private static Set<Object> each(
      int count, List<Options.Engine> engines, BiFunction<Sample, Options, Collection<?>> test) {
    return Sample.each(
        count,
        PhasesAndClockTest::texts,
        (problem, seed) ->
            seed % 2 == 0 ? problem : RandomMeanings.withPhasesAndClock(problem, seed),
        engines,
        test);
  }

  private static Texts texts(long seed) {
    if (seed % 2 == 0) {
      return PhasedPlants.texts(seed);
    }
    return seed % 8 == 7 ? SampledPlants.withOneFault(seed) : RandomProblems.texts(seed);
  }

  @Test
  void verdictsAndWorstDelaysAgree() {
    Set<Object> covered =
        each(
            50,
            Sample.ENGINES,
            (sample, options) -> {
              sample.compareVerdicts(SharedTwinTest.magnified(sample, options));
              return sample.compareVerdicts(sample.analysis(options));
            });
    for (Alarm.Kind kind : List.of(Alarm.Kind.BOUND, Alarm.Kind.FINITE)) {
      for (Verdict verdict :
          List.of(Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, Verdict.VACUOUS)) {
        Sample.assertCovers(covered, List.of(kind, true, verdict));
      }
    }
    Sample.assertCovers(
        covered,
        List.of(new WorstDelay.Steps(0), true),
        List.of(new WorstDelay.Steps(1), true),
        List.of(new WorstDelay.Steps(1), false),
        List.of(WorstDelay.None.UNBOUNDED, false));
  }

  @Test
  void theSharedTwinAgrees() {
    Set<Object> covered =
        each(
            40,
            List.of(Options.Engine.SYMBOLIC),
            (sample, options) ->
                Sample.portfolio(sample.problem(), options.engine())
                    .run(runs -> SharedTwinTest.compare(sample, runs)));
    for (String method : List.of("miss", "at once", "by state", "walk", "imitated")) {
      Sample.assertCovers(covered, method + " true", method + " false");
    }
  }

  @Test
  void aDiagnoserIsCompleteIfItMissesNothingThatIsOwed() {
    Set<Object> covered =
        each(
            14,
            Sample.ENGINES,
            (sample, options) -> {
              Analysis analysis = sample.analysis(options);
              assertEquals(
                  sample.problem().alarms().stream()
                      .filter(alarm -> alarm.system() && sample.naive().verdict(alarm).fails())
                      .toList(),
                  analysis.unrealizable().stream().map(Outcome::alarm).toList());
              Diagnoser diagnoser = analysis.synthesize();
              List<Object> met = new ArrayList<>();
              for (int alarm = 0; alarm < sample.problem().alarms().size(); alarm++) {
                DiagnoserProgram program =
                    Programs.flipped(diagnoser, diagnoser.states() - 1, alarm);
                Verification.AlarmResult result = analysis.verify(program).alarms().get(alarm);
                assertEquals(
                    sample.naive().claims(program, result.alarm()), NaiveVerifyTest.claims(result));
                met.add(
                    List.of(
                        result.alarm().system(),
                        result.complete().holds(),
                        result.maximal().holds()));
              }
              return met;
            });
    for (boolean system : List.of(true, false)) {
      Sample.assertCovers(covered, List.of(system, true, false), List.of(system, false, false));
    }
  }

  @Test
  void everyRemedyGivesSystem() {
    Sample.assertCovers(
        each(14, Sample.ENGINES, NaiveAdviceTest::checkRemedies),
        Remedy.ChangePattern.class,
        Remedy.Observe.class,
        Remedy.AcceptTrace.class);
  }
}
