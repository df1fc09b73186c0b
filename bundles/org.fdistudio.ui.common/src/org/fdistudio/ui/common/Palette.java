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
  private static final String STYLE_ID = "org.eclipse.e4.ui.css.id";
  private static final String EMPHASISED = "fdi-emphasised";

  /** Reads the theme off a control that it has styled. */
  public static Palette of(Control control) {
    Display display = control.getDisplay();
    boolean dark = isDark(control);
    return new Palette(
        dark ? control.getBackground() : display.getSystemColor(SWT.COLOR_LIST_BACKGROUND),
        dark ? new Color(0xE8, 0xE8, 0xE8) : display.getSystemColor(SWT.COLOR_LIST_FOREGROUND),
        Hue.FAULTY_RUN.colour(dark),
        Hue.RIVAL_RUN.colour(dark));
  }

  /** Tells whether the theme has given a control a dark background. */
  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** Keeps the dark theme from greying a button or a label as if it were disabled. */
  public static <C extends Control> C emphasised(C control) {
    control.setData(STYLE_ID, EMPHASISED);
    return control;
  }

  /** Enables an {@link #emphasised} button, or disables it and lets the theme grey it. */
  public static void setEnabled(Control button, boolean enabled) {
    if (button.getEnabled() != enabled) {
      button.setEnabled(enabled);
      button.setData(STYLE_ID, enabled ? EMPHASISED : null);
      button.reskin(SWT.NONE);
    }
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
