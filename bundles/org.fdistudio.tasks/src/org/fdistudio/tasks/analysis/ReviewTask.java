package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification;
import org.fdistudio.report.Report;
import org.fdistudio.report.Review;
import org.fdistudio.report.Section;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.Phase;
import org.fdistudio.words.VerdictWords;
import org.fdistudio.words.fmea.FmeaTable;

/**
 * Runs the analyses of a design review, and writes its page. The check takes as long as it needs.
 * Every other part has an allowance, past which it is left out and the page says so.
 */
public final class ReviewTask {
  /** For what the specification itself asks, and so a reviewer will look for. */
  private static final int ASKED_SECONDS = 60;

  /** The tables of faults also get what a quick check has left of its usual time. */
  private static final int TABLE_SECONDS = 12;

  private static final int SEARCH_SECONDS = 3;
  private static final int DETAIL_SECONDS = 2;

  private final Study study;
  private final Problem problem;
  private final TaskRun run;
  private final ReviewRequest request;
  private final Allowances allowances;
  private final Map<OpenPart, String> leftOut = new EnumMap<>(OpenPart.class);

  private ReviewTask(Study study, TaskRun run, ReviewRequest request) {
    this.study = study;
    this.problem = study.problem();
    this.run = run;
    this.request = request;
    this.allowances = new Allowances(run.options().timeout(), request.sectionLimit());
  }

  /**
   * Writes the page, and grades it as a check.
   *
   * @param version that of the tool, which the page names
   */
  public static Result<Review> run(
      Study study,
      Path file,
      ReviewRequest request,
      String version,
      OutputFiles output,
      Options options) {
    output.check(file);
    Optional<Study.Given> given = request.diagnoser().map(study::loadGiven);
    return study.run(
        options,
        run -> {
          var task = new ReviewTask(study, run, request);
          Review review = task.review(given, version);
          run.enter(Phase.WRITING);
          String page = Report.html(review, () -> task.allowances.own(DETAIL_SECONDS));
          output.write(file, out -> out.write(page));
          List<Outcome> outcomes = review.outcomes();
          return run.result(review, Grade.of(outcomes), VerdictWords.summary(outcomes));
        });
  }

  private Review review(Optional<Study.Given> given, String version) {
    var stopwatch = new Stopwatch();
    boolean timed = run.options().timeout().isPresent();
    List<Outcome> early = timed ? run.optionally(allowances.share(), this::check) : check();
    List<String> openAfterCheck = soFar().undecided();
    double checkSeconds = stopwatch.worked().toMillis() / 1000.0;
    allowances.checkTook(checkSeconds);
    double tableSeconds =
        TABLE_SECONDS + Math.max(0, Allowances.USUAL_CHECK_SECONDS - checkSeconds);
    Review.SafetyCase safety = safetyCase(tableSeconds);
    Optional<Review.Verified> verified = given.flatMap(this::verified);
    // The FMEA has worked on the same rows, with the same allowance.
    double isolationSeconds = safety.modes().isPresent() ? DETAIL_SECONDS : tableSeconds;
    Optional<FaultTable> faults =
        ifWanted(Section.ISOLATION, () -> Optional.of(faults(isolationSeconds)));
    Optional<Stats> stats = ifWanted(Section.PLANT, this::stats);
    Optional<SensorSets> sensors = ifWanted(Section.SENSORS, this::sensors);
    List<Remedies> remedies =
        wants(Section.EVIDENCE) && wants(Section.REMEDIES) ? remedies(early) : List.of();
    // Synthesis frees what the other parts share, so it comes last.
    Optional<Diagnoser> diagnoser = ifWanted(Section.DIAGNOSER, this::diagnoser);
    List<Outcome> outcomes = early;
    if (timed && !openAfterCheck.isEmpty()) {
      // A check that outran its share of the time limit goes on with what the others have left.
      run.tryAgain(openAfterCheck);
      outcomes = check();
    }
    if (soFar().undecided().contains(OpenPart.WARNINGS.title())) {
      leaveOut(OpenPart.WARNINGS, "check");
    }
    return new Review(
        problem,
        study.observer(),
        outcomes,
        remedies,
        new Review.Design(stats, faults, sensors, diagnoser, verified),
        safety,
        soFar().warnings(),
        request.unwanted(),
        leftOut,
        given.map(Study.Given::inputs).orElse(study.inputs()),
        version);
  }

  private List<Outcome> check() {
    return CheckTask.check(study, run, outcome -> {});
  }

  private Review.SafetyCase safetyCase(double tableSeconds) {
    boolean hasClaims = !problem.expectations().isEmpty() || !problem.properties().isEmpty();
    boolean hasFeared = !problem.safety().feared().isEmpty();
    boolean hasSafety = hasFeared || !problem.safety().rules().isEmpty();
    Optional<Validation> validation = Optional.empty();
    if ((hasClaims && wants(Section.CLAIMS)) || (hasSafety && wants(Section.RECOVERY))) {
      run.enter(Phase.VALIDATING);
      validation =
          partial(
              OpenPart.CLAIMS,
              "validate",
              ASKED_SECONDS,
              a -> a.validate(false),
              Validation::stopped);
    }
    if (!problem.properties().isEmpty()) {
      run.enter(Phase.WARNINGS);
      part(OpenPart.PROPERTY_WARNINGS, "validate", DETAIL_SECONDS, Analysis::warningsOnProperties)
          .ifPresent(run::warn);
    }
    if (!problem.safety().rules().isEmpty()) {
      run.enter(Phase.WARNINGS);
      part(OpenPart.RULE_WARNINGS, "validate", ASKED_SECONDS, Analysis::warningsOnRules)
          .ifPresent(run::warn);
    }
    RecoveryAdvice advice = hasFeared && wants(Section.RECOVERY) ? advice() : RecoveryAdvice.NONE;
    Optional<FaultTrees> trees =
        hasFeared ? ifWanted(Section.CUTSETS, this::trees) : Optional.empty();
    Optional<FmeaTable> modes =
        ifWanted(Section.FMEA, () -> failureModes(hasFeared ? ASKED_SECONDS : tableSeconds));
    return new Review.SafetyCase(validation, advice, trees, modes);
  }

  private RecoveryAdvice advice() {
    run.enter(Phase.ADVISING);
    return part(OpenPart.ADVICE, "validate", ASKED_SECONDS, Analysis::recoveryAdvice)
        .orElse(ValidateTask.NOT_SEARCHED);
  }

  private Optional<FaultTrees> trees() {
    var asked = new CutSets.Request(OptionalInt.of(request.order()), true, false);
    CutSets found =
        run.optionally(allowances.part(ASKED_SECONDS), () -> CutSetsTask.find(problem, run, asked));
    if (found.stopped().isPresent()) {
      leaveOut(OpenPart.CUT_SETS, "cutsets");
    }
    return Optional.of(new FaultTrees(problem, found, request.hours()));
  }

  /** The table is about all faults and all alarms, so a report on some alarms has none. */
  private Optional<FmeaTable> failureModes(double seconds) {
    if (problem.plant().faults().isEmpty() || study.isNarrowed()) {
      return Optional.empty();
    }
    FmeaTable table =
        run.optionally(allowances.part(seconds), () -> FmeaTask.tabulate(study, run, false));
    if (!table.undecided().isEmpty()) {
      leftOut.put(OpenPart.FAILURE_MODES, why(OpenPart.FAILURE_MODES, "fmea"));
    }
    return Optional.of(table);
  }

  private Optional<Review.Verified> verified(Study.Given given) {
    run.enter(Phase.VERIFYING);
    return partial(
            OpenPart.VERIFICATION,
            "verify",
            ASKED_SECONDS,
            analysis -> analysis.verify(given.diagnoser()),
            Verification::stopped)
        .map(found -> new Review.Verified(given.diagnoser(), found));
  }

  private FaultTable faults(double seconds) {
    List<Integer> asked =
        study.isNarrowed() ? IsolationTask.faultsOfAlarms(problem) : problem.plant().faults();
    FaultTable table =
        run.optionally(
            allowances.part(seconds), () -> IsolationTask.tabulate(study, asked, run, row -> {}));
    if (!table.undecided().isEmpty()) {
      leftOut.put(OpenPart.ISOLATION, why(OpenPart.ISOLATION, "isolation"));
    }
    return table;
  }

  private Optional<Stats> stats() {
    run.enter(Phase.COUNTING);
    return part(OpenPart.SIZE, "stats", DETAIL_SECONDS, Analysis::stats);
  }

  private Optional<SensorSets> sensors() {
    if (problem.alarms().stream().noneMatch(Alarm::system)) {
      return Optional.empty();
    }
    run.enter(Phase.SENSORS);
    int seconds = problem.safety().feared().isEmpty() ? SEARCH_SECONDS : TABLE_SECONDS;
    return partial(
            OpenPart.SENSOR_SETS,
            "sensors",
            seconds,
            a -> a.sensors(List.of()),
            SensorSets::stopped)
        .filter(sets -> sets.stopped().isEmpty() || !sets.minimal().isEmpty());
  }

  private List<Remedies> remedies(List<Outcome> outcomes) {
    BooleanSupplier spent = allowances.part(SEARCH_SECONDS);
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

  private Optional<Diagnoser> diagnoser() {
    run.enter(Phase.SYNTHESIZING);
    return part(OpenPart.DIAGNOSER, "synthesize", SEARCH_SECONDS, Analysis::synthesize);
  }

  private boolean wants(Section section) {
    return !request.unwanted().contains(section);
  }

  private <T> Optional<T> ifWanted(Section section, Supplier<Optional<T>> work) {
    return wants(section) ? work.get() : Optional.empty();
  }

  private <T> Optional<T> part(
      OpenPart part, String command, int seconds, Function<Analysis, T> work) {
    return partial(part, command, seconds, work, found -> Optional.empty());
  }

  /** Does a part whose result, if a limit cuts it short, still has what was decided. */
  private <T> Optional<T> partial(
      OpenPart part,
      String command,
      int seconds,
      Function<Analysis, T> work,
      Function<T, Optional<LimitException>> stopped) {
    Optional<T> found =
        run.optionally(
            allowances.part(seconds),
            () -> {
              Optional<T> result = run.attempt(work.andThen(Optional::of), e -> Optional.empty());
              result.flatMap(stopped).ifPresent(run::reached);
              return result;
            });
    if (found.isEmpty() || found.flatMap(stopped).isPresent()) {
      leaveOut(part, command);
    }
    return found;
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
