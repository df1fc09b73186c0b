package org.fdistudio.ui.parts;

import java.util.Arrays;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.fdistudio.ui.parts.Sheet.Row;

/**
 * Gives each column of a table what it needs. If room is short, the wide ones give way, but not
 * their headings.
 */
final class ColumnWidths {
  private static final int NARROWEST_CUT = 165;
  private static final int ROWS_MEASURED = 200;

  /** A heading has room for the arrow that shows how it sorts. */
  private static final int HEADING_PADDING = 30;

  /** GTK keeps room for a sign in every cell. */
  private static final int CELL_PADDING = 36;

  private ColumnWidths() {}

  static void fit(Table table, Sheet sheet) {

    int[] widths = new int[sheet.columns().size()];
    int[] least = new int[widths.length];
    var gc = new GC(table);
    for (int column = 0; column < widths.length; column++) {
      int heading = gc.stringExtent(sheet.columns().get(column)).x * 11 / 10 + HEADING_PADDING;
      widths[column] = Math.max(heading, widestCell(gc, sheet, column));
      least[column] = Math.max(heading, NARROWEST_CUT);
    }
    gc.dispose();
    int excess = Arrays.stream(widths).sum() - table.getClientArea().width;
    // The columns stand in the order of their weight, so the last gives way first.
    for (int column = widths.length - 1; column >= 0; column--) {
      int cut = Math.max(0, Math.min(excess, widths[column] - least[column]));
      widths[column] -= cut;
      excess -= cut;
    }
    for (int column = 0; column < widths.length; column++) {
      table.getColumn(column).setWidth(widths[column]);
    }
  }

  private static int widestCell(GC gc, Sheet sheet, int column) {
    int width = 0;
    for (Row row : sheet.rows().subList(0, Math.min(ROWS_MEASURED, sheet.rows().size()))) {
      width = Math.max(width, gc.stringExtent(row.cells().get(column).text()).x + CELL_PADDING);
    }
    return width;
  }
}
