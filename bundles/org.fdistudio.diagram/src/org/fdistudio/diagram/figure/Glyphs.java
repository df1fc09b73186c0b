package org.fdistudio.diagram.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;

/** The small signs that stand beside a line of text. They are drawn, so they need no typeface. */
public final class Glyphs {
  private static final double HEIGHT = Font.BODY.height();
  private static final int ARC_STEPS = 16;

  private Glyphs() {}

  /** Returns a sign with words after it. */
  public static Figure before(Figure sign, Figure words) {
    return Figure.row(4, Figure.START, List.of(sign, words));
  }

  static Figure bolt() {
    return Figure.of(
        8,
        HEIGHT,
        Shape.Line.polygon(
            Ink.FAULT,
            new Point(6, 1),
            new Point(0, 8.6),
            new Point(3.4, 8.6),
            new Point(2, 14),
            new Point(8, 6.2),
            new Point(4.6, 6.2)));
  }

  /** Returns the sign of a transition that stays in its state. */
  public static Figure loop(Stroke pen) {
    List<Point> arc = arc(new Point(5.5, 7.5), 4.5, 0.15 * Math.PI, 1.7 * Math.PI);
    Shape head =
        arrowhead(arc.get(ARC_STEPS).moved(-2, -2), new Point(11, 7), 5, pen.ink(), Link.NONE);
    return Figure.of(
        11,
        HEIGHT,
        new Shape.Line(arc, Ink.NONE, new Stroke(pen.ink(), 1, pen.dashed()), Link.NONE),
        head);
  }

  /** Returns the sign of a sensor: a dial. */
  public static Figure dial(Ink ink) {
    var hub = new Point(5.5, 9.5);
    Stroke pen = Stroke.solid(ink, 1.3);
    return Figure.of(
        11,
        HEIGHT,
        new Shape.Line(arc(hub, 5, 0.85 * Math.PI, 2.15 * Math.PI), Ink.NONE, pen, Link.NONE),
        Shape.Line.through(pen, hub, hub.moved(2.4, -3.2)),
        Shape.Box.trim(new Rect(4, 8, 3, 3), 1.5, ink));
  }

  /** Returns the sign of a variable: a cell. */
  public static Figure cell() {
    return Figure.of(
        11,
        HEIGHT,
        new Shape.Box(
            new Rect(2, 4.5, 7, 7),
            Shape.Kind.TRIM,
            1.5,
            Ink.NONE,
            Stroke.solid(Ink.MUTED, 1.2),
            Link.NONE));
  }

  public static Figure chevron(boolean open) {
    Stroke pen = Stroke.solid(Ink.MUTED, 1.6);
    return Figure.of(
        11,
        HEIGHT + 1,
        open
            ? Shape.Line.through(
                pen, new Point(1.5, 6.5), new Point(5.5, 10.5), new Point(9.5, 6.5))
            : Shape.Line.through(pen, new Point(3.5, 4), new Point(7.5, 8), new Point(3.5, 12)));
  }

  /** Returns a short arrow, for a legend or before a transition's target. */
  public static Figure arrow(Stroke pen) {
    var start = new Point(0, 8);
    var tip = new Point(24, 8);
    return Figure.of(
        24,
        HEIGHT,
        Shape.Line.through(pen, start, tip.moved(-5, 0)),
        arrowhead(start, tip, 7, pen.ink(), Link.NONE));
  }

  /** Returns a few letters in a filled pill. */
  public static Figure badge(String text, Ink ink) {
    Figure pill =
        Prose.of(text, Font.BADGE, Ink.PAPER)
            .wrap(Double.MAX_VALUE)
            .padded(3, 0)
            .widened(13, Figure.MIDDLE);
    return pill.boxed(Shape.Kind.TRIM, 7, ink, Stroke.NONE, Link.NONE);
  }

  public static Shape.Line arrowhead(Point from, Point tip, double length, Ink ink, Link link) {
    Point base = tip.towards(from, length);
    double dx = (tip.y() - base.y()) * 0.42;
    double dy = (base.x() - tip.x()) * 0.42;
    return new Shape.Line(
        List.of(tip, base.moved(dx, dy), tip.between(base, 0.8), base.moved(-dx, -dy)),
        ink,
        Stroke.NONE,
        link);
  }

  private static List<Point> arc(Point centre, double radius, double from, double to) {
    return IntStream.rangeClosed(0, ARC_STEPS)
        .mapToDouble(i -> from + (to - from) * i / ARC_STEPS)
        .mapToObj(angle -> centre.moved(radius * Math.cos(angle), radius * Math.sin(angle)))
        .toList();
  }
}
