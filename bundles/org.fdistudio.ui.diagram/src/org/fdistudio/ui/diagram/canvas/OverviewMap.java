package org.fdistudio.ui.diagram.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;

/** The whole scene in a corner of its canvas, with a frame around the part that is in sight. */
final class OverviewMap implements AutoCloseable {
  private static final int INSET = 8;
  private static final int NARROWEST = 24;
  private static final double SHARE = 0.27;
  private static final double LONGEST = 190;

  /** A scene that is less than this many times its window needs no map. */
  private static final double WORTH = 1.3;

  private final Painter painter;
  private Image image;
  private List<Object> imageOf = List.of();

  OverviewMap(Painter painter) {
    this.painter = painter;
  }

  /** Returns where the map lies on a canvas, if the scene needs one. */
  static Optional<Rectangle> place(Scene scene, Rect window, Rectangle area) {
    if (scene.width() < WORTH * window.width() && scene.height() < WORTH * window.height()) {
      return Optional.empty();
    }
    double scale =
        Math.min(
            Math.min(LONGEST, SHARE * area.width) / scene.width(),
            Math.min(LONGEST, SHARE * area.height) / scene.height());
    int width = (int) Math.max(NARROWEST, scale * scene.width());
    int height = (int) Math.max(NARROWEST, scale * scene.height());
    return Optional.of(
        new Rectangle(
            area.width - width - 2 * INSET, area.height - height - 2 * INSET, width, height));
  }

  /** Returns the point of the scene that a pixel of the map shows. */
  static Point inScene(Scene scene, Rectangle place, int x, int y) {
    return new Point((x - place.x) / scale(scene, place), (y - place.y) / scale(scene, place));
  }

  void paint(GC gc, Scene scene, Rect window, Rectangle place, boolean dark) {
    double scale = scale(scene, place);
    List<Object> wanted = List.of(scene, place.width, place.height, dark);
    if (!wanted.equals(imageOf)) {
      close();
      imageOf = wanted;
      image = new Image(gc.getDevice(), place.width, place.height);
      var small = new GC(image);
      small.setBackground(Painter.colour(Ink.PAPER, dark));
      small.fillRectangle(image.getBounds());
      painter.paint(small, scene, new Rect(0, 0, scene.width(), scene.height()), scale, dark);
      small.dispose();
    }
    gc.drawImage(image, place.x, place.y);
    gc.setLineAttributes(new LineAttributes(1));
    gc.setForeground(Painter.colour(Ink.MUTED, dark));
    gc.drawRectangle(place);
    gc.setForeground(Painter.colour(Ink.SELECTION, dark));
    gc.setLineWidth(2);
    gc.drawRectangle(
        place.intersection(
            new Rectangle(
                place.x + (int) (window.x() * scale),
                place.y + (int) (window.y() * scale),
                (int) Math.ceil(window.width() * scale),
                (int) Math.ceil(window.height() * scale))));
  }

  @Override
  public void close() {
    if (image != null) {
      image.dispose();
    }
  }

  private static double scale(Scene scene, Rectangle place) {
    return Math.min(place.width / scene.width(), place.height / scene.height());
  }
}
