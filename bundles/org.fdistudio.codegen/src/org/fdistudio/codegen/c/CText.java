package org.fdistudio.codegen.c;

import java.util.List;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.input.UserText;

/** Users' text in C. */
final class CText {
  /** The longest text that stands in a comment on one line, far below C99's 4,095 characters. */
  private static final int LONGEST = 200;

  private CText() {}

  /** Returns text for a line of a comment: it neither ends nor begins one, and has no trigraph. */
  static String forC(Object text) {
    String safe =
        UserText.line(text).replaceAll("(?<=\\*)(?=/)|(?<=/)(?=[*/])|(?<=\\?)(?=\\?)", " ");
    return safe.stripTrailing().endsWith("\\") ? safe + "." : safe;
  }

  /** Returns a whole comment with any text, on several lines if it is long. */
  static String comment(Object text) {
    String line = UserText.line(text);
    List<String> lines = line.length() <= LONGEST ? List.of(line) : Texts.wrapped(line);
    return "/* " + String.join("\n", lines.stream().map(CText::forC).toList()) + " */";
  }
}
