package org.fdistudio.ui.simulator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.parts.Pen;

/**
 * The steps of a simulation from left to right, over its lanes. Only what is on screen is drawn.
 */
final class TraceCanvas {
  private final Canvas canvas;
  private final int unit;
  private List<Lane> lanes = List.of();

  private Simulation simulation;

  /** Takes who is told of the position that the user wants selected. */
  TraceCanvas(Composite parent, IntConsumer select) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    canvas.setScrollbarsMode(SWT.NONE);
    unit = Pen.lineHeight(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> reveal());
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.MouseDown, event -> positionAt(event.x).ifPresent(select));
    canvas.addListener(SWT.MouseMove, event -> hover(event.x, event.y));
    canvas.addListener(SWT.KeyDown, event -> positionFor(event.keyCode).ifPresent(select));
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = String.join(", ", describe())));
  }

  Control control() {
    return canvas;
  }

  void show(Simulation next, List<Lane> nextLanes) {
    simulation = next;
    if (!nextLanes.equals(lanes)) {
      canvas.getVerticalBar().setSelection(0);
    }
    lanes = nextLanes;
    canvas.setToolTipText(null);
    reveal();
  }

  /** Returns the selected step's event, and the value there of each lane that is in sight. */
  List<String> describe() {
    if (simulation == null) {
      return List.of();
    }
    int cursor = simulation.cursor();
    return Stream.concat(
            Stream.of("Event: " + new SimulationText(simulation).eventAt(cursor)),
            inSight().stream().map(lane -> lane.name() + ": " + lane.value(simulation, cursor)))
        .toList();
  }

  private List<Lane> inSight() {
    ScrollBar bar = canvas.getVerticalBar();
    return lanes.stream().skip(bar.getSelection()).limit(bar.getThumb()).toList();
  }

  private <T> T measure(Function<TracePainter, T> question) {
    var gc = new GC(canvas);
    try {
      return question.apply(painter(gc));
    } finally {
      gc.dispose();
    }
  }

  private TracePainter painter(GC gc) {
    return new TracePainter(gc, Palette.of(canvas), simulation, inSight(), unit);
  }

  /** Fits the scroll bars, and scrolls so that the selected step is in sight. */
  private void reveal() {
    if (simulation != null) {
      fit(
          canvas.getVerticalBar(),
          lanes.size(),
          canvas.getClientArea().height / unit - TracePainter.HEADER_LANES);
      int steps = simulation.steps().size();
      ScrollBar bar = canvas.getHorizontalBar();
      fit(bar, steps, steps - firstBefore(steps - 1));
      bar.setSelection(
          Math.max(
              firstBefore(simulation.cursor()), Math.min(bar.getSelection(), simulation.cursor())));
      canvas.redraw();
    }
  }

  /** Returns the earliest position from which a later one is still wholly in sight. */
  private int firstBefore(int last) {
    return measure(
        painter -> {
          int first = last;
          int room =
              canvas.getClientArea().width - painter.labelWidth() - painter.columnWidth(last);
          while (first > 0 && room >= painter.columnWidth(first - 1)) {
            room -= painter.columnWidth(--first);
          }
          return first;
        });
  }

  private static void fit(ScrollBar bar, int total, int shown) {
    int page = Math.max(1, Math.min(shown, total));
    bar.setValues(bar.getSelection(), 0, Math.max(1, total), page, 1, page);
    bar.setVisible(page < total);
  }

  private OptionalInt positionAt(int x) {
    if (simulation == null) {
      return OptionalInt.empty();
    }
    int first = canvas.getHorizontalBar().getSelection();
    List<Integer> edges = measure(painter -> painter.edges(first, canvas.getClientArea().width));
    return IntStream.range(0, edges.size() - 1)
        .filter(column -> edges.get(column) <= x && x < edges.get(column + 1))
        .map(column -> first + column)
        .findFirst();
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

  private void hover(int x, int y) {
    OptionalInt position = positionAt(x);
    int row = y / unit - TracePainter.HEADER_LANES;
    Optional<Lane> lane =
        inSight().stream().skip(Math.max(0, row)).findFirst().filter(found -> row >= 0);
    String tip =
        position.isEmpty()
            ? lane.map(Lane::name).orElse("")
            : new SimulationText(simulation).step(position.getAsInt())
                + lane.map(found -> "\n" + explain(found, position.getAsInt())).orElse("");
    canvas.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
  }

  private String explain(Lane lane, int position) {
    boolean holds =
        lane instanceof Lane.OfAlarm alarm
            && simulation.conditions().get(alarm.index()).get(position);
    return lane.name()
        + ": "
        + lane.value(simulation, position)
        + (holds ? ". The bar says that its condition holds here." : "");
  }

  private void paint(GC gc) {
    gc.setBackground(Palette.of(canvas).paper());
    gc.fillRectangle(canvas.getClientArea());
    if (simulation != null) {
      gc.setAntialias(SWT.ON);
      painter(gc).paint(canvas.getHorizontalBar().getSelection(), canvas.getClientArea());
    }
  }
}
