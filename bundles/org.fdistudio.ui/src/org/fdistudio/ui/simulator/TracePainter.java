package org.fdistudio.ui.simulator;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.tasks.simulation.Step;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.parts.Pen;

/**
 * Measures and paints a trace: a column for each step, under its event, and a band for each value
 * that lasts.
 */
final class TracePainter {
  /** The step's number, and its event. */
  static final int HEADER_LANES = 2;

  private static final int MARGIN = 6;
  private static final int ICON = 18;
  private static final int WIDEST = 7;
  private static final int SLACK = 2;

  private final GC gc;
  private final Palette palette;
  private final Simulation simulation;
  private final SimulationText text;
  private final List<Lane> lanes;
  private final int unit;

  /** Takes the lanes that are in sight, and the height of one. */
  TracePainter(GC gc, Palette palette, Simulation simulation, List<Lane> lanes, int unit) {
    this.gc = gc;
    this.palette = palette;
    this.simulation = simulation;
    this.text = new SimulationText(simulation);
    this.lanes = lanes;
    this.unit = unit;
  }

  int labelWidth() {
    int names = lanes.stream().mapToInt(lane -> width(lane.name())).max().orElse(0);
    return Math.min(Math.max(names, width("Event")), WIDEST * unit) + ICON + 2 * MARGIN;
  }

  /** Returns the width that a step's event and the values that start there need. */
  int columnWidth(int position) {
    int needed = Math.max(width(text.eventAt(position)), ICON + width(Integer.toString(position)));
    for (Lane lane : lanes) {
      String value = drawn(lane, position);
      if (position == 0 || !value.equals(drawn(lane, position - 1))) {
        needed = Math.max(needed, width(value) + SLACK);
      }
    }
    return Math.min(needed, WIDEST * unit) + 2 * MARGIN;
  }

  /** Returns the x at which each column from a position on starts, and last where the last ends. */
  List<Integer> edges(int first, int canvasWidth) {
    List<Integer> edges = new ArrayList<>(List.of(labelWidth()));
    for (int position = first;
        position < simulation.steps().size() && edges.get(position - first) < canvasWidth;
        position++) {
      edges.add(edges.get(position - first) + columnWidth(position));
    }
    return edges;
  }

  void paint(int first, Rectangle area) {
    List<Integer> edges = edges(first, area.width);
    int bottom = (HEADER_LANES + lanes.size()) * unit;
    for (int column = 0; column + 1 < edges.size(); column++) {
      var strip =
          new Rectangle(edges.get(column), 0, edges.get(column + 1) - edges.get(column), bottom);
      if (first + column == simulation.cursor()) {
        fill(palette.tint(palette.rival(), 22), strip);
      }
      heading(first + column, strip);
    }
    new Pen(gc, new Rectangle(MARGIN, 0, edges.get(0), unit)).write("Step", palette.muted());
    new Pen(gc, new Rectangle(MARGIN, unit, edges.get(0), unit)).write("Event", palette.muted());
    fill(palette.rule(), new Rectangle(0, HEADER_LANES * unit - 1, area.width, 1));
    for (int row = 0; row < lanes.size(); row++) {
      int y = (HEADER_LANES + row) * unit;
      label(lanes.get(row), new Rectangle(MARGIN, y, edges.get(0) - 2 * MARGIN, unit));
      bands(lanes.get(row), first, edges, y);
    }
  }

  private void heading(int position, Rectangle strip) {
    Step step = simulation.steps().get(position);
    var number = new Pen(gc, new Rectangle(strip.x + MARGIN, 0, strip.width - MARGIN, unit));
    if (position > 0 || step.observation().isPresent()) {
      icon(
          !step.fit().isLost() && !step.fit().isMisfit()
              ? text.sign(step.faults(), step.observation())
              : Icon.WARNING,
          strip.x + MARGIN,
          0);
      number.skip(ICON);
    }
    number.write(Integer.toString(position), palette.muted());
    Color colour = step.observation().isPresent() ? palette.ink() : palette.muted();
    new Pen(gc, new Rectangle(strip.x + MARGIN, unit, strip.width - MARGIN, unit))
        .write(text.eventAt(position), step.faults().isEmpty() ? colour : palette.faulty());
  }

  private void label(Lane lane, Rectangle box) {
    lane.sign().ifPresent(sign -> icon(sign, box.x, box.y));
    new Pen(gc, box).skip(ICON).write(lane.name(), palette.ink());
  }

  private void bands(Lane lane, int first, List<Integer> edges, int y) {
    int start = 0;
    for (int end = 1; end < edges.size(); end++) {
      String value = drawn(lane, first + start);
      if (end + 1 == edges.size() || !value.equals(drawn(lane, first + end))) {
        band(
            lane,
            value,
            new Rectangle(
                edges.get(start) + 1, y + 2, edges.get(end) - edges.get(start) - SLACK, unit - 4));
        start = end;
      }
    }
    for (int column = 0; column + 1 < edges.size(); column++) {
      if (lane instanceof Lane.OfAlarm alarm
          && simulation.conditions().get(alarm.index()).get(first + column)) {
        fill(
            palette.faulty(),
            new Rectangle(
                edges.get(column), y + unit - 3, edges.get(column + 1) - edges.get(column), 3));
      }
    }
  }

  /** A verdict speaks of an observation, and may be untrue of the hidden steps after it. */
  private String drawn(Lane lane, int position) {
    boolean hidden = simulation.steps().get(position).observation().isEmpty();
    return lane instanceof Lane.OfAlarm && hidden ? "" : lane.value(simulation, position);
  }

  private void band(Lane lane, String value, Rectangle box) {
    boolean alarm = lane instanceof Lane.OfAlarm;
    boolean raised =
        (alarm && value.equals(Knowledge.YES.word()))
            || (lane instanceof Lane.OfFeared && value.equals(Lane.OfFeared.REACHED));
    if (raised) {
      gc.setBackground(palette.tint(palette.ink(), 78));
      gc.fillRoundRectangle(box.x, box.y, box.width, box.height, MARGIN, MARGIN);
    } else if (!value.isEmpty()) {
      gc.setForeground(palette.tint(palette.ink(), 30));
      gc.drawRoundRectangle(box.x, box.y, box.width - 1, box.height - 1, MARGIN, MARGIN);
    }
    Color plain = alarm ? palette.muted() : palette.ink();
    new Pen(gc, box).skip(MARGIN - 1).write(value, raised ? palette.paper() : plain);
  }

  private void icon(Icon icon, int x, int y) {
    gc.drawImage(icon.image(), x, y + (unit - icon.image().getBounds().height) / 2);
  }

  private int width(String words) {
    return gc.stringExtent(words).x;
  }

  private void fill(Color colour, Rectangle area) {
    gc.setBackground(colour);
    gc.fillRectangle(area);
  }
}
