package org.fdistudio.tasks.analysis;

import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Validation;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;

/**
 * Checks the {@code expect} lines, the properties and the feared events, and finds how the alarms
 * relate.
 */
public final class ValidateTask {
  /** The relations grow with the square of the alarms, so past this they must be asked for. */
  private static final int FEW_ALARMS = 12;

  /** The advice of a search that a limit has kept from finding anything. */
  static final RecoveryAdvice NOT_SEARCHED = new RecoveryAdvice(List.of(), List.of(), false);

  private ValidateTask() {}

  /** Tells whether the relations are found for a person who has not asked for them. */
  public static boolean relatesByDefault(Problem problem) {
    return problem.alarms().size() <= FEW_ALARMS;
  }

  /** Validates a specification, which need not import a plant. */
  public static Result<Validation> run(Study study, boolean withRelations, Options options) {
    Problem problem = study.problem();
    return study.run(
        options,
        run -> {
          run.enter(Phase.VALIDATING);
          Validation found =
              run.attempt(
                  analysis -> analysis.validate(withRelations),
                  limit ->
                      new Validation(
                          List.of(), List.of(), List.of(), study.observer(), Optional.of(limit)));
          found.stopped().ifPresent(run::reached);
          run.leftOpen(FindingWords.undecided(problem, found));
          if (withRelations && found.stopped().isPresent()) {
            run.leftOpen(OpenPart.RELATIONS);
          }
          if (problem.hasPlant()) {
            run.warn(Analysis::warnings);
          }
          if (!problem.safety().rules().isEmpty()) {
            run.warn(Analysis::warningsOnRules);
          }
          if (!problem.properties().isEmpty()) {
            run.warn(Analysis::warningsOnProperties);
          }
          return run.result(found, Grade.of(found.holds()), SummaryWords.of(problem, found));
        });
  }

  /**
   * Searches, in what the validation explored, for the rules' margins and for rules to offer. The
   * study keeps what a complete search has found.
   */
  public static RecoveryAdvice advice(Study study, Options options) {
    if (study.problem().safety().feared().isEmpty()) {
      return RecoveryAdvice.NONE;
    }
    RecoveryAdvice advice =
        study.advice().orElseGet(() -> study.run(options, ValidateTask::search));
    if (advice.complete()) {
      study.keep(advice);
    }
    return advice;
  }

  private static RecoveryAdvice search(TaskRun run) {
    run.enter(Phase.ADVISING);
    return run.attempt(Analysis::recoveryAdvice, limit -> NOT_SEARCHED);
  }
}
