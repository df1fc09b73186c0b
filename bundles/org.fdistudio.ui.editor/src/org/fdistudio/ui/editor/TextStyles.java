package org.fdistudio.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.fdistudio.lang.ide.Style;

/**
 * The look of each kind of text. The kinds of event differ in the font too, not in colour alone.
 */
final class TextStyles {
  private TextStyles() {}

  /** Returns the look of a style on a light or a dark background, with no range. */
  static StyleRange of(Style style, boolean dark) {
    return switch (style) {
      case KEYWORD -> style(dark ? 0xE3A3DD : 0x7F0055, SWT.BOLD);
      case COMMENT -> style(dark ? 0x9DB39D : 0x55705C, SWT.NORMAL);
      case STRING -> style(dark ? 0xE0C08A : 0x2A00FF, SWT.NORMAL);
      case OBSERVABLE -> style(dark ? 0x62D6A8 : 0x00704F, SWT.NORMAL);
      case HIDDEN -> style(dark ? 0xAEB4BD : 0x5C6470, SWT.ITALIC);
      case FAULT -> style(dark ? 0xFFA552 : 0xB24400, SWT.BOLD | SWT.ITALIC);
      case SENSOR -> style(dark ? 0x62D6A8 : 0x00704F, SWT.BOLD);
      case STATE -> style(dark ? 0x7CC4F2 : 0x005FA3, SWT.NORMAL);
      case CONSTANT, LITERAL -> style(dark ? 0xC4B0FF : 0x5B36B5, SWT.ITALIC);
      case PARAMETER, EVENT_PARAMETER -> style(dark ? 0xD9C58C : 0x76551A, SWT.NORMAL);
      case COMPONENT, PLANT, ENUMERATION, ALARM -> new StyleRange(0, 0, null, null, SWT.BOLD);
      default -> new StyleRange();
    };
  }

  private static StyleRange style(int rgb, int font) {
    return new StyleRange(0, 0, new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF), null, font);
  }
}
