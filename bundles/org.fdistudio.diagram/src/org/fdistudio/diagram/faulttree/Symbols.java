package org.fdistudio.diagram.faulttree;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.figure.Figure;

/** The usual symbols of a fault tree. */
final class Symbols {
  static final Stroke PEN = Stroke.solid(Ink.LINE, 1.2);

  private static final double SIZE = 26;
  private static final double DIAMETER = 18;
  private static final int SEGMENTS = 12;

  private Symbols() {}

  /** Returns a gate with a round top and a flat base. */
  static Figure and() {
    List<Point> outline = new ArrayList<>(List.of(new Point(0, SIZE)));
    for (int i = 0; i <= SEGMENTS; i++) {
      double angle = Math.PI * i / SEGMENTS;
      outline.add(new Point(SIZE / 2 * (1 - Math.cos(angle)), SIZE / 2 * (1 - Math.sin(angle))));
    }
    outline.add(new Point(SIZE, SIZE));
    return Figure.of(SIZE, SIZE, new Shape.Line(outline, Ink.HEADER, PEN, Link.NONE));
  }

  /** Returns a gate with a pointed top and a hollow base, through which its stem goes down. */
  static Figure or() {
    var left = new Point(0, SIZE);
    var tip = new Point(SIZE / 2, 0);
    var right = new Point(SIZE, SIZE);
    List<Point> outline = new ArrayList<>();
    curve(outline, left, new Point(0, SIZE / 4), tip);
    curve(outline, tip, new Point(SIZE, SIZE / 4), right);
    curve(outline, right, new Point(SIZE / 2, SIZE / 2), left);
    return Figure.of(
        SIZE,
        SIZE,
        Shape.Line.through(PEN, new Point(SIZE / 2, SIZE / 2), new Point(SIZE / 2, SIZE)),
        new Shape.Line(outline, Ink.HEADER, PEN, Link.NONE));
  }

  /** Returns the circle below a basic event. */
  static Figure basicEvent() {
    return Figure.of(DIAMETER, DIAMETER)
        .boxed(
            Shape.Kind.TRIM, DIAMETER / 2, Ink.FAULT_TINT, Stroke.solid(Ink.FAULT, 1.2), Link.NONE);
  }

  private static void curve(List<Point> points, Point from, Point control, Point to) {
    for (int i = 0; i < SEGMENTS; i++) {
      double share = (double) i / SEGMENTS;
      points.add(from.between(control, share).between(control.between(to, share), share));
    }
  }
}
