package org.fdistudio.ui.simulator;

import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.tasks.simulation.Step;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.parts.Pen;

/**
 * The steps of a simulation from left to right, with a lane for each alarm: a bar where its
 * condition holds, and the diagnoser's verdict at each observation. Only what is on screen is
 * drawn.
 */
final class TraceCanvas {
  private static final int HEADER_LANES = 2;
  private static final int MARGIN = 6;
  private static final int NUMBERED_EVERY = 5;

  private final Canvas canvas;
  private final int unit;
  private Simulation simulation;
  private int labelWidth;

  /** Takes who is told of the position that the user wants selected. */
  TraceCanvas(Composite parent, IntConsumer select) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    canvas.setScrollbarsMode(SWT.NONE);
    unit = Pen.lineHeight(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fitScrollBars());
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.MouseDown, event -> positionAt(event.x).ifPresent(select));
    canvas.addListener(SWT.MouseMove, event -> hover(event.x));
    canvas.addListener(SWT.KeyDown, event -> positionFor(event.keyCode).ifPresent(select));
  }

  Control control() {
    return canvas;
  }

  void show(Simulation next) {
    simulation = next;
    canvas.setToolTipText(null);
    var gc = new GC(canvas);
    int names =
        Stream.concat(Stream.of("Event"), next.alarms().stream().map(Alarm::name))
            .mapToInt(name -> gc.stringExtent(name).x)
            .max()
            .orElseThrow();
    labelWidth = Math.min(names, 8 * unit) + verdictWidth(gc) + 2 * MARGIN;
    gc.dispose();
    fitScrollBars();
    ScrollBar bar = canvas.getHorizontalBar();
    int earliest = next.cursor() - bar.getThumb() + 1;
    bar.setSelection(Math.max(earliest, Math.min(bar.getSelection(), next.cursor())));
    canvas.redraw();
  }

  private static int verdictWidth(GC gc) {
    return gc.stringExtent(Knowledge.UNKNOWN.word()).x + 2 * MARGIN;
  }

  private void fitScrollBars() {
    if (simulation != null) {
      Rectangle area = canvas.getClientArea();
      fit(canvas.getHorizontalBar(), simulation.steps().size(), (area.width - labelWidth) / unit);
      int lanes = area.height / unit - HEADER_LANES - 1;
      fit(canvas.getVerticalBar(), simulation.alarms().size(), lanes);
    }
  }

  private static void fit(ScrollBar bar, int total, int shown) {
    int page = Math.max(1, Math.min(shown, total));
    bar.setValues(bar.getSelection(), 0, Math.max(1, total), page, 1, page);
    bar.setVisible(page < total);
  }

  private OptionalInt positionAt(int x) {
    int position = canvas.getHorizontalBar().getSelection() + (x - labelWidth) / unit;
    return simulation != null && x >= labelWidth && position < simulation.steps().size()
        ? OptionalInt.of(position)
        : OptionalInt.empty();
  }

  private OptionalInt positionFor(int key) {
    if (simulation == null) {
      return OptionalInt.empty();
    }
    return switch (key) {
      case SWT.ARROW_LEFT -> OptionalInt.of(simulation.cursor() - 1);
      case SWT.ARROW_RIGHT -> OptionalInt.of(simulation.cursor() + 1);
      case SWT.HOME -> OptionalInt.of(0);
      case SWT.END -> OptionalInt.of(simulation.steps().size() - 1);
      default -> OptionalInt.empty();
    };
  }

  private void hover(int x) {
    OptionalInt position = positionAt(x);
    canvas.setToolTipText(
        position.isEmpty()
            ? null
            : LegacyActionTools.escapeMnemonics(
                new SimulationText(simulation).step(position.getAsInt())));
  }

  private void paint(GC gc) {
    Palette palette = Palette.of(canvas);
    Rectangle area = canvas.getClientArea();
    gc.setBackground(palette.paper());
    gc.fillRectangle(area);
    if (simulation == null) {
      return;
    }
    gc.setAntialias(SWT.ON);
    int firstAlarm = canvas.getVerticalBar().getSelection();
    int lanes =
        Math.min(canvas.getVerticalBar().getThumb(), simulation.alarms().size() - firstAlarm);
    int position = canvas.getHorizontalBar().getSelection();
    for (int x = labelWidth; x < area.width && position < simulation.steps().size(); x += unit) {
      if (position == simulation.cursor()) {
        gc.setBackground(palette.tint(palette.rival(), 22));
        gc.fillRectangle(x, 0, unit, (HEADER_LANES + lanes) * unit);
      }
      paintStep(gc, palette, position, x);
      for (int lane = 0; lane < lanes; lane++) {
        var cell = new Rectangle(x, (HEADER_LANES + lane) * unit, unit, unit);
        paintAlarm(gc, palette, position, firstAlarm + lane, cell);
      }
      position++;
    }
    new Pen(gc, new Rectangle(MARGIN, 0, labelWidth, unit)).write("Step", palette.muted());
    new Pen(gc, new Rectangle(MARGIN, unit, labelWidth, unit)).write("Event", palette.muted());
    for (int lane = 0; lane < lanes; lane++) {
      paintLabel(gc, palette, firstAlarm + lane, (HEADER_LANES + lane) * unit);
    }
    new Pen(gc, new Rectangle(MARGIN, area.height - unit, area.width - MARGIN, unit))
        .write("▬", palette.faulty())
        .write(" condition holds   ", palette.muted())
        .write("■", palette.ink())
        .write(" yes   – no   ? unknown", palette.muted());
  }

  private void paintStep(GC gc, Palette palette, int position, int x) {
    if (position < 100 || position % NUMBERED_EVERY == 0) {
      String number = Integer.toString(position);
      Pen.centred(gc, new Rectangle(x - unit, 0, 3 * unit, unit), number)
          .write(number, palette.muted());
    }
    Step step = simulation.steps().get(position);
    if (position > 0 || step.observation().isPresent()) {
      Icon sign =
          step.expected()
              ? new SimulationText(simulation).sign(step.event(), step.observation())
              : Icon.WARNING;
      int inset = (unit - sign.image().getBounds().width) / 2;
      gc.drawImage(sign.image(), x + inset, unit + inset);
    }
  }

  private void paintAlarm(GC gc, Palette palette, int position, int alarm, Rectangle cell) {
    if (simulation.conditions().get(alarm).get(position)) {
      gc.setBackground(palette.faulty());
      gc.fillRectangle(cell.x, cell.y + unit - 4, unit, 4);
    }
    Step step = simulation.steps().get(position);
    Knowledge verdict = step.verdicts().get(alarm);
    if (step.observation().isEmpty()) {
      return;
    }
    if (verdict == Knowledge.YES) {
      gc.setBackground(palette.ink());
      gc.fillRectangle(cell.x + unit / 4, cell.y + unit / 4 - 1, unit / 2, unit / 2);
    } else {
      String mark = verdict == Knowledge.NO ? "–" : "?";
      Pen.centred(gc, cell, mark).write(mark, palette.muted());
    }
  }

  private void paintLabel(GC gc, Palette palette, int alarm, int y) {
    gc.setForeground(palette.rule());
    gc.drawLine(0, y, canvas.getClientArea().width, y);
    int width = verdictWidth(gc);
    new Pen(gc, new Rectangle(MARGIN, y, labelWidth - width - 2 * MARGIN, unit))
        .write(simulation.alarms().get(alarm).name(), palette.ink());
    Knowledge verdict = simulation.current().verdicts().get(alarm);
    var pen = new Pen(gc, new Rectangle(labelWidth - width + MARGIN, y, width, unit));
    if (verdict == Knowledge.YES) {
      pen.bold(verdict.word(), palette.ink());
    } else {
      pen.write(verdict.word(), palette.muted());
    }
  }
}
