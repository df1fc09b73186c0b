package org.fdistudio.ui.common;

import java.util.Locale;
import org.eclipse.jface.resource.StringConverter;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** A colour that the user may choose, once for a light background and once for a dark one. */
public enum Hue {
  FAULTY_RUN("Run with the fault", 0xD55E00, 0xE69F00),
  RIVAL_RUN("Rival run, and links", 0x0072B2, 0x56B4E9),
  KEYWORD("Keywords", 0x7F0055, 0xE3A3DD),
  COMMENT("Comments", 0x55705C, 0x9DB39D),
  STRING("Strings", 0x2A00FF, 0xE0C08A),
  SEEN("Observable events and sensors", 0x00704F, 0x62D6A8),
  HIDDEN("Hidden events", 0x5C6470, 0xAEB4BD),
  FAULT("Faults", 0xB24400, 0xFFA552),
  STATE("States", 0x005FA3, 0x7CC4F2),
  CONSTANT("Constants and literals", 0x5B36B5, 0xC4B0FF),
  PARAMETER("Parameters", 0x76551A, 0xD9C58C);

  private static final String PREFIX = "colour.";

  private final String title;
  private final int onLight;
  private final int onDark;

  Hue(String title, int onLight, int onDark) {
    this.title = title;
    this.onLight = onLight;
    this.onDark = onDark;
  }

  /** Calls back after any of them is changed, for as long as a control lives. */
  public static void watch(Control owner, Runnable callback) {
    Settings.watch(owner, key -> key.startsWith(PREFIX), callback);
  }

  /** Returns what it colours. */
  public String title() {
    return title;
  }

  /** Returns the colour that it has unless the user chooses another. */
  public RGB standard(boolean dark) {
    int rgb = dark ? onDark : onLight;
    return new RGB(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  /** Returns the colour to paint with. */
  public Color colour(boolean dark) {
    String chosen = Settings.store().getString(key(dark));
    return new Color(
        chosen.isEmpty() ? standard(dark) : StringConverter.asRGB(chosen, standard(dark)));
  }

  /** Stores the user's choice. */
  public void choose(boolean dark, RGB colour) {
    Settings.store()
        .setValue(key(dark), colour.equals(standard(dark)) ? "" : StringConverter.asString(colour));
  }

  private String key(boolean dark) {
    return PREFIX + name().toLowerCase(Locale.ROOT) + (dark ? ".dark" : ".light");
  }
}
