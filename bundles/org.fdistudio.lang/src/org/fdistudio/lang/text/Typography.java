package org.fdistudio.lang.text;

import java.util.Map;
import java.util.Optional;

/** The characters that text brings along when it is pasted from a document. */
public final class Typography {
  private static final Map<String, String> SIGNS =
      Map.of("−", "-", "×", "*", "≤", "<=", "≥", ">=", "≠", "!=", "…", "..", "„", "\"");

  private Typography() {}

  /** Returns what the languages have in place of such a character, which may be empty. */
  public static Optional<String> plain(int c) {
    return switch (Character.getType(c)) {
      case Character.SPACE_SEPARATOR -> Optional.of(" ");
      case Character.FORMAT -> Optional.of("");
      case Character.DASH_PUNCTUATION -> Optional.of("-");
      case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION ->
          Optional.of("\"");
      default -> Optional.ofNullable(SIGNS.get(Character.toString(c)));
    };
  }
}
