package org.fdistudio.diagram;

import java.util.ArrayList;
import java.util.List;

/** The node of a state: its name, and below a rule whatever else there is to say. */
final class StateNode {
  private static final double NARROWEST = 52;
  private static final double SIDE = 9;

  private StateNode() {}

  static Figure of(Figure name, List<Figure> details, Link link) {
    return of(name, details, Ink.NODE, Graph.OUTLINE, link);
  }

  static Figure of(Figure name, List<Figure> details, Ink fill, Pen pen, Link link) {
    Figure body = Figure.column(3, Figure.START, details);
    double width = Math.max(NARROWEST, Math.max(name.width(), body.width()) + 2 * SIDE);
    List<Figure> parts = new ArrayList<>();
    if (!name.isEmpty()) {
      parts.add(name.padded(SIDE, body.isEmpty() ? 6 : 4).widened(width, Figure.MIDDLE));
    }
    if (!name.isEmpty() && !body.isEmpty()) {
      parts.add(
          Figure.of(
              width, 1, Shape.Box.trim(new Rect(SIDE / 2, 0, width - SIDE, 1), 0, Ink.BORDER)));
    }
    if (!body.isEmpty()) {
      parts.add(body.padded(SIDE, 4).widened(width, Figure.START));
    }
    Figure all = Figure.column(0, Figure.START, parts);
    return all.boxed(Shape.Kind.NODE, body.isEmpty() ? 13 : 9, fill, pen, link);
  }

  /** Says how many of a state's transitions lead out of the picture. */
  static Figure leftOut(int transitions) {
    return Prose.aside(
        transitions == 0 ? "" : Excerpt.count(transitions, "way") + " out not drawn",
        Machine.LIST_WIDTH);
  }
}
