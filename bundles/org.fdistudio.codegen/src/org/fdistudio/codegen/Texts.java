package org.fdistudio.codegen;

import java.io.IOException;
import java.io.Writer;

/** Keeps users' text from becoming code in a generated file. */
final class Texts {
  private Texts() {}

  /** Returns text with a blank for each line break, control character and invisible mark. */
  static String line(Object text) {
    StringBuilder line = new StringBuilder();
    text.toString().codePoints().forEach(c -> line.appendCodePoint(isVisible(c) ? c : ' '));
    return line.toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          false;
      default -> true;
    };
  }

  /** Returns text for a C comment: it neither ends nor begins one, and has no trigraph. */
  static String forC(Object text) {
    String safe = line(text).replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
    return safe.stripTrailing().endsWith("\\") ? safe + "." : safe;
  }

  /** Returns text for Javadoc, in ASCII, with no markup, tag or Unicode escape. */
  static String forJavadoc(Object text) {
    StringBuilder safe = new StringBuilder();
    line(text)
        .codePoints()
        .forEach(
            c ->
                safe.append(
                    c > '~' || "&<>@\\*{}".indexOf(c) >= 0
                        ? "&#" + c + ";"
                        : Character.toString(c)));
    return safe.toString();
  }

  /** Returns text for a comment of SMV, in which {@code /--} would begin a longer one. */
  static String forSmv(Object text) {
    return line(text).replace("/--", "/ --");
  }

  /** Writes a template's text, whose line ends are the platform's, with line feeds. */
  static void write(Writer out, CharSequence template) throws IOException {
    out.write(template.toString().replace("\r\n", "\n"));
  }
}
