package org.fdistudio.model.input;

import java.util.Arrays;
import java.util.Comparator;

/** Names and descriptions may hold any character. Every output passes them through here. */
public final class UserText {
  /** The order of the sorted lists in every result, which is the same in every locale. */
  public static final Comparator<Object> BY_CODE_POINT =
      Comparator.comparing(text -> text.toString().codePoints().toArray(), Arrays::compare);

  private static final int NON_JOINER = 0x200C;
  private static final int JOINER = 0x200D;

  private UserText() {}

  /**
   * Returns text with a blank for each character that could end its line, turn its neighbours round
   * or be refused by a reader of XML. It is not yet escaped for any language.
   */
  public static String line(Object text) {
    StringBuilder line = new StringBuilder();
    text.toString().codePoints().forEach(c -> line.appendCodePoint(isText(c) ? c : ' '));
    return line.toString();
  }

  private static boolean isText(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          false;
      // Persian and the Indic scripts spell with these two.
      case Character.FORMAT -> c == NON_JOINER || c == JOINER;
      default -> !isNoncharacter(c);
    };
  }

  private static boolean isNoncharacter(int c) {
    return (c & 0xFFFE) == 0xFFFE || (c >= 0xFDD0 && c <= 0xFDEF);
  }
}
