package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.synthesis.Synthesizer;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.junit.jupiter.api.Test;

/** What a synthesis reads off its beliefs in place of the twin plant, against the definitions. */
class EarlyBeliefsTest {
  private static boolean isRealizable(Sample sample, Alarm alarm) {
    return Set.of(Verdict.SYSTEM, Verdict.VACUOUS).contains(sample.naive().verdict(alarm));
  }

  private static boolean provesLearning(Runs runs, Alarm alarm) {
    try (Space space = runs.space(alarm.tau())) {
      Beliefs beliefs = space.beliefs();
      return beliefs.provesLearning(0, beliefs.expandAll());
    }
  }

  /** Where the condition goes on holding, the proof is not only sound but complete. */
  @Test
  void learningIsProvedExactlyWhereALastingConditionIsDiagnosable() {
    Set<Object> covered =
        Sample.each(
            100,
            (sample, options) -> {
              List<Object> met = new ArrayList<>();
              if (options.engine() == Options.Engine.EXPLICIT) {
                var portfolio = Sample.portfolio(sample.problem(), options.engine());
                for (Alarm given : sample.problem().alarms()) {
                  Alarm alarm = Alarm.finite("A", given.condition(), Source.NONE);
                  Alarm lasting = Alarm.finite("B", alarm.tau(), Source.NONE);
                  boolean proved = portfolio.run(runs -> provesLearning(runs, alarm));
                  assertEquals(isRealizable(sample, lasting), proved, given.name());
                  met.add(sample.naive().verdict(lasting));
                }
              }
              return met;
            });
    Sample.assertCovers(covered, Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER);
  }

  @Test
  void aSynthesisRefusesTheSameAlarmsAndBuildsTheSameDiagnoser() {
    Set<Object> covered =
        Sample.each(
            100,
            (sample, options) ->
                options.engine() == Options.Engine.EXPLICIT
                    ? synthesize(sample, options)
                    : Set.of());
    Sample.assertCovers(covered, "proved", "not proved", "given up");
  }

  private static List<String> synthesize(Sample sample, Options options) {
    Problem problem = sample.problem();
    Analysis analysis = sample.analysis(options);
    analysis.warnings();
    assertEquals(
        problem.alarms().stream().filter(a -> a.system() && !isRealizable(sample, a)).toList(),
        analysis.unrealizable().stream().map(Outcome::alarm).toList());
    Diagnoser diagnoser = analysis.synthesize();
    assertEquals(
        sample.naive().diagnoser().minimalSize(),
        List.of(diagnoser.states(), diagnoser.transitions()));
    var early =
        Sample.portfolio(problem, options.engine()).run(runs -> Synthesizer.early(problem, runs));
    return problem.alarms().stream()
        .filter(a -> a.system() && a.kind() == Alarm.Kind.FINITE && a.delay().isEmpty())
        .map(
            a -> early.map(b -> b.provedRealizable(a) ? "proved" : "not proved").orElse("given up"))
        .toList();
  }
}
