package org.fdistudio.diagram;

/** A place in a scene, in pixels at 100 %, with y growing downwards. */
public record Point(double x, double y) {
  /** Returns the point at an offset. */
  public Point moved(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  /** Returns the distance to another point. */
  public double distance(Point other) {
    return Math.hypot(other.x - x, other.y - y);
  }

  /** Returns the point that lies a share of the way to another. */
  public Point between(Point other, double share) {
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  /** Returns the point that lies a distance along the way to another. */
  public Point towards(Point other, double length) {
    double all = distance(other);
    return all == 0 ? this : between(other, length / all);
  }
}
