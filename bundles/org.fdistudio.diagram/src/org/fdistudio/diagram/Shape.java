package org.fdistudio.diagram;

import java.util.List;
import java.util.stream.IntStream;

/** One of the three things that a painter must be able to draw. */
public sealed interface Shape {
  /** Returns the least rectangle around it, not counting the width of its pen. */
  Rect bounds();

  /** Returns the same shape at an offset. */
  Shape moved(double dx, double dy);

  /** Returns what it stands for. */
  default Link link() {
    return Link.NONE;
  }

  /** What a box is for. */
  enum Kind {
    /** It holds other boxes and the lines between them. */
    FRAME,
    /** Lines end at it, and nothing else may touch it. */
    NODE,
    /** The invisible area of an edge's label, which nothing else may touch. */
    LABEL,
    /** The invisible area of one entry in a list. */
    ROW,
    /** Decoration. */
    TRIM
  }

  /** A rectangle with round corners. */
  record Box(Rect bounds, Kind kind, double radius, Ink fill, Stroke pen, Link link)
      implements Shape {
    public static Box trim(Rect bounds, double radius, Ink fill) {
      return new Box(bounds, Kind.TRIM, radius, fill, Stroke.NONE, Link.NONE);
    }

    public static Box area(Rect bounds, Kind kind, Link link) {
      return new Box(bounds, kind, 3, Ink.NONE, Stroke.NONE, link);
    }

    @Override
    public Box moved(double dx, double dy) {
      return new Box(bounds.moved(dx, dy), kind, radius, fill, pen, link);
    }
  }

  /** Points joined by straight lines; with a fill, a polygon. */
  record Line(List<Point> points, Ink fill, Stroke pen, Link link) implements Shape {
    public static Line through(Stroke pen, Point... points) {
      return new Line(List.of(points), Ink.NONE, pen, Link.NONE);
    }

    public static Line polygon(Ink fill, Point... points) {
      return new Line(List.of(points), fill, Stroke.NONE, Link.NONE);
    }

    @Override
    public Rect bounds() {
      return points.stream()
          .map(p -> new Rect(p.x(), p.y(), 0, 0))
          .reduce(Rect::union)
          .orElseThrow();
    }

    @Override
    public Line moved(double dx, double dy) {
      return new Line(points.stream().map(p -> p.moved(dx, dy)).toList(), fill, pen, link);
    }

    /** Tells whether the line passes within a distance of a point. */
    public boolean near(Point point, double distance) {
      return IntStream.range(1, points.size())
          .anyMatch(
              i -> nearest(points.get(i - 1), points.get(i), point).distance(point) <= distance);
    }

    private static Point nearest(Point a, Point b, Point to) {
      double along = (to.x() - a.x()) * (b.x() - a.x()) + (to.y() - a.y()) * (b.y() - a.y());
      double squared = Math.pow(a.distance(b), 2);
      return squared == 0 ? a : a.between(b, Math.max(0, Math.min(1, along / squared)));
    }
  }

  /** One line of text, which a painter keeps within its bounds. */
  record Text(Rect bounds, String text, Font font, Ink ink) implements Shape {
    public static Text at(double x, double y, String text, Font font, Ink ink) {
      return new Text(new Rect(x, y, font.width(text), font.height()), text, font, ink);
    }

    @Override
    public Text moved(double dx, double dy) {
      return new Text(bounds.moved(dx, dy), text, font, ink);
    }
  }
}
