package org.fdistudio.tasks.analysis;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.Footprint;
import org.fdistudio.codegen.Origin;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.tracker.TrackerForm;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.tracker.Tracker;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;
import org.fdistudio.words.TrackerWords;
import org.fdistudio.words.VerdictWords;

/**
 * Builds the minimal diagnoser or a tracker, and writes it in the form that a file's ending picks.
 */
public final class SynthesizeTask {
  /** From here on, a tracker is mostly smaller than the table. */
  private static final long LARGE_ROM = 64 << 10;

  private final Study study;
  private final Path file;
  private final Extras extras;
  private final Approach approach;
  private final OutputFiles output;
  private final List<Path> files;

  /** Prepares to write a file, or refuses one that cannot be written. */
  public SynthesizeTask(
      Study study, Path file, Extras extras, Approach approach, OutputFiles output) {
    this.study = study;
    this.file = file;
    this.extras = extras;
    this.approach = approach;
    this.output = output;
    if (approach.core() == Approach.Core.TRACKER) {
      Tracker.requireTransitions(study.problem().plant());
    }
    files = DiagnoserFiles.files(file, extras);
    files.forEach(output::check);
  }

  /**
   * Writes the minimal diagnoser, or nothing at all. It throws at a limit.
   *
   * @param relax whether an unrealizable alarm is treated as {@code trace}, and not refused
   */
  public static Result<Synthesis> run(
      Study study, Path file, Extras extras, boolean relax, OutputFiles output, Options options) {
    return new SynthesizeTask(study, file, extras, Approach.table(relax), output)
        .run(options, () -> {});
  }

  /**
   * Writes the diagnoser, or nothing at all. It throws at a limit.
   *
   * @param trackerWouldHelp is told once only the table is left to build, if the plant can have a
   *     tracker
   */
  public Result<Synthesis> run(Options options, Runnable trackerWouldHelp) {
    return study.run(
        options,
        run -> {
          run.warn(run.analysis().warnings());
          run.warnIfNoAlarms();
          run.enter(Phase.CHECKING);
          List<Outcome.Decided> failing = run.analysis().unrealizable();
          List<Alarm> alarms = failing.stream().map(Outcome::alarm).toList();
          if (!approach.relax() && !failing.isEmpty()) {
            return run.result(
                Synthesis.refused(failing), Grade.FAILS, SummaryWords.refused(alarms));
          }
          run.enter(Phase.SYNTHESIZING);
          var origin = new Origin(study.inputs(), alarms.stream().map(Alarm::name).toList());
          Synthesis written =
              approach.core() == Approach.Core.TRACKER
                  ? tracker(run, origin, failing)
                  : table(run, origin, failing, trackerWouldHelp);
          run.warn(DiagnoserFiles.warnings(file, extras));
          return run.result(
              written,
              failing.isEmpty() ? Grade.HOLDS : Grade.WARNS,
              SummaryWords.wrote(
                  files.stream().map(Path::getFileName).toList(), written.contents(), alarms));
        });
  }

  private Synthesis table(
      TaskRun run, Origin origin, List<Outcome.Decided> failing, Runnable trackerWouldHelp) {
    boolean trackable = study.problem().plant().constraints().isEmpty();
    if (trackable) {
      trackerWouldHelp.run();
    }
    Diagnoser diagnoser =
        approach.resync() ? run.analysis().synthesizeWithRestarts() : run.analysis().synthesize();
    run.enter(Phase.WRITING);
    output.write(DiagnoserFiles.texts(diagnoser, origin, file, extras));
    Optional<Footprint> footprint = DiagnoserFiles.footprint(diagnoser, origin, file);
    List<String> notes = new ArrayList<>(footprint.map(Footprint::sentence).stream().toList());
    if (trackable && footprint.filter(size -> size.romBytes() > LARGE_ROM).isPresent()) {
      notes.add(TrackerWords.OFFER);
    }
    return new Synthesis(
        Optional.of(diagnoser),
        Optional.empty(),
        files,
        failing,
        VerdictWords.size(diagnoser),
        footprint,
        notes);
  }

  private Synthesis tracker(TaskRun run, Origin origin, List<Outcome.Decided> failing) {
    Tracker tracker = run.analysis().tracker(approach.resync());
    int capacity = approach.capacity().orElseGet(() -> provedCapacity(tracker));
    Source place =
        study.problem().assumptions().stream()
            .map(Assumption::source)
            .findFirst()
            .orElse(Source.NONE);
    if (!tracker.isExact() && extras.testVectors()) {
      throw new InputException(
          "tracker-inexact", place, "there can be no test vectors, since " + TrackerWords.INEXACT);
    } else if (!tracker.isExact()) {
      run.warn(List.of(Diagnostic.warning("tracker-inexact", place, TrackerWords.INEXACT)));
    }
    TestVectors vectors =
        extras.testVectors()
            ? new VectorWalks(run.analysis(), run.analysis().monitor(), approach.resync()).all()
            : VectorWalks.NONE;
    run.enter(Phase.WRITING);
    CodeForm form = TrackerForm.of(tracker, capacity, origin.inputs(), origin.relaxed(), vectors);
    output.write(DiagnoserFiles.texts(form, file, extras));
    Optional<Footprint> footprint = DiagnoserFiles.footprint(form, file);
    List<String> notes = new ArrayList<>(footprint.map(Footprint::sentence).stream().toList());
    notes.add(TrackerWords.room(tracker, capacity));
    notes.add("A step looks at no more than " + TrackerWords.work(tracker, capacity) + ".");
    var figures =
        new Synthesis.Tracking(
            capacity, tracker.bound(), tracker.work(capacity), tracker.isExact());
    return new Synthesis(
        Optional.empty(),
        Optional.of(figures),
        files,
        failing,
        TrackerWords.size(capacity),
        footprint,
        notes);
  }

  private static int provedCapacity(Tracker tracker) {
    if (tracker.bound().compareTo(BigInteger.valueOf(Approach.MOST_STATES)) > 0) {
      throw new LimitException(
          LimitException.Kind.SIZE, TrackerWords.unbounded(tracker, Approach.MOST_STATES));
    }
    return tracker.bound().intValue();
  }
}
