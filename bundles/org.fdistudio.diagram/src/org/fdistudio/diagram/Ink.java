package org.fdistudio.diagram;

/** A colour by its job, with a value for a light and for a dark background. */
public enum Ink {
  /** Paints nothing. */
  NONE(0, 0),
  PAPER(0xFFFFFF, 0x1E1F22),
  PANEL(0xF7F9FB, 0x2A2D32),
  HEADER(0xE6ECF3, 0x383E47),
  BORDER(0xC2CCD8, 0x535B67),
  NODE(0xFFFFFF, 0x3A414C),
  LINE(0x46536A, 0xB4BECC),
  TEXT(0x1A2230, 0xEEF1F5),
  MUTED(0x5A6678, 0xB0B9C6),
  /** Faults, and the run with the fault. */
  FAULT(0xD55E00, 0xE69F00),
  /** The same hue, dark enough for small text. */
  FAULT_TEXT(0xB04A00, 0xF2B33D),
  FAULT_TINT(0xFDE9D9, 0x54401A),
  RIVAL(0x0072B2, 0x56B4E9),
  RIVAL_TINT(0xDCEDF8, 0x1F435A),
  /** What the diagnoser sees. */
  SEEN(0x00704F, 0x5FD3AC),
  SEEN_TINT(0xE0F3EC, 0x1E453A),
  SELECTION(0x7442C8, 0xC3A2FF),
  SELECTION_TINT(0xEBE2FA, 0x47386A);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** Returns the colour as 0xRRGGBB. */
  public int rgb(boolean onDark) {
    return onDark ? dark : light;
  }
}
