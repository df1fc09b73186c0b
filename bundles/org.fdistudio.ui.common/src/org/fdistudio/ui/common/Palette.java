package org.fdistudio.ui.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * The colours to paint with, in the theme of the moment.
 *
 * @param faulty the colour of the run with the fault
 */
public record Palette(Color paper, Color ink, Color faulty, Color rival) {
  /** Reads the theme off a control that it has styled. */
  public static Palette of(Control control) {
    Display display = control.getDisplay();
    return isDark(control)
        ? new Palette(
            control.getBackground(),
            new Color(0xE8, 0xE8, 0xE8),
            new Color(0xE6, 0x9F, 0x00),
            new Color(0x56, 0xB4, 0xE9))
        : new Palette(
            display.getSystemColor(SWT.COLOR_LIST_BACKGROUND),
            display.getSystemColor(SWT.COLOR_LIST_FOREGROUND),
            new Color(0xD5, 0x5E, 0x00),
            new Color(0x00, 0x72, 0xB2));
  }

  /** Tells whether the theme has given a control a dark background. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** Returns the colour of text that matters less. */
  public Color muted() {
    return tint(ink, 68);
  }

  /** Returns the colour of dividing lines. */
  public Color rule() {
    return tint(ink, 18);
  }

  /** Returns some percent of a colour on the paper. */
  public Color tint(Color colour, int percent) {
    return new Color(
        (colour.getRed() * percent + paper.getRed() * (100 - percent)) / 100,
        (colour.getGreen() * percent + paper.getGreen() * (100 - percent)) / 100,
        (colour.getBlue() * percent + paper.getBlue() * (100 - percent)) / 100);
  }
}
