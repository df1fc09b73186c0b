package org.fdistudio.ui.parts;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.fdistudio.ui.parts.Sheet.Row;

/**
 * Gives each column of a table what it needs. If room is short, the wide ones give way, but not
 * their headings.
 */
final class ColumnWidths {
  private static final int NARROWEST_CUT = 165;
  private static final int WIDEST_SCROLLED = 480;
  private static final int ROWS_MEASURED = 200;

  /** A heading has room for the arrow that shows how it sorts. */
  private static final int HEADING_PADDING = 30;

  /** GTK keeps room for a sign in every cell. */
  private static final int CELL_PADDING = 36;

  private ColumnWidths() {}

  static void fit(Table table, Sheet sheet) {
    int[] needed = needed(table, sheet);
    int[] headings = needed(table, new Sheet("", sheet.columns(), List.of()));
    int[] widths = needed.clone();
    int excess = Arrays.stream(widths).sum() - table.getClientArea().width;
    // The columns stand in the order of their weight, so the last gives way first.
    for (int column = widths.length - 1; column >= 0; column--) {
      // A long last column is cut anyway, so it keeps no more than its heading.
      boolean trails =
          column == widths.length - 1
              && needed[column] > NARROWEST_CUT
              && !sheet.columns().get(column).isEmpty();
      int least = trails ? headings[column] : Math.max(headings[column], NARROWEST_CUT);
      int cut = Math.max(0, Math.min(excess, widths[column] - least));
      widths[column] -= cut;
      excess -= cut;
    }
    // Cutting cells short is of no use to a table that scrolls anyway.
    boolean scrolls = excess > NARROWEST_CUT;
    for (int column = 0; column < widths.length; column++) {
      table
          .getColumn(column)
          .setWidth(scrolls ? Math.min(needed[column], WIDEST_SCROLLED) : widths[column]);
    }
  }

  /** Returns the width that shows all of each column. */
  static int[] needed(Table table, Sheet sheet) {
    var gc = new GC(table);
    int[] widths = new int[sheet.columns().size()];
    Arrays.setAll(widths, column -> neededWidth(gc, sheet, column));
    gc.dispose();
    return widths;
  }

  private static int neededWidth(GC gc, Sheet sheet, int column) {
    int width = gc.stringExtent(sheet.columns().get(column)).x * 11 / 10 + HEADING_PADDING;
    for (Row row : sheet.rows().subList(0, Math.min(ROWS_MEASURED, sheet.rows().size()))) {
      width = Math.max(width, gc.stringExtent(row.cells().get(column).text()).x + CELL_PADDING);
    }
    return width;
  }
}
