package org.fdistudio.ui.pair;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.pair.PairLines.Line;
import org.fdistudio.ui.parts.Pen;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.Change;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;

/** Paints the lines of a pair: the run, what both show, and the rival. */
final class PairPainter {

  private static final int GAP = 8;
  private static final int BRACKET = 12;
  private static final int NARROWEST = 300;

  private static final int ROWS_MEASURED = 60;

  /** One of the two runs, and the strip of the canvas that is its own. */
  private record Column(int x, int width, Color colour, Function<Row, Optional<Cell>> cell) {}

  private final GC gc;
  private final Palette palette;
  private final PairLines lines;
  private final Evidence.Captions captions;
  private final int width;
  private final int height;
  private final Column run;
  private final Column rival;
  private final int numberWidth;

  /** Takes the width of the canvas, and the height of a line. */
  PairPainter(GC gc, Palette palette, PairLines lines, Evidence.Captions captions, Point size) {
    this.gc = gc;
    this.palette = palette;
    this.lines = lines;
    this.captions = captions;
    this.width = size.x;
    this.height = size.y;

    boolean alone = lines.table().rival().isEmpty() && captions.noRival().isEmpty();
    int[] widths = share(width, needs(alone));
    int left = widths[0];
    int right = alone ? width : left + widths[1];
    this.run = new Column(0, left, palette.faulty(), Row::run);
    this.rival = new Column(right, width - right, palette.rival(), Row::rival);
    Row last = lines.rows().get(lines.rows().size() - 1);
    int most = Math.max(last.runPosition(), last.rivalPosition());
    this.numberWidth = gc.stringExtent(Integer.toString(most)).x;
  }

  /** Returns the width that each column would like, judging by the first rows. */
  private int[] needs(boolean alone) {
    int[] needs = {
      NARROWEST + width(captions.run()) / 2,
      NARROWEST / 2,
      Math.max(NARROWEST, width(captions.noRival()) + 2 * GAP)
    };
    for (Row row : lines.rows().subList(0, Math.min(ROWS_MEASURED, lines.rows().size()))) {
      needs[0] = Math.max(needs[0], row.run().map(this::need).orElse(0));
      needs[1] = Math.max(needs[1], width(row.seen()) + 5 * GAP);
      needs[2] = Math.max(needs[2], row.rival().map(this::need).orElse(0));
    }
    // The steps come first, since they are what differs.
    needs[1] = Math.min(needs[1], Math.max(width / 4, width - needs[0] - (alone ? 0 : needs[2])));
    return alone ? Arrays.copyOf(needs, 2) : needs;
  }

  private int need(Cell cell) {
    String marked = cell.has(Cell.Mark.OCCURRENCE) ? captions.marked() : "";

    return width(cell.label() + diagnoser(cell) + changes(cell) + marked)
        + (cell.has(Cell.Mark.FAULT) ? 15 : 12) * GAP;
  }

  /** Gives each what it needs and an equal part of the rest, or cuts the widest ones back. */
  private static int[] share(int total, int[] needs) {
    int spare = total - Arrays.stream(needs).sum();
    if (spare >= 0) {
      return Arrays.stream(needs).map(need -> need + spare / needs.length).toArray();
    }
    int[] sorted = Arrays.stream(needs).sorted().toArray();
    int left = total;
    int served = 0;
    while (sorted[served] < left / (sorted.length - served)) {
      left -= sorted[served++];
    }
    int cap = left / (sorted.length - served);
    return Arrays.stream(needs).map(need -> Math.min(need, cap)).toArray();
  }

  private int width(String text) {
    return gc.stringExtent(text).x;
  }

  /** Returns the state of the diagnoser that is verified and what the rules do, or nothing. */
  static String diagnoser(Cell cell) {
    String state = cell.diagnoser().isEmpty() ? "" : "[diagnoser: " + cell.diagnoser() + "]";
    return (state + " " + cell.recovery()).strip();
  }

  /** Paints the headings, and the band down the middle. */
  void frame(int canvasHeight) {
    fill(palette.tint(palette.ink(), 5), middle(0, canvasHeight));
    heading(run, "● " + captions.run());
    new Pen(gc, middle(0, height)).skip(GAP).bold(lines.table().shownTitle(), palette.ink());
    fill(palette.rule(), middle(height - 2, 2));
    if (rival.width() > 0) {
      heading(rival, "■ " + PairTable.RIVAL);
    }
  }

  /** Paints what stands in the rival's column where there is none. */
  void noRival() {
    new Pen(gc, box(rival, height)).skip(GAP).write(captions.noRival(), palette.muted());
  }

  void line(Line line, boolean selected, int y) {
    Row row = lines.rows().get(line.row());
    switch (line.kind()) {
      case DEADLINE -> rule(captions.deadline(), palette.faulty(), SWT.LINE_SOLID, y);
      case VALUE -> values(row, line.variable(), y);
      case ROW -> {
        if (selected) {
          fill(palette.tint(run.colour(), 18), box(run, y));
          fill(palette.tint(palette.ink(), 13), middle(y, height));
          fill(palette.tint(rival.colour(), 18), box(rival, y));
        }
        row.fold()
            .ifPresentOrElse(
                fold -> rule(fold.text() + " (Enter unfolds)", palette.muted(), SWT.LINE_DOT, y),
                () -> steps(line.row(), y));
      }
    }
  }

  private void steps(int index, int y) {
    Row row = lines.rows().get(index);
    cell(run, index, y);
    cell(rival, index, y);
    var pen = new Pen(gc, middle(y, height)).skip(GAP);

    // Past the rival's end, an observation is the run's alone.
    boolean unshared = row.rival().isEmpty() && lines.table().rival().isPresent();
    Color colour = unshared ? run.colour() : palette.ink();
    pen.bold(row.seenEvent(), colour)
        .skip(row.seenEvent().isEmpty() ? 0 : GAP)
        .write(row.seenReadings(), colour);
  }

  private void cell(Column column, int index, int y) {
    Row row = lines.rows().get(index);
    Rectangle box = box(column, y);
    bracket(column, index, y);
    Optional<Cell> shown = column.cell().apply(row);
    if (shown.isEmpty()) {
      return;
    }
    Cell cell = shown.get();
    box.width -= BRACKET + GAP / 2;

    if (cell.has(Cell.Mark.OCCURRENCE)) {
      box.width -= tag(box, captions.marked(), column.colour());
    }
    String number = Integer.toString(cell.position());
    int sign = box.x + GAP + numberWidth + GAP / 2;
    new Pen(gc, box)
        .skip(GAP + numberWidth - gc.stringExtent(number).x)
        .write(number, palette.muted());
    Image bolt = Icon.FAULT.image();
    Pen pen = new Pen(gc, box).skip(sign - box.x + bolt.getBounds().width + GAP / 2);
    if (cell.has(Cell.Mark.FAULT)) {
      gc.drawImage(bolt, sign, y + (height - bolt.getBounds().height) / 2);
      pen.bold(cell.label(), column.colour());
    } else {
      pen.write(cell.label(), palette.ink());
    }
    if (!diagnoser(cell).isEmpty()) {
      pen.skip(2 * GAP).write(diagnoser(cell), palette.rival());
    }
    pen.skip(2 * GAP).write(changes(cell), palette.muted());
  }

  /** Returns the values that a step changes. */
  static String changes(Cell cell) {
    return cell.values().stream().map(Change::typeset).collect(Collectors.joining(",  "));
  }

  /** Paints this row's piece of the bracket around a loop. */
  private void bracket(Column column, int index, int y) {
    boolean here = loops(column, index, 0);
    boolean above = loops(column, index, -1);
    boolean below = loops(column, index, 1);
    if (here || (above && below)) {
      int x = column.x() + column.width() - BRACKET / 2;
      int top = above ? y : y + 3;
      int bottom = below ? y + height : y + height - 3;
      fill(column.colour(), new Rectangle(x, top, 2, bottom - top));
      if (!above) {
        fill(column.colour(), new Rectangle(x - BRACKET / 2, top, BRACKET / 2, 2));
      }
      if (!below) {
        fill(column.colour(), new Rectangle(x - BRACKET / 2, bottom - 2, BRACKET / 2, 2));
      }
    }
  }

  /** Tells whether a row's step, or the nearest in a direction, is one that repeats. */
  private boolean loops(Column column, int index, int direction) {
    List<Row> rows = lines.rows();
    for (int i = index + direction; i >= 0 && i < rows.size(); i += direction) {
      Optional<Cell> cell = column.cell().apply(rows.get(i));
      if (cell.isPresent() || direction == 0) {
        return cell.filter(step -> step.has(Cell.Mark.LOOP)).isPresent();
      }
    }
    return false;
  }

  /** Paints a word at the right end of a box, and returns the room that it takes. */
  private int tag(Rectangle box, String text, Color colour) {
    int taken = gc.stringExtent(text).x + GAP + GAP / 2;
    var area = new Rectangle(box.x + box.width - taken, box.y + 1, taken, height - 2);
    gc.setBackground(colour);
    gc.fillRoundRectangle(area.x, area.y, area.width, area.height, GAP, GAP);
    Pen.centred(gc, area, text).write(text, palette.paper());
    return taken + GAP / 2;
  }

  private void values(Row row, int variable, int y) {
    PairTable table = lines.table();
    String own = table.allValues(table.run(), row.runPosition()).get(variable);
    Optional<String> other =
        table.rival().map(steps -> table.allValues(steps, row.rivalPosition()).get(variable));
    boolean differs = other.filter(text -> !text.equals(own)).isPresent();
    value(run, own, differs, y);
    other.ifPresent(text -> value(rival, text, differs, y));
  }

  private void value(Column column, String text, boolean differs, int y) {
    fill(palette.tint(column.colour(), 7), box(column, y));
    Pen pen = new Pen(gc, box(column, y)).skip(numberWidth + 6 * GAP);
    if (differs) {
      pen.bold(text, column.colour());
    } else {
      pen.write(text, palette.muted());
    }
  }

  private void rule(String text, Color colour, int style, int y) {
    int inner = gc.stringExtent(text).x + 2 * GAP;
    int start = Math.max(GAP, (run.width() + rival.x() - inner) / 2);
    fill(palette.paper(), new Rectangle(0, y, width, height));
    gc.setForeground(colour);
    gc.setLineStyle(style);
    gc.drawLine(GAP, y + height / 2, start, y + height / 2);
    gc.drawLine(start + inner, y + height / 2, width - GAP, y + height / 2);
    gc.setLineStyle(SWT.LINE_SOLID);
    new Pen(gc, new Rectangle(start + GAP, y, inner, height)).write(text, colour);
  }

  private void heading(Column column, String text) {
    new Pen(gc, box(column, 0))
        .skip(GAP)
        .bold(text, column.colour())
        .skip(2 * GAP)
        .write(loop(column), column.colour());
    fill(column.colour(), new Rectangle(column.x(), height - 2, column.width(), 2));
  }

  /** Names the bracketed steps in the heading, which stays in sight however long the run is. */
  private String loop(Column column) {
    IntSummaryStatistics steps =
        lines.table().rows().stream()
            .flatMap(row -> column.cell().apply(row).stream())
            .filter(cell -> cell.has(Cell.Mark.LOOP))
            .mapToInt(Cell::position)
            .summaryStatistics();
    if (steps.getCount() == 0) {
      return "";
    }
    return steps.getCount() == 1
        ? "step " + steps.getMin() + " repeats forever"
        : "steps " + steps.getMin() + "–" + steps.getMax() + " repeat forever";
  }

  private Rectangle box(Column column, int y) {
    return new Rectangle(column.x(), y, column.width(), height);
  }

  private Rectangle middle(int y, int tall) {
    return new Rectangle(run.width(), y, rival.x() - run.width(), tall);
  }

  private void fill(Color colour, Rectangle area) {
    gc.setBackground(colour);
    gc.fillRectangle(area);
  }
}
