package org.fdistudio.diagram;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {
  /** Returns the x of the right side. */
  public double right() {
    return x + width;
  }

  /** Returns the y of the lower side. */
  public double bottom() {
    return y + height;
  }

  /** Returns the middle. */
  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  /** Returns the rectangle at an offset. */
  public Rect moved(double dx, double dy) {
    return new Rect(x + dx, y + dy, width, height);
  }

  /** Returns the rectangle with a margin on every side; a negative one shrinks it. */
  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** Returns the least rectangle around this and another. */
  public Rect union(Rect other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Rect(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  /** Tells whether a point lies inside or on the border. */
  public boolean contains(Point point) {
    return x <= point.x() && point.x() <= right() && y <= point.y() && point.y() <= bottom();
  }

  /** Tells whether another rectangle lies wholly inside. */
  public boolean contains(Rect other) {
    return x <= other.x && other.right() <= right() && y <= other.y && other.bottom() <= bottom();
  }

  /** Tells whether the two share more than a border. */
  public boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
}
