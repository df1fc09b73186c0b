package org.fdistudio.ui.diagram.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Svg;
import org.fdistudio.tasks.output.OutputFiles;

/** Saves scenes as files. They are on white whatever the theme, since they go into documents. */
public final class Pictures {
  private static final double SCALE = 2;
  private static final double MOST_PIXELS = 30e6;
  private static final double LONGEST_SIDE = 30_000;

  private Pictures() {}

  /**
   * Writes a PNG if the name ends so, and otherwise an SVG, over any file there. UI thread only.
   */
  public static void save(Scene scene, Path file) {
    var output = new OutputFiles(List.of(), true, () -> false);
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      output.writeBytes(file, png(scene));
    } else {
      output.write(file, out -> out.write(Svg.of(scene)));
    }
  }

  /** Puts a scene on the clipboard as an image. UI thread only. */
  static void copy(Scene scene) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(
        new Object[] {pixels(scene)}, new Transfer[] {ImageTransfer.getInstance()});
    clipboard.dispose();
  }

  private static byte[] png(Scene scene) {
    var loader = new ImageLoader();
    loader.data = new ImageData[] {pixels(scene)};
    var bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  private static ImageData pixels(Scene scene) {
    double scale =
        Math.min(
            Math.min(SCALE, LONGEST_SIDE / Math.max(scene.width(), scene.height())),
            Math.sqrt(MOST_PIXELS / (scene.width() * scene.height())));
    Display display = Display.getCurrent();
    var image =
        new Image(
            display,
            (int) Math.ceil(scene.width() * scale),
            (int) Math.ceil(scene.height() * scale));
    var gc = new GC(image);
    try (var painter = new Painter(display, false)) {
      gc.setBackground(Painter.colour(Ink.PAPER, false));
      gc.fillRectangle(image.getBounds());
      painter.paint(gc, scene, new Rect(0, 0, scene.width(), scene.height()), scale, false);
      return image.getImageData();

    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
