package org.fdistudio.tasks.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.run.Run;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phase;
import org.fdistudio.words.RecoveryWords;
import org.fdistudio.words.SummaryWords;

/** Finds the minimal sets of faults that lead to each feared event. */
public final class CutSetsTask {
  private CutSetsTask() {}

  /**
   * Finds the sets. They are no requirement, so the result never fails.
   *
   * @param hours the length of the mission, for the probabilities
   */
  public static Result<FaultTrees> run(
      Study study, CutSets.Request request, Optional<BigDecimal> hours, Options options) {
    Problem problem = study.problem();
    return study.run(
        options,
        run -> {
          CutSets found = find(problem, run, request);
          run.leftOpen(
              problem.safety().feared().stream()
                  .skip(found.trees().size())
                  .map(RecoveryWords::title)
                  .toList());
          if (problem.safety().feared().isEmpty()) {
            run.warn(
                List.of(
                    Diagnostic.warning("no-feared", problem.source(), RecoveryWords.NO_FEARED)));
          }
          run.warn(Analysis::warnings);
          boolean whole = !found.blocked() && !found.trees().isEmpty();
          return run.result(
              new FaultTrees(problem, found, hours),
              whole ? Grade.HOLDS : Grade.WARNS,
              SummaryWords.of(problem, found));
        });
  }

  /** Finds the sets as a part of some task, and warns if the rules block. */
  static CutSets find(Problem problem, TaskRun run, CutSets.Request request) {
    run.enter(Phase.CUT_SETS);
    CutSets found =
        run.attempt(
            analysis -> analysis.cutSets(request),
            limit -> new CutSets(request, List.of(), Optional.empty(), Optional.of(limit)));
    found.stopped().ifPresent(run::reached);
    warnIfBlocked(problem, run, found);
    return found;
  }

  static void warnIfBlocked(Problem problem, TaskRun run, CutSets found) {
    if (found.blocked()) {
      Run stranded = found.unblocked().orElseThrow().counterexample().orElseThrow().run();
      Source rule = problem.safety().rules().get(0).source();
      run.warn(
          List.of(
              Diagnostic.warning("rules-block", rule, RecoveryWords.blockedCutSets(found.request()))
                  .withRun(stranded)));
    }
  }
}
