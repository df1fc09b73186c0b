package org.fdistudio.ui.diagram.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.PathData;
import org.eclipse.swt.graphics.Transform;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Shape;

/** Sets text in one font, at any zoom and always within its bounds. */
final class Typeface implements AutoCloseable {
  /** Text is set this large and scaled down, so that its width does not depend on the zoom. */
  private static final int POINTS = 48;

  private static final boolean GTK = SWT.getPlatform().equals("gtk");
  private static final double POINTS_PER_INCH = 72;
  private static final double SMALLEST_READ = 6;

  private record Letter(PathData outline, int advance) {}

  private final Device device;
  private final org.eclipse.swt.graphics.Font font;
  private final Map<Character, Letter> letters = new HashMap<>();

  Typeface(Device device, Font style) {
    String family =
        Font.FAMILIES.stream()
            .filter(name -> device.getFontList(name, true).length > 0)
            .findFirst()
            .orElse(device.getSystemFont().getFontData()[0].getName());
    int weight = (style.bold() ? SWT.BOLD : 0) | (style.italic() ? SWT.ITALIC : 0);
    this.device = device;
    this.font = new org.eclipse.swt.graphics.Font(device, family, POINTS, weight);
  }

  /** Writes a text; the transform is the scene's, and is changed. */
  void write(GC gc, Transform transform, double zoom, Shape.Text text, Color colour) {
    gc.setTransform(null);
    gc.setFont(font);
    // GTK puts each glyph on a whole pixel, which spaces small text unevenly. Outlines do not have
    // that fault, but cost more, and only suit letters that need no shaping.
    boolean outlined =
        GTK
            && text.font().size() * zoom >= SMALLEST_READ
            && text.text().chars().allMatch(c -> c <= '~');
    List<Letter> shapes =
        outlined ? text.text().chars().mapToObj(c -> letter(gc, (char) c)).toList() : List.of();
    int width =
        outlined ? shapes.stream().mapToInt(Letter::advance).sum() : gc.stringExtent(text.text()).x;
    FontMetrics metrics = gc.getFontMetrics();
    double scale = text.font().size() / (POINTS * device.getDPI().y / POINTS_PER_INCH);
    transform.translate(
        (float) text.bounds().x(), (float) (text.bounds().y() + text.font().ascent()));
    // A typeface that is wider than the measured one is squeezed, never cut off.
    transform.scale(
        (float) Math.min(scale, text.bounds().width() / Math.max(1, width)), (float) scale);
    transform.translate(0, -metrics.getAscent() - metrics.getLeading());
    gc.setTransform(transform);
    if (outlined) {
      var path = new Path(device, inARow(shapes));
      gc.setBackground(colour);
      gc.setFillRule(SWT.FILL_WINDING);
      gc.fillPath(path);
      path.dispose();
    } else {
      gc.setForeground(colour);
      gc.drawString(text.text(), 0, 0, true);
    }
  }

  @Override
  public void close() {
    font.dispose();
  }

  /** Outlines one letter at a time, since GTK drops the end of a longer string. */
  private Letter letter(GC gc, char character) {
    return letters.computeIfAbsent(
        character,
        c -> {
          var path = new Path(device);
          path.addString(c.toString(), 0, 0, font);
          PathData outline = path.getPathData();
          path.dispose();
          return new Letter(outline, gc.stringExtent(c.toString()).x);
        });
  }

  private static PathData inARow(List<Letter> shapes) {
    var row = new PathData();
    row.types = new byte[shapes.stream().mapToInt(letter -> letter.outline.types.length).sum()];
    row.points = new float[shapes.stream().mapToInt(letter -> letter.outline.points.length).sum()];
    int types = 0;
    int points = 0;
    int x = 0;
    for (Letter letter : shapes) {
      System.arraycopy(letter.outline.types, 0, row.types, types, letter.outline.types.length);
      types += letter.outline.types.length;
      for (int i = 0; i < letter.outline.points.length; i++) {
        row.points[points++] = letter.outline.points[i] + (i % 2 == 0 ? x : 0);
      }
      x += letter.advance;
    }
    return row;
  }
}
