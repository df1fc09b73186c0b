package org.fdistudio.diagram.graph;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.model.Source;
import org.fdistudio.words.Phrases;

/** The node of a state: its name, and below a rule whatever else there is to say. */
public final class StateNode {
  public static final double LABEL_WIDTH = 150;
  public static final double LIST_WIDTH = 215;

  private static final double NARROWEST = 52;
  private static final double SIDE = 9;

  private StateNode() {}

  public static Figure of(Figure name, List<Figure> details, Link link) {
    return of(name, details, Ink.NODE, NodeLinkGraph.OUTLINE, link);
  }

  public static Figure of(Figure name, List<Figure> details, Ink fill, Stroke pen, Link link) {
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

  public static Figure anyState() {
    return Prose.of("any state", Font.ITALIC, Ink.MUTED)
        .wrap(LABEL_WIDTH)
        .padded(10, 5)
        .boxed(Shape.Kind.NODE, 13, Ink.NONE, new Stroke(Ink.MUTED, 1, true), Link.NONE);
  }

  /** Says how many of a state's transitions lead out of the picture. */
  public static Figure leftOut(int transitions, Subject handle, Page.Medium medium) {
    return transitions == 0
        ? Figure.EMPTY
        : leftOut(Phrases.count(transitions, "way") + " out not drawn", handle, medium);
  }

  /** Draws a remark on what is left out, which on a screen is the handle that brings it. */
  public static Figure leftOut(String remark, Subject handle, Page.Medium medium) {
    if (medium != Page.Medium.SCREEN) {
      return Prose.aside(remark, LIST_WIDTH);
    }
    return Prose.of("+ " + remark, Font.SMALL, Ink.SELECTION)
        .wrap(LIST_WIDTH)
        .linked(Link.of(handle, Source.NONE, "Click to draw where they lead"));
  }
}
