package org.fdistudio.ui.simulator;

import java.nio.file.Path;
import java.util.Optional;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.ui.common.Snapshot;

/**
 * Where a log is from, and how it is replayed.
 *
 * @param given the diagnoser that answers in place of the synthesized one
 */
record LoadedLog(Snapshot model, Path file, LogSettings settings, Optional<Given> given) {
  /** A diagnoser and its file. */
  record Given(Path file, DiagnoserProgram program) {}

  Optional<DiagnoserProgram> diagnoser() {
    return given.map(Given::program);
  }

  /** Returns a sentence on whose verdicts they are, after a space; nothing for the usual ones. */
  String whose() {
    return given
        .map(found -> " The verdicts are those of " + found.file().getFileName() + ".")
        .orElse("");
  }
}
