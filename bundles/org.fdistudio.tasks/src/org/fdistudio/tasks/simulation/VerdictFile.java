package org.fdistudio.tasks.simulation;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.formats.log.LogWriter;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.run.Observation;
import org.fdistudio.tasks.study.Study;

/** Writes a whole log again as CSV, with a column for each alarm. */
public final class VerdictFile {
  private VerdictFile() {}

  /** Replays a log's file, on a given diagnoser if there is one. */
  public static void ofLog(
      Appendable out,
      Study study,
      Path log,
      LogSettings settings,
      Optional<DiagnoserProgram> diagnoser,
      Options options) {
    var replay = new LogReplay(study, diagnoser, false, options);
    try (var reader = LogReader.open(log, study.problem(), settings, study::observer, any -> {})) {
      var csv = new CsvReplay(out, reader.header(), study.problem().alarms(), settings.restarts());
      replay.replay(reader, settings, List.of(csv), () -> false, options);
    }
  }

  /** Replays the log that a run's observations make. */
  public static void ofRun(Appendable out, Study study, List<Observation> seen, Options options)
      throws IOException {
    var log = new StringBuilder();
    LogWriter.write(log, study.problem(), seen);
    InputStream in = new ByteArrayInputStream(log.toString().getBytes(StandardCharsets.UTF_8));
    var replay = new LogReplay(study, Optional.empty(), false, options);
    LogSettings plain = LogSettings.PLAIN;
    try (var reader =
        new LogReader(in, "the run", study.problem(), plain, study::observer, any -> {})) {
      var csv = new CsvReplay(out, reader.header(), study.problem().alarms(), false);
      replay.replay(reader, plain, List.of(csv), () -> false, options);
    }
  }
}
