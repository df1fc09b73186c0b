package org.fdistudio.codegen.text;

import java.io.IOException;
import java.io.Writer;

/** Keeps users' text from becoming code in a generated file. */
public final class Texts {
  private Texts() {}

  /** Returns text with a blank for each line break, control character and invisible mark. */
  public static String line(Object text) {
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

  /** Writes a template's text, whose line ends are the platform's, with line feeds. */
  public static void write(Writer out, CharSequence template) throws IOException {
    out.write(template.toString().replace("\r\n", "\n"));
  }
}
