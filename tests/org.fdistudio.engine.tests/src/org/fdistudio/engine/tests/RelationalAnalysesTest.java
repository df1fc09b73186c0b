package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Magnified;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.NaiveLoop;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Verification.AlarmResult;
import org.junit.jupiter.api.Test;

/** The analyses that build on a check, on relational plants, against the definitions. */
class RelationalAnalysesTest {
  private static Set<Object> each(int count, BiFunction<Sample, Options, Collection<?>> test) {
    return Sample.each(
        count, RandomConstraints::texts, RandomConstraints::constrained, Sample.ENGINES, test);
  }

  /** A large weight splits the step into many stages, and calls the shared twin in. */
  private static Analysis analysis(Sample sample, Options options) {
    return Magnified.analysis(sample.problem(), options, sample.seed() % 2 == 0 ? 1 : 5_000);
  }

  @Test
  void isolation() {
    Sample.assertCovers(
        each(
            16,
            (sample, options) ->
                NaiveAdviceTest.compareIsolation(sample, analysis(sample, options))),
        Verdict.SYSTEM,
        Verdict.NEVER,
        true,
        false);
  }

  @Test
  void sensorSets() {
    Sample.assertCovers(each(12, NaiveAdviceTest::compareSensorSets), 1);
  }

  @Test
  void remedies() {
    Sample.assertCovers(each(12, NaiveAdviceTest::checkRemedies), Remedy.Observe.class);
  }

  @Test
  void aSynthesizedDiagnoserAndAFlippedOneAreVerified() {
    Set<Object> covered =
        each(
            12,
            (sample, options) -> {
              Analysis analysis = analysis(sample, options);
              Diagnoser diagnoser = analysis.synthesize();
              List<Object> met = new ArrayList<>();
              for (DiagnoserProgram program :
                  List.of(
                      Programs.of(diagnoser),
                      Programs.flipped(diagnoser, diagnoser.states() - 1, 0))) {
                for (AlarmResult result : analysis.verify(program).alarms()) {
                  assertEquals(
                      sample.naive().claims(program, result.alarm()),
                      List.of(
                          result.correct().holds(),
                          result.complete().holds(),
                          result.maximal().holds()));
                  met.add(result.holds());
                }
              }
              return met;
            });
    Sample.assertCovers(covered, true, false);
  }

  @Test
  void cutSetsAndFearedEvents() {
    Set<Object> covered =
        each(
            20,
            (sample, options) -> {
              Analysis analysis = analysis(sample, options);
              var naive = new NaiveLoop(sample.problem(), sample.naive(), Optional.empty());
              CutSets.Tree tree =
                  analysis
                      .cutSets(new CutSets.Request(OptionalInt.empty(), true, true))
                      .trees()
                      .get(0);
              assertEquals(
                  naive.withoutBudgets().cutSets(tree.feared().condition()),
                  tree.sets().stream()
                      .collect(
                          Collectors.toMap(s -> Set.copyOf(s.faults()), CutSets.CutSet::recurs)));
              assertEquals(
                  naive.prevents(tree.feared()),
                  analysis.validate(false).prevention().feared().get(0).prevented().holds());
              return tree.sets().stream().map(set -> set.faults().size()).toList();
            });
    Sample.assertCovers(covered, 0, 1);
  }
}
