package org.fdistudio.diagram.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;

/** Turns the bends of a route into curves. */
public final class Curves {
  private static final int STEPS = 6;
  private static final double ARROWHEAD = 8;
  private static final double SAME = 0.01;
  private static final double SIDESTEP = 3.5;

  private Curves() {}

  /** Draws a route with round corners, and if it is directed, with an arrowhead at its end. */
  public static List<Shape> line(
      List<Point> route, double radius, Stroke stroke, boolean directed, Link link) {
    if (!directed) {
      return List.of(new Shape.Line(rounded(route, radius), Ink.NONE, stroke, link));
    }
    List<Point> bends = new ArrayList<>(route);
    Point tip = bends.remove(bends.size() - 1);
    Point before = bends.get(bends.size() - 1);
    // The line ends inside the arrowhead, so that it neither blunts the tip nor curves under it.
    bends.add(tip.towards(before, Math.min(0.75 * ARROWHEAD, tip.distance(before))));
    return List.of(
        new Shape.Line(rounded(bends, radius), Ink.NONE, stroke, link),
        Glyphs.arrowhead(before, tip, ARROWHEAD, stroke.ink(), link));
  }

  /** Returns a route with each corner cut by a curve that starts at most a radius before it. */
  public static List<Point> rounded(List<Point> route, double radius) {
    List<Point> corners = withoutStraights(route);
    List<Point> points = new ArrayList<>(List.of(corners.get(0)));
    for (int i = 1; i + 1 < corners.size(); i++) {
      Point before = corners.get(i - 1);
      Point corner = corners.get(i);
      Point after = corners.get(i + 1);
      Point start = corner.towards(before, Math.min(radius, corner.distance(before) / 2));
      Point end = corner.towards(after, Math.min(radius, corner.distance(after) / 2));
      for (int step = 0; step <= STEPS; step++) {
        double share = (double) step / STEPS;
        points.add(start.between(corner, share).between(corner.between(end, share), share));
      }
    }
    points.add(corners.get(corners.size() - 1));
    return points;
  }

  /** Removes a tiny sidestep at either end of a route, by moving that end along its node. */
  public static void straighten(List<Point> route) {
    for (int end = 0; end < 2; end++) {
      if (route.size() >= 4 && route.get(1).distance(route.get(2)) < SIDESTEP) {
        Point from = route.remove(1);
        Point to = route.remove(1);
        route.set(0, route.get(0).moved(to.x() - from.x(), to.y() - from.y()));
      }
      Collections.reverse(route);
    }
  }

  /** Takes the end of a route on from the bounds of a node to its outline, in a round corner. */
  public static Point onOutline(Point end, Point before, Shape node) {
    double radius = node instanceof Shape.Box box ? box.radius() : 0;
    Rect bounds = node.bounds();
    boolean level = Math.abs(end.y() - before.y()) < SAME;
    double fromCorner =
        level
            ? Math.min(end.y() - bounds.y(), bounds.bottom() - end.y())
            : Math.min(end.x() - bounds.x(), bounds.right() - end.x());
    double along = Math.max(0, Math.min(radius, radius - fromCorner));
    return end.towards(before, Math.sqrt(radius * radius - along * along) - radius);
  }

  private static List<Point> withoutStraights(List<Point> route) {
    List<Point> corners = new ArrayList<>(List.of(route.get(0)));
    for (int i = 1; i + 1 < route.size(); i++) {
      Point before = corners.get(corners.size() - 1);
      Point after = route.get(i + 1);
      double detour = before.distance(route.get(i)) + route.get(i).distance(after);
      if (detour - before.distance(after) > SAME) {
        corners.add(route.get(i));
      }
    }
    corners.add(route.get(route.size() - 1));
    return corners;
  }
}
