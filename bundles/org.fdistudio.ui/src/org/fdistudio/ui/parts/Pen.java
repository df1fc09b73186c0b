package org.fdistudio.ui.parts;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Writes text in pieces along one line of a canvas, and ends it with an ellipsis at the edge. */
public final class Pen {
  private static final String ELLIPSIS = "…";

  private final GC gc;
  private final int top;
  private final int right;
  private int at;

  /** Starts at the left of a box, centred in its height. */
  public Pen(GC gc, Rectangle box) {
    this.gc = gc;
    this.top = box.y + (box.height - gc.getFontMetrics().getHeight()) / 2;
    this.right = box.x + box.width;
    this.at = box.x;
  }

  /** Returns a pen that centres a text in a box, if it fits. */
  public static Pen centred(GC gc, Rectangle box, String text) {
    return new Pen(gc, box).skip(Math.max(0, (box.width - gc.stringExtent(text).x) / 2));
  }

  /** Returns the height of a line of a control's text, with some air. */
  public static int lineHeight(Control control) {
    var gc = new GC(control);
    int height = gc.getFontMetrics().getHeight() + 6;
    gc.dispose();
    return height;
  }

  /** Leaves a gap. */
  public Pen skip(int pixels) {
    at += pixels;
    return this;
  }

  /** Writes in bold. */
  public Pen bold(String text, Color colour) {
    Font plain = gc.getFont();
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    write(text, colour);
    gc.setFont(plain);
    return this;
  }

  /** Writes as much as fits. */
  public Pen write(String text, Color colour) {
    int width = gc.stringExtent(text).x;
    gc.setForeground(colour);
    if (at + width <= right) {
      gc.drawString(text, at, top, true);
    } else if (at + gc.stringExtent(ELLIPSIS).x <= right) {
      int length = text.length() * (right - at) / width;
      while (length > 0 && at + gc.stringExtent(text.substring(0, length) + ELLIPSIS).x > right) {
        length--;
      }
      gc.drawString(text.substring(0, length) + ELLIPSIS, at, top, true);
    }
    return skip(width);
  }
}
