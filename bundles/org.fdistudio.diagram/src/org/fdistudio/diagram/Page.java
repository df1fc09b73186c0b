package org.fdistudio.diagram;

import java.util.function.BooleanSupplier;
import org.fdistudio.model.LimitException;

/**
 * Where a picture will be shown.
 *
 * @param width with {@code height}, the area that the picture is arranged to fill
 * @param cancelled is polled; the layout ends in a {@link LimitException} soon after it says true
 */
public record Page(double width, double height, Medium medium, BooleanSupplier cancelled) {
  /** What surrounds the picture. */
  public enum Medium {
    /** Nothing, so it carries its own title. */
    FILE,
    /** A text, which says what it is. */
    DOCUMENT,
    /** A view, in which it can be clicked on. */
    SCREEN
  }

  /** The least scale at which text is comfortable to read. */
  public static final double LEGIBLE = 0.8;

  /** A file of its own. */
  public static final Page FILE = new Page(1100, 760, Medium.FILE);

  /** The empty border around a picture. */
  public static final double MARGIN = 10;

  private static final double NARROWEST = 200;
  private static final double SIDEWAYS_PENALTY = 16;

  /** Creates a page whose layout nobody stops. */
  public Page(double width, double height, Medium medium) {
    this(width, height, medium, () -> false);
  }

  /** Returns this page with somebody who can stop the layout. */
  public Page watchedBy(BooleanSupplier isCancelled) {
    return new Page(width, height, medium, isCancelled);
  }

  /** Returns the page that is left inside a box on this one. */
  public Page narrowed(double margins) {
    return new Page(Math.max(NARROWEST, width - margins), height, medium, cancelled);
  }

  /** Returns the scale at which content fits, with the margin and the legend around it. */
  public double scaleOf(double contentWidth, double contentHeight) {
    return Math.min(width / (contentWidth + 2 * MARGIN), height / (contentHeight + 5 * MARGIN));
  }

  /** Rates a size of content: the larger it can be shown the better, unless it scrolls sideways. */
  public double merit(double contentWidth, double contentHeight) {
    double excess = Math.max(1, contentWidth / legibleWidth());
    double area = Math.max(1, contentWidth * contentHeight);
    return scaleOf(contentWidth, contentHeight)
        / Math.pow(excess, SIDEWAYS_PENALTY)
        / Math.pow(area, 0.25);
  }

  /** Returns the widest content that can be read without scrolling sideways. */
  public double legibleWidth() {
    return width / LEGIBLE - 2 * MARGIN;
  }

  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new LimitException(LimitException.Kind.CANCELLED, "the layout was cancelled");
    }
  }
}
