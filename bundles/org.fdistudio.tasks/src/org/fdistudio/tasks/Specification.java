package org.fdistudio.tasks;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.analysis.Synthesis;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;

/**
 * A specification that has been read from its files, for one thread at a time. Any method throws
 * {@link InputException} for an error in them, with its place.
 */
public final class Specification {
  private final Study study;
  private final Set<Diagnostic> warnings;

  private Specification(Study study) {
    this.study = study;
    this.warnings = new LinkedHashSet<>(study.warnings());
  }

  /** Reads a {@code .aslk} file, or a plant, each of whose faults then gets an alarm. */
  public static Specification open(Path file) {
    Study study = Study.load(file.toAbsolutePath().normalize(), Map.of());
    study.requirePlant();
    return new Specification(study);
  }

  /** Returns what was read, which an {@link org.fdistudio.engine.Analysis} takes. */
  public Problem problem() {
    return study.problem();
  }

  /** Returns the warnings of reading it, and of all that has been asked since. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Decides each alarm's diagnosability. One that a limit leaves open is undecided. */
  public List<Outcome> check(Options options) {
    Result<List<Outcome>> result = CheckTask.run(study, outcome -> {}, options);
    warnings.addAll(result.warnings());
    return result.found();
  }

  /**
   * Writes the minimal diagnoser in the form that a file's ending picks, and returns the files. It
   * writes nothing if it throws: a {@link LimitException} at a limit, and an {@link InputException}
   * if an alarm is not realizable or a file that it did not generate is in the way.
   */
  public List<Path> synthesize(Path file, Options options) {
    var output = new OutputFiles(problem().files(), false, options.cancelled());
    Path absolute = file.toAbsolutePath().normalize();
    Result<Synthesis> result =
        SynthesizeTask.run(study, absolute, DiagnoserFiles.Extras.NONE, false, output, options);
    warnings.addAll(result.warnings());
    if (result.found().diagnoser().isEmpty()) {
      Outcome first = result.found().unrealizable().get(0);
      throw new InputException("unrealizable", first.alarm().source(), result.summary());
    }
    return result.found().files();
  }
}
