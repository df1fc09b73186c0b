package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.engine.tests.naive.NaiveProgram;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.result.Verification.AlarmResult;
import org.junit.jupiter.api.Test;

/** The verification of diagnosers, against the definitions and the paper's theorems. */
class NaiveVerifyTest {
  @Test
  void synthesizedDiagnosersAreCorrectAndMaximalAndCompleteWhereRealizable() {
    Set<Object> covered =
        Sample.each(
            30,
            (sample, options) -> {
              Analysis analysis = sample.analysis(options);
              Verification verification = analysis.verify(Programs.of(analysis.synthesize()));
              assertEquals(Optional.empty(), verification.nondeterminism());
              assertEquals(3, verification.alarms().size());
              for (AlarmResult result : verification.alarms()) {
                boolean realizable =
                    !result.alarm().system() || !sample.naive().verdict(result.alarm()).fails();
                assertEquals(List.of(true, realizable, true), claims(result));
              }
              for (PropertyResult result : verification.properties()) {
                assertEquals(
                    sample.naive().holds(result.property().formula()), result.finding().holds());
              }
              return verification.alarms().stream().map(AlarmResult::holds).toList();
            });
    Sample.assertCovers(covered, true, false);
  }

  @Test
  void aFlippedOutputIsCaught() {
    Set<Object> covered =
        Sample.each(
            30,
            (sample, options) -> {
              Analysis analysis = sample.analysis(options);
              Diagnoser diagnoser = analysis.synthesize();
              if (diagnoser.transitions() == 0) {
                return List.of();
              }
              var dice = new Dice(sample.seed());
              int state = diagnoser.edges().target(dice.between(0, diagnoser.transitions() - 1));
              int alarm = dice.between(0, 2);
              DiagnoserProgram program = Programs.flipped(diagnoser, state, alarm);
              AlarmResult result = analysis.verify(program).alarms().get(alarm);
              boolean dropped = diagnoser.verdict(state, alarm) == Knowledge.YES;
              assertEquals(dropped, result.correct().holds());
              assertEquals(!dropped, result.maximal().holds());
              Counterexample shown =
                  (dropped ? result.maximal() : result.correct()).counterexample().orElseThrow();
              assertEquals(state, shown.diagnoserStates().get(shown.position()).get(0));
              assertEquals(sample.naive().claims(program, result.alarm()), claims(result));
              return List.of(dropped);
            });
    Sample.assertCovers(covered, true, false);
  }

  @Test
  void handWrittenDiagnosersAgree() {
    Set<Object> covered =
        Sample.each(
            50,
            (sample, options) -> {
              String text = RandomDiagnosers.text(sample.seed(), sample.problem());
              Texts.Diagnosed loaded = sample.texts().loadWith(text);
              DiagnoserProgram program = loaded.diagnoser();
              Verification verification = new Analysis(loaded.problem(), options).verify(program);
              assertEquals(
                  new NaiveProgram(loaded.problem(), program).nondeterministicAfter(),
                  verification.nondeterminism().stream()
                      .mapToInt(n -> n.observations().size())
                      .findAny(),
                  text);
              var naive = new NaiveChecker(loaded.problem());
              List<Object> met =
                  new ArrayList<>(List.of(verification.nondeterminism().isPresent()));
              for (AlarmResult result : verification.alarms()) {
                assertEquals(
                    naive.claims(program, result.alarm()),
                    claims(result),
                    result.alarm().name() + " of " + text);
                met.add(claims(result));
              }
              for (PropertyResult result : verification.properties()) {
                assertEquals(
                    naive.holds(program, result.property().formula()),
                    result.finding().holds(),
                    text);
              }
              return met;
            });
    Sample.assertCovers(
        covered,
        true,
        false,
        List.of(true, true, true),
        List.of(true, false, false),
        List.of(false, true, true),
        List.of(false, true, false),
        List.of(false, false, true));
  }

  static List<Boolean> claims(AlarmResult result) {
    List<Finding> findings = List.of(result.correct(), result.complete(), result.maximal());
    for (Finding finding : findings) {
      assertEquals(finding.holds(), finding.counterexample().isEmpty());
      finding
          .counterexample()
          .ifPresent(c -> assertEquals(c.run().states().size(), c.diagnoserStates().size()));
    }
    return findings.stream().map(Finding::holds).toList();
  }
}
