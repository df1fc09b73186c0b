package org.fdistudio.tasks.analysis;

import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.Verification;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;

/** Checks a given diagnoser against the alarms, the properties and the feared events. */
public final class VerifyTask {
  private VerifyTask() {}

  /** Verifies a diagnoser that the study has loaded. */
  public static Result<Verification> run(Study study, DiagnoserProgram diagnoser, Options options) {
    Problem problem = study.problem();
    return study.run(
        options,
        run -> {
          run.enter(Phase.VERIFYING);
          Verification found =
              run.attempt(
                  analysis -> analysis.verify(diagnoser),
                  limit ->
                      new Verification(Optional.empty(), List.of(), List.of(), Optional.of(limit)));
          found.stopped().ifPresent(run::reached);
          if (isDeterminismOpen(found)) {
            run.leftOpen(OpenPart.DETERMINISM);
          }
          run.leftOpen(FindingWords.undecided(problem, found));
          run.warn(Analysis::warnings);
          if (isDeterminismOpen(found)) {
            run.leftOpen(OpenPart.WARNINGS);
          } else if (found.nondeterminism().isEmpty()) {
            warnOfClaims(run, problem, diagnoser);
          }
          String summary = SummaryWords.of(problem, diagnoser, found);
          return run.result(found, Grade.of(found.holds()), summary);
        });
  }

  private static void warnOfClaims(TaskRun run, Problem problem, DiagnoserProgram diagnoser) {
    if (!problem.safety().rules().isEmpty()) {
      run.warn(analysis -> analysis.warningsOnRules(diagnoser));
    }
    if (!problem.properties().isEmpty()) {
      run.warn(analysis -> analysis.warningsOnProperties(diagnoser));
    }
  }

  /**
   * Tells whether a limit came before any result, and so perhaps before determinism was decided.
   */
  public static boolean isDeterminismOpen(Verification found) {
    return found.stopped().isPresent()
        && found.nondeterminism().isEmpty()
        && found.alarms().isEmpty()
        && found.properties().isEmpty()
        && found.prevention().equals(Prevention.NONE);
  }
}
