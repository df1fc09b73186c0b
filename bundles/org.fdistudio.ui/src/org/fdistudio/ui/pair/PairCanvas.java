package org.fdistudio.ui.pair;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.pair.PairLines.Line;
import org.fdistudio.ui.parts.Pen;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;

/**
 * Lists a pair, with one row selected. It draws only the lines on screen, however many there are.
 */
final class PairCanvas {
  private final Canvas canvas;
  private final ScrollBar scroll;
  private final int lineHeight;
  private final Runnable onSelect;
  private PairLines lines;
  private Evidence.Captions captions;
  private int selected;
  private boolean allValues;

  /** Takes who is told when the user selects a row. */
  PairCanvas(Composite parent, Runnable onSelect) {
    this.onSelect = onSelect;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    canvas.setScrollbarsMode(SWT.NONE); // An overlay bar would not show that there is more.
    scroll = canvas.getVerticalBar();
    lineHeight = Pen.lineHeight(canvas);
    scroll.addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> reveal());
    canvas.addListener(SWT.KeyDown, event -> pressed(event.keyCode));
    canvas.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    canvas.addListener(SWT.MouseDown, event -> rowAt(event.y).ifPresent(this::select));
    canvas.addListener(SWT.MouseDoubleClick, event -> pressed(SWT.CR));
    canvas.addListener(SWT.MouseMove, event -> hover(event.y));
    canvas.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(this::name));
  }

  Control control() {
    return canvas;
  }

  /** Shows a pair, and selects the first row that meets a condition, or else the last. */
  void show(PairLines next, Evidence.Captions words, Predicate<Row> wanted) {
    lines = next;
    canvas.setToolTipText(null);
    captions = words;
    selected = next.find(wanted);
    showValues(allValues);
  }

  void clear() {
    lines = null;
    canvas.setToolTipText(null);
    scroll.setVisible(false);
    scroll.setSelection(0);
    canvas.redraw();
  }

  void showValues(boolean all) {
    allValues = all;
    if (lines != null) {
      lines.showValues(all);
      reveal();
    }
  }

  Optional<PairTable> table() {
    return Optional.ofNullable(lines).map(PairLines::table);
  }

  Optional<Row> selection() {
    return Optional.ofNullable(lines).map(shown -> shown.rows().get(selected));
  }

  /** Returns the selected row in words. */
  String describeSelection() {
    return selection().map(PairCanvas::describe).orElse("");
  }

  List<Row> rows() {
    return lines == null ? List.of() : lines.rows();
  }

  int selectedIndex() {
    return selected;
  }

  /** Returns every row in words, one on a line. */
  String describeAll() {
    return rows().stream()
        .map(row -> describe(row).replace('\n', '\t') + "\n")
        .collect(Collectors.joining());
  }

  /** Acts on a key, and tells whether it is one that steps. */
  boolean pressed(int key) {
    if (lines == null) {
      return false;
    }
    switch (key) {
      case SWT.ARROW_UP, SWT.ARROW_LEFT -> select(selected - 1);
      case SWT.ARROW_DOWN, SWT.ARROW_RIGHT -> select(selected + 1);
      case SWT.PAGE_UP -> select(selected - page());
      case SWT.PAGE_DOWN -> select(selected + page());
      case SWT.HOME -> select(0);
      case SWT.END -> select(lines.rows().size() - 1);
      case SWT.CR, SWT.KEYPAD_CR -> {
        lines.unfold(selected);
        select(selected);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  void select(int row) {
    selected = Math.max(0, Math.min(row, lines.rows().size() - 1));
    reveal();
    onSelect.run();
  }

  private int page() {
    return Math.max(1, canvas.getClientArea().height / lineHeight - 1);
  }

  /** Scrolls so that the selected row is in sight, with what follows it if there is room. */
  private void reveal() {
    if (lines != null) {
      int line = lines.lineOf(selected, selected);
      int following = allValues ? page() - 1 : page() / 2;
      int top = Math.max(Math.min(scroll.getSelection(), line), line + following - page() + 1);
      int shown = Math.min(page(), lines.size());
      scroll.setValues(Math.max(0, Math.min(top, line)), 0, lines.size(), shown, 1, shown);
      scroll.setVisible(shown < lines.size());
      canvas.redraw();
    }
  }

  private OptionalInt rowAt(int y) {
    int index = scroll.getSelection() + y / lineHeight - 1;
    return lines == null || y < lineHeight || index >= lines.size()
        ? OptionalInt.empty()
        : OptionalInt.of(lines.line(index, selected).row());
  }

  private void hover(int y) {
    OptionalInt row = rowAt(y);
    String tip = row.isEmpty() ? "" : describe(lines.rows().get(row.getAsInt()));
    canvas.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
  }

  private void name(AccessibleEvent event) {
    event.result = describeSelection();
  }

  private static String describe(Row row) {
    return Stream.of(
            row.fold().map(Row.Fold::text),
            row.run().map(cell -> "Run, " + describe(cell)),
            row.observation().map(seen -> "Observed: " + row.seen()),
            row.rival().map(cell -> "Rival, " + describe(cell)),
            Optional.of("Here this rival keeps it unknown.")
                .filter(text -> row.runHas(Cell.Mark.DEFEATED)))
        .flatMap(Optional::stream)
        .collect(Collectors.joining("\n"));
  }

  private static String describe(Cell cell) {
    String text =
        "step " + cell.position() + ": " + cell.label() + "  " + PairPainter.changes(cell);
    return (text + "  " + PairPainter.diagnoser(cell)).strip();
  }

  private void paint(GC gc) {
    Palette palette = Palette.of(canvas);
    Rectangle area = canvas.getClientArea();
    gc.setBackground(palette.paper());
    gc.fillRectangle(area);
    if (lines == null) {
      return;
    }
    gc.setAntialias(SWT.ON);
    var painter = new PairPainter(gc, palette, lines, captions, new Point(area.width, lineHeight));
    painter.frame(area.height);
    int index = scroll.getSelection();
    for (int y = lineHeight; y < area.height && index < lines.size(); y += lineHeight) {
      Line line = lines.line(index++, selected);
      painter.line(line, line.row() == selected, y);
    }
    painter.noRival();
  }
}
