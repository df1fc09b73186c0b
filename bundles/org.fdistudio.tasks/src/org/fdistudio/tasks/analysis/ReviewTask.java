package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Stats;
import org.fdistudio.report.Report;
import org.fdistudio.report.Review;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import org.fdistudio.words.VerdictWords;

/**
 * Runs the analyses of a design review, and writes its page. The check takes as long as it needs.
 * Every other part has an allowance, past which it is left out and the page says so.
 */
public final class ReviewTask {
  /** A check that takes longer than this lengthens every allowance in proportion. */
  private static final double USUAL_CHECK_SECONDS = 8;

  /** The isolation table also gets what a quick check has left of its usual time. */
  private static final int ISOLATION_SECONDS = 12;

  private static final int SEARCH_SECONDS = 3;
  private static final int DETAIL_SECONDS = 2;

  private final Study study;
  private final TaskRun run;
  private final Map<OpenPart, String> leftOut = new EnumMap<>(OpenPart.class);
  private double patience = 1;

  private ReviewTask(Study study, TaskRun run) {
    this.study = study;
    this.run = run;
  }

  /**
   * Writes the page, and grades it as a check.
   *
   * @param version that of the tool, which the page names
   */
  public static Result<Review> run(
      Study study,
      Path file,
      boolean withRemedies,
      String version,
      OutputFiles output,
      Options options) {
    output.check(file);
    return study.run(
        options,
        run -> {
          var task = new ReviewTask(study, run);
          Review review = task.review(withRemedies, version);
          run.enter(Phase.WRITING);
          String page = Report.html(review, () -> task.allowance(DETAIL_SECONDS));
          output.write(file, out -> out.write(page));
          List<Outcome> outcomes = review.outcomes();
          return run.result(review, Grade.of(outcomes), VerdictWords.summary(outcomes));
        });
  }

  private Review review(boolean withRemedies, String version) {
    var stopwatch = new Stopwatch();
    List<Outcome> outcomes = CheckTask.check(study, run, outcome -> {});
    double checkSeconds = stopwatch.worked().toMillis() / 1000.0;
    patience = Math.max(1, checkSeconds / USUAL_CHECK_SECONDS);
    if (soFar().undecided().contains(OpenPart.WARNINGS.title())) {
      leaveOut(OpenPart.WARNINGS, "check");
    }
    if (!study.problem().properties().isEmpty()) {
      run.enter(Phase.WARNINGS);
      part(OpenPart.PROPERTY_WARNINGS, "validate", DETAIL_SECONDS, Analysis::warningsOnProperties)
          .ifPresent(run::warn);
    }
    FaultTable faults = faults(ISOLATION_SECONDS + Math.max(0, USUAL_CHECK_SECONDS - checkSeconds));
    run.enter(Phase.COUNTING);
    Optional<Stats> stats = part(OpenPart.SIZE, "stats", DETAIL_SECONDS, Analysis::stats);
    List<Remedies> remedies = withRemedies ? remedies(outcomes) : List.of();
    // Synthesis frees what the other parts share, so it comes last.
    run.enter(Phase.SYNTHESIZING);
    Optional<Diagnoser> diagnoser =
        part(OpenPart.DIAGNOSER, "synthesize", SEARCH_SECONDS, Analysis::synthesize);
    return new Review(
        study.problem(),
        study.observer(),
        outcomes,
        faults,
        remedies,
        soFar().warnings(),
        stats,
        diagnoser,
        leftOut,
        study.inputs().files(),
        version);
  }

  private FaultTable faults(double seconds) {
    Problem problem = study.problem();
    List<Integer> asked =
        study.isNarrowed() ? IsolationTask.faultsOfAlarms(problem) : problem.plant().faults();
    FaultTable table =
        run.optionally(
            allowance(seconds), () -> IsolationTask.tabulate(study, asked, run, row -> {}));
    if (!table.undecided().isEmpty()) {
      leftOut.put(OpenPart.ISOLATION, why(OpenPart.ISOLATION, "isolation"));
    }
    return table;
  }

  private List<Remedies> remedies(List<Outcome> outcomes) {
    BooleanSupplier spent = allowance(SEARCH_SECONDS);
    Supplier<List<Remedies>> search =
        () ->
            outcomes.stream()
                .filter(outcome -> Grade.of(outcome) == Grade.FAILS)
                .map(failed -> CheckTask.remedies(run, (Outcome.Decided) failed))
                .toList();
    List<Remedies> found = run.optionally(spent, search);
    if (spent.getAsBoolean() && !found.stream().allMatch(Remedies::complete)) {
      leaveOut(OpenPart.REMEDIES, "check");
    }
    return found;
  }

  private <T> Optional<T> part(
      OpenPart part, String command, int seconds, Function<Analysis, T> work) {
    Optional<T> found =
        run.optionally(
            allowance(seconds),
            () -> run.attempt(work.andThen(Optional::of), limit -> Optional.empty()));
    if (found.isEmpty()) {
      leaveOut(part, command);
    }
    return found;
  }

  /** Starts an allowance, and returns what tells whether it is spent. */
  private BooleanSupplier allowance(double seconds) {
    var stopwatch = new Stopwatch();
    Duration allowance = Duration.ofMillis((long) (seconds * 1000 * patience));
    return () -> stopwatch.exceeds(allowance);
  }

  private void leaveOut(OpenPart part, String command) {
    run.leftOpen(part);
    leftOut.put(part, why(part, command));
  }

  private String why(OpenPart part, String command) {
    return soFar().stopped().map(part::leftOut).orElseGet(() -> part.tooLarge(command));
  }

  private Result<?> soFar() {
    return run.result(leftOut, Grade.HOLDS, "");
  }
}
