package org.fdistudio.tasks.simulation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.VerdictWriter;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Knowledge;

/** Writes the log again, with a column for each alarm. */
public final class CsvReplay implements LogReplay.Listener {
  private final VerdictWriter writer;

  /** Writes the header. */
  public CsvReplay(Appendable out, List<String> header, List<Alarm> alarms, boolean restarts) {
    try {
      writer = new VerdictWriter(out, header, alarms, restarts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void row(LogRow row, Fit fit, List<Knowledge> verdicts) {
    try {
      writer.write(row, verdicts, fit.label());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void unexpected(LogReplay.Misfit misfit) {
    try {
      writer.writeUnexpected(misfit.row());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
