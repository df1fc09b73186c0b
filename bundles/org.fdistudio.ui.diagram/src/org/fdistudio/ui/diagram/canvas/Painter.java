package org.fdistudio.ui.diagram.canvas;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.ui.common.Hue;
import org.fdistudio.ui.common.Palette;

/** Paints scenes with SWT, as {@code Svg} writes them. */
final class Painter implements AutoCloseable {
  private static final double SMALLEST_PIXELS = 2.5;
  private static final double OVERHANG = 8;
  private static final int TINT = 18;

  /** How far along its sides the control points of a quarter circle lie. */
  private static final float ROUND = 0.4477f;

  private final Device device;
  private final boolean preferred;
  private final Map<Ink, Color> colours = new EnumMap<>(Ink.class);
  private final Map<Font, Typeface> typefaces = new EnumMap<>(Font.class);

  /**
   * Takes whether the two runs have the colours of the user's preferences, or always the usual
   * ones.
   */
  Painter(Device device, boolean preferred) {
    this.device = device;
    this.preferred = preferred;
  }

  static Color colour(Ink ink, boolean dark) {
    int rgb = ink.rgb(dark);
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  /** Paints the part of a scene that a window shows, with the window's corner at the origin. */
  void paint(GC gc, Scene scene, Rect window, double zoom, boolean dark) {
    chooseColours(dark);
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    var transform = new Transform(device);
    try {
      Rect reach = window.grown(OVERHANG);
      for (Shape shape : scene.shapes()) {
        if (!reach.overlaps(shape.bounds())) {
          continue;
        }
        transform.setElements(
            (float) zoom,
            0,
            0,
            (float) zoom,
            (float) (-window.x() * zoom),
            (float) (-window.y() * zoom));
        if (shape instanceof Shape.Box box) {
          gc.setTransform(transform);
          draw(
              gc, path -> outline(path, box.bounds(), (float) box.radius()), box.fill(), box.pen());
        } else if (shape instanceof Shape.Line line) {
          gc.setTransform(transform);
          draw(gc, path -> trace(path, line), line.fill(), line.pen());
        } else if (shape instanceof Shape.Text text
            && text.font().size() * zoom >= SMALLEST_PIXELS) {
          typefaces
              .computeIfAbsent(text.font(), font -> new Typeface(device, font))
              .write(gc, transform, zoom, text, colours.get(text.ink()));
        }
      }
    } finally {
      gc.setTransform(null);
      transform.dispose();
    }
  }

  @Override
  public void close() {
    typefaces.values().forEach(Typeface::close);
  }

  private void chooseColours(boolean dark) {
    Stream.of(Ink.values()).forEach(ink -> colours.put(ink, colour(ink, dark)));
    var palette =
        new Palette(
            colours.get(Ink.PAPER),
            colours.get(Ink.TEXT),
            Hue.FAULTY_RUN.colour(dark),
            Hue.RIVAL_RUN.colour(dark));
    if (preferred && !palette.faulty().equals(colours.get(Ink.FAULT))) {
      colours.putAll(
          Map.of(
              Ink.FAULT,
              palette.faulty(),
              Ink.FAULT_TEXT,
              palette.faulty(),
              Ink.FAULT_TINT,
              palette.tint(palette.faulty(), TINT)));
    }
    if (preferred && !palette.rival().equals(colours.get(Ink.RIVAL))) {
      colours.putAll(
          Map.of(Ink.RIVAL, palette.rival(), Ink.RIVAL_TINT, palette.tint(palette.rival(), TINT)));
    }
  }

  private void draw(GC gc, Consumer<Path> shape, Ink fill, Stroke pen) {
    var path = new Path(device);
    try {
      shape.accept(path);
      if (fill != Ink.NONE) {
        gc.setBackground(colours.get(fill));
        gc.fillPath(path);
      }
      if (pen.ink() != Ink.NONE) {
        float[] dashes = pen.dashed() ? new float[] {(float) pen.dash(), (float) pen.gap()} : null;
        int style = pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID;
        gc.setLineAttributes(
            new LineAttributes(
                (float) pen.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND, style, dashes, 0, 10));
        gc.setForeground(colours.get(pen.ink()));
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  private static void trace(Path path, Shape.Line line) {
    Point start = line.points().get(0);
    path.moveTo((float) start.x(), (float) start.y());
    line.points().stream().skip(1).forEach(p -> path.lineTo((float) p.x(), (float) p.y()));
    if (line.fill() != Ink.NONE) {
      path.close();
    }
  }

  private static void outline(Path path, Rect bounds, float radius) {
    float left = (float) bounds.x();
    float top = (float) bounds.y();
    float right = (float) bounds.right();
    float bottom = (float) bounds.bottom();
    float pull = ROUND * radius;
    path.moveTo(left + radius, top);
    path.lineTo(right - radius, top);
    path.cubicTo(right - pull, top, right, top + pull, right, top + radius);
    path.lineTo(right, bottom - radius);
    path.cubicTo(right, bottom - pull, right - pull, bottom, right - radius, bottom);
    path.lineTo(left + radius, bottom);
    path.cubicTo(left + pull, bottom, left, bottom - pull, left, bottom - radius);
    path.lineTo(left, top + radius);
    path.cubicTo(left, top + pull, left + pull, top, left + radius, top);
    path.close();
  }
}
