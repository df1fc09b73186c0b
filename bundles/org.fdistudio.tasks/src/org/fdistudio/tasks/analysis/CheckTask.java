package org.fdistudio.tasks.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.run.Run;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phase;
import org.fdistudio.words.VerdictWords;

/** Decides each alarm's diagnosability, and looks further into one that fails. */
public final class CheckTask {
  private CheckTask() {}

  /**
   * Checks every alarm that no earlier check of the study has decided. The listener gets each
   * outcome, those too, as soon as it is there and in any order.
   */
  public static Result<List<Outcome>> run(
      Study study, Consumer<Outcome> listener, Options options) {
    return study.run(
        options,
        run -> {
          List<Outcome> outcomes = check(study, run, listener);
          return run.result(outcomes, Grade.of(outcomes), VerdictWords.summary(outcomes));
        });
  }

  static List<Outcome> check(Study study, TaskRun run, Consumer<Outcome> listener) {
    Problem problem = study.problem();
    Map<String, Outcome> known = new ConcurrentHashMap<>();
    Runnable count = run.enter(Phase.CHECKING, problem.alarms().size());
    Consumer<Outcome> keep =
        outcome -> {
          known.put(outcome.alarm().name(), outcome);
          if (outcome instanceof Outcome.Decided decided) {
            study.decided().put(decided.alarm().name(), decided);
            count.run();
          }
          listener.accept(outcome);
        };
    List.copyOf(study.decided().values()).stream()
        .filter(outcome -> suits(outcome, run.options()))
        .forEach(keep);
    List<Alarm> open =
        problem.alarms().stream().filter(alarm -> !known.containsKey(alarm.name())).toList();
    if (known.isEmpty() || !open.isEmpty()) {
      run.attempt(
              whole ->
                  (known.isEmpty() ? whole : new Analysis(problem.withAlarms(open), run.options()))
                      .check(keep),
              limit -> undecided(open, limit))
          .forEach(outcome -> known.putIfAbsent(outcome.alarm().name(), outcome));
    }
    List<Outcome> outcomes =
        problem.alarms().stream().map(alarm -> known.get(alarm.name())).toList();
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Undecided cut) {
        run.reached(new LimitException(cut.limit(), cut.reason()));
        run.leftOpen(List.of(cut.alarm().name()));
      }
    }
    run.warnIfNoAlarms();
    run.warn(Analysis::warnings);
    run.warn(analysis -> analysis.warnings(outcomes));
    return outcomes;
  }

  /** Tells whether an earlier outcome is as exact as some options ask. */
  static boolean suits(Outcome.Decided outcome, Options options) {
    return !options.exact() || outcome.isExact();
  }

  private static List<Outcome> undecided(List<Alarm> alarms, LimitException limit) {
    return alarms.stream()
        .<Outcome>map(alarm -> new Outcome.Undecided(alarm, limit.kind(), limit.getMessage()))
        .toList();
  }

  /** Checks one alarm, with no search for warnings. It throws at a limit. */
  public static Outcome.Decided decide(Study study, Alarm alarm, Options options) {
    Outcome outcome =
        study.problem().alarms().equals(List.of(alarm))
            ? study.run(options, run -> run.analysis().check().get(0))
            : decide(Study.of(study.problem().withAlarms(List.of(alarm))), alarm, options);
    if (outcome instanceof Outcome.Undecided cut) {
      throw new LimitException(cut.limit(), cut.reason());
    }
    return (Outcome.Decided) outcome;
  }

  /**
   * Searches for remedies, in what the check explored. The alarm of an isolation table's row is
   * declared nowhere, so it gets only those that add a line to the specification.
   */
  public static Remedies remedies(Study study, Outcome.Decided failed, Options options) {
    Alarm alarm = failed.alarm();
    if (study.problem().alarms().contains(alarm)) {
      return study.run(options, run -> remedies(run, failed));
    }
    Remedies all = remedies(Study.of(study.problem().withAlarms(List.of(alarm))), failed, options);
    List<Remedy> lines =
        all.found().stream()
            .filter(remedy -> remedy instanceof Remedy.Assume || remedy instanceof Remedy.Observe)
            .toList();
    return new Remedies(alarm, lines, all.complete());
  }

  static Remedies remedies(TaskRun run, Outcome.Decided failed) {
    run.enter(Phase.REMEDIES);
    return run.attempt(
        analysis -> analysis.remedies(failed),
        limit -> new Remedies(failed.alarm(), List.of(), false));
  }

  /**
   * Returns a run that ends where an alarm is raised in time, if one does. It throws at a limit.
   */
  public static Optional<Run> raisingRun(Study study, Alarm alarm, Options options) {
    return study.run(options, run -> run.analysis().raisingRun(alarm));
  }
}
