package org.fdistudio.tasks.analysis;

import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Verification;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;

/** Checks a given diagnoser against the alarms and the properties. */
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
          if (found.nondeterminism().isEmpty() && !problem.properties().isEmpty()) {
            if (isDeterminismOpen(found)) {
              run.leftOpen(OpenPart.WARNINGS);
            } else {
              run.warn(analysis -> analysis.warningsOnProperties(diagnoser));
            }
          }
          String summary = SummaryWords.of(problem, diagnoser, found);
          return run.result(found, Grade.of(found.holds()), summary);
        });
  }

  /**
   * Tells whether a limit came before any result, and so perhaps before determinism was decided.
   */
  public static boolean isDeterminismOpen(Verification found) {
    return found.stopped().isPresent()
        && found.nondeterminism().isEmpty()
        && found.alarms().isEmpty()
        && found.properties().isEmpty();
  }
}
