package org.fdistudio.formats.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Knowledge;

/** Writes a log again as CSV, with a column for each alarm beside the original ones. */
public final class VerdictWriter {
  private final Appendable out;
  private final int alarms;
  private final boolean withStatus;

  /**
   * Writes the header, which is that of {@link LogReader#header} and the alarms' names.
   *
   * @param withStatus whether a last column says where the diagnoser restarted or was lost
   */
  public VerdictWriter(Appendable out, List<String> header, List<Alarm> alarms, boolean withStatus)
      throws IOException {
    this.out = out;
    this.alarms = alarms.size();
    this.withStatus = withStatus;
    List<String> cells = new ArrayList<>(header);
    for (Alarm alarm : alarms) {
      boolean taken = header.stream().anyMatch(h -> h.strip().equalsIgnoreCase(alarm.name()));
      cells.add(taken ? alarm.name() + " (alarm)" : alarm.name());
    }
    writeRow(cells, "(diagnoser)");
  }

  /**
   * Writes a row with the verdicts after it. A row that is no observation repeats the last ones.
   */
  public void write(LogRow row, List<Knowledge> verdicts, String status) throws IOException {
    List<String> cells = new ArrayList<>(row.cells());
    verdicts.forEach(verdict -> cells.add(verdict.word()));
    writeRow(cells, status);
  }

  private void writeRow(List<String> cells, String status) throws IOException {
    if (withStatus) {
      cells.add(status);
    }
    Cells.writeRow(out, cells);
  }

  /** Writes a row whose observation no run produces, with {@code unexpected} for each alarm. */
  public void writeUnexpected(LogRow row) throws IOException {
    List<String> cells = new ArrayList<>(row.cells());
    cells.addAll(Collections.nCopies(alarms, "unexpected"));
    writeRow(cells, "unexpected");
  }
}
