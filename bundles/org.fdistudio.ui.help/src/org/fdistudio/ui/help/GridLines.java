package org.fdistudio.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.fdistudio.ui.help.Passage.Run;

/** Breaks a table's cells into lines, so that text with tab stops can show it at a width. */
final class GridLines {
  private static final int GAP = 18;
  private static final Run TAB = new Run("\t", 0, false, "");

  private final TextLayout layout;
  private final Function<Run, TextStyle> styles;
  private final int[] widths;

  GridLines(
      List<List<List<Run>>> rows, int width, TextLayout layout, Function<Run, TextStyle> styles) {
    this.layout = layout;
    this.styles = styles;
    int[] wanted = new int[rows.get(0).size()];
    for (List<List<Run>> row : rows) {
      Arrays.setAll(
          wanted, c -> Math.max(wanted[c], laidOut(row.get(c), -1).getBounds().width + 1));
    }
    // Narrow columns get all that they want, and the wide ones share the rest.
    int most = width;
    while (most > GAP && Arrays.stream(capped(wanted, most)).sum() + GAP * wanted.length > width) {
      most--;
    }
    widths = capped(wanted, most);
  }

  private static int[] capped(int[] widths, int most) {
    return Arrays.stream(widths).map(width -> Math.min(width, most)).toArray();
  }

  private TextLayout laidOut(List<Run> cell, int width) {
    layout.setText("");
    layout.setText(Passage.plain(cell));
    layout.setWidth(width);
    int start = 0;
    for (Run run : cell) {
      layout.setStyle(styles.apply(run), start, start + run.text().length() - 1);
      start += run.text().length();
    }
    return layout;
  }

  /** Returns where each column after the first starts. */
  int[] tabStops() {
    int[] stops = Arrays.stream(widths).map(width -> width + GAP).toArray();
    Arrays.parallelPrefix(stops, Integer::sum);
    return stops;
  }

  /** Returns the lines of a row, each with tabs between its parts of the cells. */
  List<List<Run>> of(List<List<Run>> row) {
    List<int[]> breaks = new ArrayList<>();
    for (int c = 0; c < widths.length; c++) {
      breaks.add(laidOut(row.get(c), widths[c]).getLineOffsets());
    }
    List<List<Run>> lines = new ArrayList<>();
    int count = breaks.stream().mapToInt(offsets -> offsets.length - 1).max().orElse(0);
    for (int i = 0; i < count; i++) {
      List<Run> line = new ArrayList<>();
      for (int c = 0; c < widths.length; c++) {
        if (c > 0) {
          line.add(TAB);
        }
        if (i + 1 < breaks.get(c).length) {
          line.addAll(slice(row.get(c), breaks.get(c)[i], breaks.get(c)[i + 1]));
        }
      }
      lines.add(line);
    }
    return lines;
  }

  /** Returns the text between two offsets. */
  static List<Run> slice(List<Run> runs, int from, int to) {
    List<Run> parts = new ArrayList<>();
    int start = 0;
    for (Run run : runs) {
      int end = start + run.text().length();
      if (start < to && from < end) {
        parts.add(run.part(Math.max(from, start) - start, Math.min(to, end) - start));
      }
      start = end;
    }
    return parts;
  }
}
