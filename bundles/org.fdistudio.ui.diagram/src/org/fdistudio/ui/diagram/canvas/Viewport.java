package org.fdistudio.ui.diagram.canvas;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;

/**
 * The part of a scene that a canvas shows: its zoom, its corner, and the scroll bars that say so.
 */
final class Viewport {
  static final int SCROLL_STEP = 30;
  static final int MARGIN = 16;
  private static final double LEAST_ZOOM = 0.02;
  private static final double MOST_ZOOM = 6;
  private static final double LARGEST_FIT = 1.3;
  private static final double SMALLEST_READABLE = Page.LEGIBLE - 0.08;

  /** The zoom for what must be scrolled both ways anyway. */
  private static final double ROAMING = 0.88;

  /** Who decides the zoom. */
  enum Fit {
    /** The whole scene if that can be read, and otherwise as much of it as can. */
    READABLE,
    WHOLE,
    USER
  }

  private final Canvas canvas;
  private double width = 1;
  private double height = 1;
  private Fit fit = Fit.READABLE;
  private double zoom = 1;

  /** The point of the scene that is in the top left corner. */
  private Point corner = new Point(0, 0);

  Viewport(Canvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.Resize, event -> settle());
    ScrollBar across = canvas.getHorizontalBar();
    ScrollBar down = canvas.getVerticalBar();
    for (ScrollBar bar : List.of(across, down)) {
      bar.addListener(
          SWT.Selection,
          event -> moveTo(new Point(across.getSelection() / zoom, down.getSelection() / zoom)));
    }
  }

  double zoom() {
    return zoom;
  }

  Rect window() {
    Rectangle area = canvas.getClientArea();
    return new Rect(corner.x(), corner.y(), area.width / zoom, area.height / zoom);
  }

  Point inScene(int x, int y) {
    return corner.moved(x / zoom, y / zoom);
  }

  void resize(double sceneWidth, double sceneHeight) {
    width = sceneWidth;
    height = sceneHeight;
    settle();
  }

  void fit(Fit how) {
    fit = how;
    settle();
  }

  void moveTo(Point topLeft) {
    corner = topLeft;
    settle();
  }

  void moveBy(double dx, double dy) {
    moveTo(corner.moved(dx, dy));
  }

  void centreOn(Point point) {
    moveTo(point.moved(-window().width() / 2, -window().height() / 2));
  }

  /** Scrolls no further than it takes to show an area, or if that is too large, its top left. */
  void scrollTo(Rect area) {
    Rect window = window();
    moveTo(
        new Point(
            Math.min(area.x(), Math.max(window.x(), area.right() - window.width())),
            Math.min(area.y(), Math.max(window.y(), area.bottom() - window.height()))));
  }

  void zoomAround(Point fixed, double factor) {
    double before = zoom;
    fit = Fit.USER;
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    moveTo(fixed.between(corner, before / zoom));
  }

  /** Applies the fit, keeps the scene in sight, and makes the scroll bars say so. */
  private void settle() {
    // The outer size does not change with the scroll bars, so they cannot flicker on and off.
    var size = canvas.getSize();
    if (fit != Fit.USER) {
      double whole = Math.min(LARGEST_FIT, Math.min((size.x - 2) / width, (size.y - 2) / height));
      double wide = (size.x - MARGIN) / width;
      double across = wide < SMALLEST_READABLE ? ROAMING : Math.min(1, wide);
      zoom = fit == Fit.WHOLE || whole >= SMALLEST_READABLE ? Math.max(LEAST_ZOOM, whole) : across;
    }
    canvas.getHorizontalBar().setVisible(width * zoom > size.x);
    canvas.getVerticalBar().setVisible(height * zoom > size.y);
    Rect window = window();
    corner =
        new Point(
            scroll(canvas.getHorizontalBar(), corner.x(), width, window.width()),
            scroll(canvas.getVerticalBar(), corner.y(), height, window.height()));
    canvas.redraw();
  }

  private double scroll(ScrollBar bar, double wanted, double all, double visible) {
    double at = all <= visible ? (all - visible) / 2 : Math.max(0, Math.min(all - visible, wanted));
    int thumb = Math.max(1, (int) (visible * zoom));
    bar.setValues(
        (int) Math.max(0, at * zoom), 0, (int) Math.ceil(all * zoom), thumb, SCROLL_STEP, thumb);
    return at;
  }
}
