package org.fdistudio.formats.log;

import java.io.IOException;
import java.util.List;

/** Writes any table as a log is written, so that no cell is a formula to a spreadsheet. */
public final class TableWriter {
  private TableWriter() {}

  /** Writes some rows, the headings among them. */
  public static void write(Appendable out, List<List<String>> rows) throws IOException {
    for (List<String> row : rows) {
      Cells.writeRow(out, row);
    }
  }
}
