package org.fdistudio.diagram;

/** How an outline or a line is drawn. */
public record Stroke(Ink ink, double width, boolean dashed) {
  /** Draws nothing. */
  public static final Stroke NONE = solid(Ink.NONE, 0);

  /** Returns a pen for unbroken lines. */
  public static Stroke solid(Ink ink, double width) {
    return new Stroke(ink, width, false);
  }

  /** Returns the length of a dash. */
  public double dash() {
    return 2.5 + 2 * width;
  }

  /** Returns the length of the gap between two dashes. */
  public double gap() {
    return 2 + width;
  }
}
