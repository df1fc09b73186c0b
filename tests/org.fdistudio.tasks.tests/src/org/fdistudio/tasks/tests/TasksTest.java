package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.analysis.FmeaTask;
import org.fdistudio.tasks.analysis.IsolationTask;
import org.fdistudio.tasks.analysis.ReviewTask;
import org.fdistudio.tasks.analysis.SensorsTask;
import org.fdistudio.tasks.analysis.StatsTask;
import org.fdistudio.tasks.analysis.Synthesis;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.analysis.ValidateTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.simulation.LogReplay;
import org.fdistudio.tasks.simulation.Simulator;
import org.fdistudio.tasks.simulation.Step;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.Grade;
import org.fdistudio.words.RecoveryWords;
import org.fdistudio.words.fmea.FmeaTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every front end gets from the tasks. */
class TasksTest {
  private static final String PLANT =
      """
      plant Door {
        observable knock, creak, slam
        fault rust, crack
        initial state Oiled { on knock  on rust -> Rusty  on crack -> Cracked }
        state Rusty { on creak }
        state Cracked { on knock }
      }
      """;
  private static final String ALARMS =
      """
      alarm Rust = FiniteDel(rust)
      alarm Crack = FiniteDel(crack)
      """;
  private static final Options CANCELLED = Options.DEFAULT.watchedBy(() -> true, phase -> {});

  @TempDir Path folder;

  /** Loads texts that are on no disk, as those of an editor are. */
  private Study study(String specification) {
    Path file = folder.resolve("door.aslk");
    String text = "import \"door.plant\"\n" + specification;
    return Study.load(file, Map.of(file, text, folder.resolve("door.plant"), PLANT));
  }

  private static Result<List<Outcome>> check(Study study, Options options) {
    return CheckTask.run(study, outcome -> {}, options);
  }

  private static List<String> codes(Result<?> result) {
    return result.warnings().stream().map(Diagnostic::code).toList();
  }

  @Test
  void aCheckHandsOverEachOutcomeAndGradesThem() {
    List<Outcome> heard = new CopyOnWriteArrayList<>();
    Result<List<Outcome>> result = CheckTask.run(study(ALARMS), heard::add, Options.DEFAULT);
    assertEquals(Set.copyOf(result.found()), Set.copyOf(heard));
    assertEquals(Grade.FAILS, result.grade());
    assertEquals("1 of 2 alarms realizable; 1 warning", result.headline());
    assertEquals(Grade.HOLDS, check(study(ALARMS).only(List.of("Rust")), Options.DEFAULT).grade());
    assertEquals(Grade.WARNS, check(study(""), Options.DEFAULT).grade());
  }

  @Test
  void everyTaskWarnsOfThePlant() {
    Study study = study("alarm Rust = FiniteDel(rust)");
    var output = new OutputFiles(List.of(), false, () -> false);
    Path diagnoser = folder.resolve("d.plant");
    Options options = Options.DEFAULT;
    List<Result<?>> results =
        List.of(
            check(study, options),
            IsolationTask.run(study, List.of(), row -> {}, options),
            SensorsTask.run(study, List.of(), options),
            StatsTask.run(study, options),
            ValidateTask.run(study, false, options),
            SynthesizeTask.run(
                study, diagnoser, DiagnoserFiles.Extras.NONE, false, output, options),
            ReviewTask.run(
                study, folder.resolve("r.html"), ReportTest.WHOLE, "1", output, options));
    for (Result<?> result : results) {
      assertEquals(1, result.warnings().size(), result::summary);
      assertTrue(result.warnings().get(0).message().contains("slam"), result::summary);
    }
  }

  @Test
  void theFmeaAndTheIsolationTableShareTheirRows() {
    Study study = study(ALARMS);
    IsolationTask.run(study, List.of("crack"), row -> {}, Options.DEFAULT);
    Isolation.Row crack = study.isolated().values().iterator().next();
    FmeaTable table = FmeaTask.run(study, false, Options.DEFAULT).found();
    assertSame(crack, table.lines().get(1).row().isolation().orElseThrow());
    assertEquals(
        List.of(), IsolationTask.run(study, List.of(), row -> {}, CANCELLED).found().undecided());
  }

  @Test
  void aStudyKeepsAdviceOnlyIfItsSearchWasComplete() {
    Study study = study(ALARMS + "feared Broken = Cracked");
    assertFalse(ValidateTask.advice(study, CANCELLED).complete());
    RecoveryAdvice advice = ValidateTask.advice(study, Options.DEFAULT);
    assertTrue(advice.complete());
    assertSame(advice, ValidateTask.advice(study, CANCELLED));
  }

  @Test
  void marginsThatALimitHasCostAreSaidToBeMissing() {
    Study study =
        study(
            ALARMS
                + "feared Both = Rusty and Cracked recovery Shut = slam when Rust within 1 knock");
    Safety safety = study.problem().safety();
    Prevention found = ValidateTask.run(study, false, Options.DEFAULT).found().prevention();
    RecoveryAdvice cut = ValidateTask.advice(study, CANCELLED);
    assertTrue(RecoveryWords.noteOnMargins(safety, found, cut).isPresent());
    RecoveryAdvice whole = ValidateTask.advice(study, Options.DEFAULT);
    assertFalse(RecoveryWords.noteOnMargins(safety, found, whole).isPresent());
  }

  @Test
  void aLimitIsAResultThatNamesWhatIsOpen() {
    String claims = ALARMS + "expect Rust possible\nproperty Knocks = eventually knock";
    List<Result<?>> results =
        List.of(
            check(study(claims), CANCELLED),
            IsolationTask.run(study(claims), List.of(), row -> {}, CANCELLED),
            ValidateTask.run(study(claims), true, CANCELLED),
            SensorsTask.run(study(claims), List.of(), CANCELLED));
    assertEquals(
        List.of(
            List.of("Rust", "Crack", "the warnings"),
            List.of("rust", "crack", "the warnings"),
            List.of(
                "expect Rust possible", "property Knocks", "how the alarms relate", "the warnings"),
            List.of("whether there are other sets", "the warnings")),
        results.stream().map(Result::undecided).toList());
    results.forEach(result -> assertEquals(Grade.UNDECIDED, result.grade()));
  }

  @Test
  void eachTaskHasItsOwnTimeLimit() {
    Study study = study(ALARMS);
    Result<List<Outcome>> late = check(study, Options.DEFAULT.withTimeout(Duration.ofSeconds(-1)));
    assertEquals(LimitException.Kind.TIME, late.stopped().orElseThrow().kind());
    assertEquals(Grade.FAILS, check(study, Options.DEFAULT).grade());
  }

  @Test
  void aLaterTaskGetsWhatTheCheckExplored() {
    Study study = study(ALARMS);
    Analysis first = study.run(Options.DEFAULT, TaskRun::analysis);
    var failed = (Outcome.Decided) check(study, Options.DEFAULT).found().get(1);
    assertTrue(CheckTask.remedies(study, failed, Options.DEFAULT).complete());
    assertSame(first, study.run(Options.DEFAULT, TaskRun::analysis));
    Analysis meanwhile =
        study.run(Options.DEFAULT, run -> study.run(Options.DEFAULT, TaskRun::analysis));
    assertNotSame(first, meanwhile);
  }

  @Test
  void aSecondCheckKeepsWhatIsDecided() {
    Study study = study(ALARMS);
    var stop = new AtomicBoolean();
    Result<List<Outcome>> cut =
        CheckTask.run(
            study, outcome -> stop.set(true), Options.DEFAULT.watchedBy(stop::get, phase -> {}));
    assertTrue(cut.summary().endsWith(", 1 undecided"), cut::summary);
    Outcome kept =
        cut.found().stream().filter(Outcome.Decided.class::isInstance).findFirst().orElseThrow();
    Result<List<Outcome>> whole = check(study, Options.DEFAULT);
    assertEquals("1 of 2 alarms realizable", whole.summary());
    assertSame(kept, whole.found().get(cut.found().indexOf(kept)));
  }

  @Test
  void aTaskThatIsGivenUpOnAnswersWithWhatItHadDecided() {
    Study study = study(ALARMS);
    IsolationTask.run(study, List.of("crack"), row -> {}, Options.DEFAULT);
    Study frozen = study.frozenAt(LimitException.outOfMemory());
    Result<FaultTable> result = IsolationTask.run(frozen, List.of(), row -> {}, Options.DEFAULT);
    assertEquals("0 of 2 faults always detected, 0 always isolated, 1 undecided", result.summary());
    assertEquals(List.of("rust", "the warnings"), result.undecided());
    assertEquals(LimitException.Kind.MEMORY, result.stopped().orElseThrow().kind());
  }

  @Test
  void progressNamesThePhaseAndCountsRows() {
    List<String> heard = new CopyOnWriteArrayList<>();
    Options options = Options.DEFAULT.watchedBy(() -> false, heard::add);
    Study study = study(ALARMS);
    check(study, options);
    IsolationTask.run(study, List.of("rust"), row -> {}, options);
    assertEquals(
        List.of(
            "Preparing the analysis",
            "Checking alarms, 0 of 2 decided",
            "Checking alarms, 1 of 2 decided",
            "Checking alarms, 2 of 2 decided",
            "Looking for warnings",
            "Isolating faults, 0 of 1 decided",
            "Isolating faults, 1 of 1 decided"),
        heard.stream().map(line -> line.replaceAll(":.*", "")).distinct().toList());
  }

  @Test
  void workThatIsOptionalDoesNotStopItsTask() {
    Result<Boolean> result =
        study(ALARMS)
            .run(
                Options.DEFAULT,
                run -> {
                  boolean built =
                      run.optionally(
                          () -> true, () -> run.attempt(a -> a.synthesize() != null, e -> false));
                  assertEquals(1, run.analysis().unrealizable().size());
                  return run.result(built, Grade.HOLDS, "");
                });
    assertFalse(result.found());
    assertEquals(Grade.HOLDS, result.grade());
  }

  @Test
  void anUnrealizableAlarmIsRefusedAndNothingIsWritten() {
    Path file = folder.resolve("door.c");
    var output = new OutputFiles(List.of(), false, () -> false);
    Result<Synthesis> result =
        SynthesizeTask.run(
            study(ALARMS), file, DiagnoserFiles.Extras.NONE, false, output, Options.DEFAULT);
    assertEquals(Grade.FAILS, result.grade());
    assertEquals("nothing was written: Crack is not realizable", result.summary());
    assertFalse(Files.exists(file));
  }

  @Test
  void aLogIsReplayedInTheSimulator() throws IOException {
    Study study = study(ALARMS);
    var simulator = new Simulator(study.problem(), Optional.empty(), Options.DEFAULT);
    Path file = Files.writeString(folder.resolve("log.csv"), "event\nknock\ncreak\nknock\n");
    Result<List<LogRow>> log = LogReplay.read(file, study, LogSettings.PLAIN, Options.DEFAULT);
    assertEquals(List.of(), codes(log));
    List<Step> steps = simulator.replay(log.found(), LogSettings.PLAIN).steps();
    assertEquals(List.of(Knowledge.YES, Knowledge.NO), steps.get(2).verdicts());
    assertFalse(steps.get(3).expected());
  }
}
