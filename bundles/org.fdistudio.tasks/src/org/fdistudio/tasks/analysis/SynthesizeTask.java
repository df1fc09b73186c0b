package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.Origin;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phase;
import org.fdistudio.words.SummaryWords;

/** Builds the minimal diagnoser, and writes it in the form that a file's ending picks. */
public final class SynthesizeTask {
  private SynthesizeTask() {}

  /**
   * Writes the diagnoser, or nothing at all. It throws at a limit.
   *
   * @param relax whether an unrealizable alarm is treated as {@code trace}, and not refused
   */
  public static Result<Synthesis> run(
      Study study,
      Path file,
      DiagnoserFiles.Extras extras,
      boolean relax,
      OutputFiles output,
      Options options) {
    List<Path> files = DiagnoserFiles.files(file, extras);
    files.forEach(output::check);
    return study.run(
        options,
        run -> {
          run.warn(run.analysis().warnings());
          run.warnIfNoAlarms();
          run.enter(Phase.CHECKING);
          List<Outcome.Decided> failing = run.analysis().unrealizable();
          List<Alarm> alarms = failing.stream().map(Outcome::alarm).toList();
          if (!relax && !failing.isEmpty()) {
            return run.result(
                new Synthesis(Optional.empty(), List.of(), failing),
                Grade.FAILS,
                SummaryWords.refused(alarms));
          }
          run.enter(Phase.SYNTHESIZING);
          Diagnoser diagnoser = run.analysis().synthesize();
          run.enter(Phase.WRITING);
          Origin origin = new Origin(study.inputs(), alarms.stream().map(Alarm::name).toList());
          output.write(DiagnoserFiles.texts(diagnoser, origin, file, extras));
          run.warn(DiagnoserFiles.warnings(file, extras));
          return run.result(
              new Synthesis(Optional.of(diagnoser), files, failing),
              failing.isEmpty() ? Grade.HOLDS : Grade.WARNS,
              SummaryWords.wrote(
                  files.stream().map(Path::getFileName).toList(), diagnoser, alarms));
        });
  }
}
