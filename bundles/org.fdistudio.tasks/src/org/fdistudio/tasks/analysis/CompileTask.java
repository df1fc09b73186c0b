package org.fdistudio.tasks.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.DiagnoserFiles.Form;
import org.fdistudio.codegen.Footprint;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.program.ProgramForm;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.TableWriter;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Verification;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.tasks.study.TaskRun;
import org.fdistudio.words.Grade;
import org.fdistudio.words.LimitCheckTable;
import org.fdistudio.words.Phase;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.SummaryWords;

/** Verifies a hand-written diagnoser, and then writes it as C, as Java or as its limit checks. */
public final class CompileTask {
  /** The ending of a table of limit checks. */
  public static final String LIMIT_CHECKS = ".csv";

  private final Study study;
  private final Study.Given given;
  private final Path file;
  private final Extras extras;
  private final OutputFiles output;
  private final List<Path> files;

  /** Prepares to write a file, or refuses one that cannot be written. */
  public CompileTask(Study study, Study.Given given, Path file, Extras extras, OutputFiles output) {
    this.study = study;
    this.given = given;
    this.file = file;
    this.extras = extras;
    this.output = output;
    if (!isLimitChecks(file.toString())
        && Form.find(file.toString()).filter(Form::isCode).isEmpty()) {
      throw new InputException(
          "output-form",
          Source.ofFile(file.toString()),
          "a hand-written diagnoser is written as .c or .java, and its limit checks as .csv");
    } else if (isLimitChecks(file.toString()) && given.diagnoser().monitors().isEmpty()) {
      throw new InputException(
          "output-form",
          given.diagnoser().source(),
          "this diagnoser has no 'monitor' line, so it has no table of limit checks");
    }
    files = isLimitChecks(file.toString()) ? List.of(file) : DiagnoserFiles.files(file, extras);
    files.forEach(output::check);
  }

  /** Tells whether a file's ending asks for the limit checks. */
  public static boolean isLimitChecks(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(LIMIT_CHECKS);
  }

  /**
   * Writes the files, or nothing at all unless the diagnoser is proved to meet the specification.
   */
  public Result<Synthesis> run(Options options) {
    Result<Verification> verified = VerifyTask.run(study, given.diagnoser(), options);
    if (verified.grade() != Grade.HOLDS) {
      return new Result<>(
          Synthesis.refused(List.of()),
          verified.grade(),
          "nothing was written: " + verified.summary(),
          verified.undecided(),
          verified.warnings(),
          verified.stopped());
    }
    return study.run(
        options,
        run -> {
          run.warn(verified.warnings());
          run.enter(Phase.WRITING);
          Synthesis written = isLimitChecks(file.toString()) ? limitChecks() : code(run);
          String summary =
              SummaryWords.wrote(
                  files.stream().map(Path::getFileName).toList(), written.contents(), List.of());
          return run.result(written, Grade.HOLDS, summary);
        });
  }

  private Synthesis limitChecks() {
    DiagnoserProgram diagnoser = given.diagnoser();
    output.write(
        file, out -> TableWriter.write(out, LimitCheckTable.of(study.problem(), diagnoser)));
    return written(
        Phrases.count(diagnoser.monitors().size(), "limit check") + " of " + diagnoser.name(),
        Optional.empty());
  }

  private Synthesis code(TaskRun run) {
    DiagnoserProgram diagnoser = given.diagnoser();
    TestVectors vectors =
        extras.testVectors()
            ? new VectorWalks(run.analysis(), run.analysis().monitor(diagnoser), false).all()
            : VectorWalks.NONE;
    CodeForm form =
        ProgramForm.of(
            diagnoser, study.problem(), run.analysis().observer(), given.inputs(), vectors);
    output.write(DiagnoserFiles.texts(form, file, extras));
    run.warn(DiagnoserFiles.warnings(file, extras));
    return written(diagnoser.name(), DiagnoserFiles.footprint(form, file));
  }

  private Synthesis written(String contents, Optional<Footprint> footprint) {
    return new Synthesis(
        Optional.empty(),
        Optional.empty(),
        files,
        List.of(),
        contents + ", which meets the specification",
        footprint,
        footprint.map(Footprint::sentence).stream().toList());
  }
}
