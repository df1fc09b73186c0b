package org.fdistudio.tasks.output;

import java.nio.file.Path;
import java.util.List;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.Origin;
import org.fdistudio.model.result.Diagnoser;

/** Puts a diagnoser's files on disk. */
public final class DiagnoserOutput {
  private DiagnoserOutput() {}

  /** Refuses what {@link #write} would refuse for its files' sake, before synthesis starts. */
  public static void check(Path file, Extras extras, OutputFiles output) {
    DiagnoserFiles.files(file, extras).forEach(output::check);
  }

  /** Writes a diagnoser, and returns the files that were written, the given one first. */
  public static List<Path> write(
      Diagnoser diagnoser, Origin origin, Path file, Extras extras, OutputFiles output) {
    check(file, extras, output);
    output.write(DiagnoserFiles.texts(diagnoser, origin, file, extras));
    return DiagnoserFiles.files(file, extras);
  }
}
