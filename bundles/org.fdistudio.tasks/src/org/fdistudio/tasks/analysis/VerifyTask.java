package org.fdistudio.tasks.analysis;

import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.result.Verification;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Grade;
import org.fdistudio.words.SummaryWords;

/** Checks a given diagnoser against the alarms and the properties. */
public final class VerifyTask {
  private VerifyTask() {}

  /** Verifies a diagnoser that the study has loaded. */
  public static Result<Verification> run(Study study, DiagnoserProgram diagnoser, Options options) {
    return study.run(
        options,
        run -> {
          Verification found =
              run.attempt(
                  analysis -> analysis.verify(diagnoser),
                  limit ->
                      new Verification(Optional.empty(), List.of(), List.of(), Optional.of(limit)));
          found.stopped().ifPresent(run::reached);
          run.leftOpen(FindingWords.undecided(study.problem(), found));
          run.warn(Analysis::warnings);
          return run.result(found, Grade.of(found.holds()), SummaryWords.of(diagnoser, found));
        });
  }
}
