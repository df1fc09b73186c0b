package org.fdistudio.formats.log;

import java.io.IOException;
import java.util.List;
import org.fdistudio.model.input.UserText;

/** Writes any table as a log is written, so that no cell is a formula to a spreadsheet. */
public final class TableWriter {
  private TableWriter() {}

  /** Writes some rows, the headings among them, each on one line. */
  public static void write(Appendable out, List<List<String>> rows) throws IOException {
    for (List<String> row : rows) {
      Cells.writeRow(out, row.stream().map(UserText::line).toList());
    }
  }
}
