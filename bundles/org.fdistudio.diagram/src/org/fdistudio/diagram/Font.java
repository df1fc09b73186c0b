package org.fdistudio.diagram;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A style of text, and its measure without a display.
 *
 * <p>The widths are those of Helvetica, which Arial and Liberation Sans share. A painter that has
 * only a wider typeface squeezes the text into the measured width.
 */
public enum Font {
  TITLE(15, true, false),
  HEADING(13, true, false),
  BOLD(12, true, false),
  BODY(12, false, false),
  ITALIC(12, false, true),
  SMALL(11, false, false),
  BADGE(10, true, false);

  /** The typefaces that have these widths, the most common first. */
  public static final List<String> FAMILIES = List.of("Arial", "Liberation Sans", "Helvetica");

  // Thousandths of the size, for the characters from the space to the tilde.
  private static final int[] REGULAR_WIDTHS = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584
  };
  private static final int[] BOLD_WIDTHS = {
    278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667,
    611, 778, 722, 278, 556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
    667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556,
    278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584
  };
  private static final int ALPHABET_WIDTH = 800;
  private static final int SQUARE_WIDTH = 1000;
  private static final int PICTURE_WIDTH = 1400;
  private static final int END_OF_ALPHABETS = 0x590;

  private final int size;
  private final boolean bold;
  private final boolean italic;

  Font(int size, boolean bold, boolean italic) {
    this.size = size;
    this.bold = bold;
    this.italic = italic;
  }

  /** Returns the size in pixels. */
  public int size() {
    return size;
  }

  /** Tells whether it is bold. */
  public boolean bold() {
    return bold;
  }

  /** Tells whether it is italic. */
  public boolean italic() {
    return italic;
  }

  /** Returns the height of a line. */
  public double height() {
    return size + 3;
  }

  /** Returns the distance from the top of a line to its baseline. */
  public double ascent() {
    return 1.5 + 0.84 * size;
  }

  /** Returns the width of a text; beyond accented Latin letters, a generous guess. */
  public double width(String text) {
    return letters(text).map(this::advance).asLongStream().sum() * size / 1000.0;
  }

  /** Tells whether {@link #width} is exact for a text. */
  static boolean measuresExactly(String text) {
    return letters(text).allMatch(Font::inTable);
  }

  private static IntStream letters(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .codePoints()
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK);
  }

  private static boolean inTable(int c) {
    return ' ' <= c && c <= '~';
  }

  private int advance(int c) {
    if (inTable(c)) {
      return (bold ? BOLD_WIDTHS : REGULAR_WIDTHS)[c - ' '];
    } else if (c < END_OF_ALPHABETS) {
      return Character.isUpperCase(c) ? SQUARE_WIDTH : ALPHABET_WIDTH;
    }
    return Character.isBmpCodePoint(c) ? SQUARE_WIDTH : PICTURE_WIDTH;
  }
}
