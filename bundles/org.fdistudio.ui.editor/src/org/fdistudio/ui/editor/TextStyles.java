package org.fdistudio.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.ui.common.Hue;

/**
 * The look of each kind of text. The kinds of event differ in the font too, not in colour alone.
 */
final class TextStyles {
  private TextStyles() {}

  /** Returns the look of a style on a light or a dark background, with no range. */
  static StyleRange of(Style style, boolean dark) {
    return switch (style) {
      case KEYWORD -> style(Hue.KEYWORD.colour(dark), SWT.BOLD);
      case COMMENT -> style(Hue.COMMENT.colour(dark), SWT.NORMAL);
      case STRING -> style(Hue.STRING.colour(dark), SWT.NORMAL);
      case OBSERVABLE -> style(Hue.SEEN.colour(dark), SWT.NORMAL);
      case HIDDEN -> style(Hue.HIDDEN.colour(dark), SWT.ITALIC);
      case FAULT -> style(Hue.FAULT.colour(dark), SWT.BOLD | SWT.ITALIC);
      case SENSOR -> style(Hue.SEEN.colour(dark), SWT.BOLD);
      case STATE -> style(Hue.STATE.colour(dark), SWT.NORMAL);
      case CONSTANT, LITERAL -> style(Hue.CONSTANT.colour(dark), SWT.ITALIC);
      case PARAMETER, EVENT_PARAMETER -> style(Hue.PARAMETER.colour(dark), SWT.NORMAL);
      case COMPONENT, PLANT, ENUMERATION, ALARM -> new StyleRange(0, 0, null, null, SWT.BOLD);
      default -> new StyleRange();
    };
  }

  private static StyleRange style(Color colour, int font) {
    return new StyleRange(0, 0, colour, null, font);
  }
}
