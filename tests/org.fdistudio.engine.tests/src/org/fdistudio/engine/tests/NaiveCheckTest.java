package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.NaiveDiagnoser;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Observation;
import org.junit.jupiter.api.Test;

/** Diagnosability, synthesis and monitoring, against the definitions. */
class NaiveCheckTest {
  @Test
  void verdictsAndWorstDelaysAgree() {
    Set<Object> covered =
        Sample.each(
            200,
            (sample, options) -> {
              List<Object> met = new ArrayList<>();
              for (Outcome outcome : sample.analysis(options).check()) {
                var decided = (Outcome.Decided) outcome;
                Alarm alarm = decided.alarm();
                assertEquals(sample.naive().verdict(alarm), decided.verdict(), alarm.name());
                assertEquals(sample.naive().worstDelay(alarm), decided.worstDelay(), alarm.name());
                met.addAll(List.of(List.of(alarm.kind(), decided.verdict()), decided.worstDelay()));
              }
              return met;
            });
    for (Alarm.Kind kind : Alarm.Kind.values()) {
      for (Verdict verdict :
          List.of(Verdict.SYSTEM, Verdict.TRACE, Verdict.NEVER, Verdict.VACUOUS)) {
        Sample.assertCovers(covered, List.of(kind, verdict));
      }
    }
    Sample.assertCovers(
        covered, WorstDelay.None.UNBOUNDED, new WorstDelay.Steps(0), new WorstDelay.Steps(1));
  }

  @Test
  void theDiagnoserIsMinimalAndItAndTheMonitorSayWhatIsKnown() {
    Set<Object> covered =
        Sample.each(
            60,
            (sample, options) -> {
              NaiveDiagnoser naive = sample.naive().diagnoser();
              Analysis analysis = sample.analysis(options);
              Diagnoser diagnoser = analysis.synthesize();
              assertEquals(
                  naive.minimalSize(), List.of(diagnoser.states(), diagnoser.transitions()));
              return followLogs(new Dice(sample.seed()), naive, diagnoser, analysis);
            });
    Sample.assertCovers(covered, Knowledge.YES, Knowledge.NO, Knowledge.UNKNOWN);
  }

  private static Set<Knowledge> followLogs(
      Dice dice, NaiveDiagnoser naive, Diagnoser diagnoser, Analysis analysis) {
    Set<Knowledge> said = EnumSet.noneOf(Knowledge.class);
    Monitor monitor = analysis.monitor();
    Monitor replay = analysis.monitor(Programs.of(diagnoser));
    for (int log = 0; log < 5; log++) {
      monitor.reset();
      replay.reset();
      for (int step = 0, truth = 0, state = 0; step < 12; step++) {
        said.addAll(naive.verdicts(truth));
        assertEquals(naive.verdicts(truth), diagnoser.verdicts(state));
        assertEquals(naive.verdicts(truth), monitor.verdicts());
        assertEquals(naive.verdicts(truth), replay.verdicts());
        assertEquals(List.copyOf(naive.edges(truth).keySet()), monitor.expected());
        if (!diagnoser.observations().isEmpty()) {
          boolean expected = !naive.edges(truth).isEmpty() && !dice.oneIn(5);
          Observation next = dice.pick(expected ? monitor.expected() : diagnoser.observations());
          assertEquals(naive.edges(truth).containsKey(next), monitor.observe(next));
          if (naive.edges(truth).containsKey(next)) {
            truth = naive.edges(truth).get(next);
            state = diagnoser.step(state, next);
            replay.observe(next);
          } else {
            assertEquals(Diagnoser.UNEXPECTED, diagnoser.step(state, next));
          }
        }
      }
    }
    return said;
  }

  /** Each pattern asks at least as much as the next, and more time never hurts the last three. */
  @Test
  void thePatternsAreOrdered() {
    Set<Object> covered =
        Sample.each(
            30,
            (sample, options) -> {
              Alarm alarm = sample.problem().alarms().get(0);
              var delay = Optional.of(Delay.steps((int) (sample.seed() % 3)));
              var longer = Optional.of(Delay.steps(delay.get().count() + 1));
              List<Alarm> chain =
                  List.of(
                      alarm.withPattern(Alarm.Kind.EXACT, delay),
                      alarm.withPattern(Alarm.Kind.BOUND, delay),
                      alarm.withPattern(Alarm.Kind.BOUND, longer),
                      alarm.withPattern(Alarm.Kind.FINITE, longer),
                      alarm.withPattern(Alarm.Kind.FINITE, Optional.empty()));
              List<Verdict> strength =
                  List.of(Verdict.VACUOUS, Verdict.NEVER, Verdict.TRACE, Verdict.SYSTEM);
              List<Integer> ranks =
                  check(sample, options, chain).stream()
                      .map(o -> strength.indexOf(o.verdict()))
                      .toList();
              assertEquals(ranks.stream().sorted().toList(), ranks);
              assertEquals(ranks.get(0) == 0, ranks.get(4) == 0);
              return List.of(ranks.get(0) < ranks.get(4));
            });
    Sample.assertCovers(covered, true, false);
  }

  /** The paper's reading of classical diagnosability: some bound works for {@code once β}. */
  @Test
  void theWorstDelayIsTheLeastBoundOnOnce() {
    Set<Object> covered =
        Sample.each(
            25,
            (sample, options) -> {
              Expr once = Exprs.once(sample.problem().alarms().get(0).condition());
              Alarm finite = Alarm.finite("Once", once, Source.NONE);
              WorstDelay worst = check(sample, options, List.of(finite)).get(0).worstDelay();
              int least =
                  worst instanceof WorstDelay.Steps steps ? steps.count() : Integer.MAX_VALUE;
              for (int delay = 0; delay < 4; delay++) {
                Alarm bound = finite.withPattern(Alarm.Kind.BOUND, Optional.of(Delay.steps(delay)));
                assertEquals(
                    delay >= least,
                    check(sample, options, List.of(bound)).get(0).verdict() == Verdict.SYSTEM);
              }
              return List.of(least < 4);
            });
    Sample.assertCovers(covered, true, false);
  }

  private static List<Outcome.Decided> check(Sample sample, Options options, List<Alarm> alarms) {
    return new Analysis(sample.problem().withAlarms(alarms), options)
        .check().stream().map(Outcome.Decided.class::cast).toList();
  }
}
