package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Verdict;
import org.junit.jupiter.api.Test;

/** Faults with a condition, and budgets for classes of faults, against the definitions. */
class FaultMeaningsTest {
  private static final List<Options.Engine> SYMBOLIC = List.of(Options.Engine.SYMBOLIC);

  private static Set<Object> each(
      int count, List<Options.Engine> engines, BiFunction<Sample, Options, Collection<?>> test) {
    return Sample.each(
        count,
        seed -> seed % 4 == 3 ? SampledPlants.withOneFault(seed) : RandomProblems.texts(seed),
        RandomMeanings::withFaults,
        engines,
        test);
  }

  @Test
  void verdictsAndDiagnosersAgree() {
    Set<Object> covered =
        each(
            60,
            Sample.ENGINES,
            (sample, options) -> {
              Analysis analysis = sample.analysis(options);
              Diagnoser diagnoser = analysis.synthesize();
              assertEquals(
                  sample.naive().diagnoser().minimalSize(),
                  List.of(diagnoser.states(), diagnoser.transitions()));
              sample.compareVerdicts(SharedTwinTest.magnified(sample, options));
              return sample.compareVerdicts(analysis);
            });
    Sample.assertCovers(covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, Verdict.VACUOUS);
  }

  @Test
  void theIsolationTableAgrees() {
    Set<Object> covered =
        each(
            25,
            Sample.ENGINES,
            (sample, options) -> {
              NaiveAdviceTest.compareIsolation(sample, SharedTwinTest.magnified(sample, options));
              return NaiveAdviceTest.compareIsolation(sample, sample.analysis(options));
            });
    Sample.assertCovers(covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, true, false, 0, 1);
  }

  @Test
  void theSharedTwinAgrees() {
    Set<Object> covered =
        each(
            100,
            SYMBOLIC,
            (sample, options) ->
                Sample.portfolio(sample.problem(), options.engine())
                    .run(
                        runs -> {
                          SharedTwinTest.compare(sample, runs);
                          return SharedTwinTest.compareConfusions(sample.naive(), runs);
                        }));
    for (SharedTwin.Among among : SharedTwin.Among.values()) {
      Sample.assertCovers(
          covered, List.of(among, Optional.of(true)), List.of(among, Optional.of(false)));
    }
  }

  @Test
  void theOnlyWarningOnSuchFaultsIsThatTheAssumptionsRemoveThem() {
    Set<Object> covered =
        each(
            30,
            Sample.ENGINES,
            (sample, options) -> {
              Problem problem = sample.problem();
              Plant plant = problem.plant();
              var free = new NaiveChecker(problem.withAssumptions(List.of()));
              List<Object> met = new ArrayList<>();
              for (int fault : plant.faultsWithCondition()) {
                String name = " " + plant.events().get(fault).name();
                boolean removed =
                    free.somewhere(plant.occurrence(fault))
                        && !sample.naive().somewhere(plant.occurrence(fault));
                assertEquals(
                    removed ? List.of("fault-assumed-away") : List.of(),
                    sample.analysis(options).warnings().stream()
                        .filter(warning -> warning.message().contains(name))
                        .map(warning -> warning.code())
                        .toList());
                met.add(removed);
              }
              return met;
            });
    Sample.assertCovers(covered, true, false);
  }
}
