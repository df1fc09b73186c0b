package org.fdistudio.codegen.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps users' text from becoming code in a generated file. */
public final class Texts {
  /** As much as fits a line: up to a blank, or else to the middle of a word. */
  private static final Pattern LINE = Pattern.compile("\\S(?:.{0,92}(?= |$)|.{92})");

  private Texts() {}

  /** Breaks a {@link #line} into short ones, of which all but the first are indented. */
  public static List<String> wrapped(String line) {
    return LINE.matcher(line)
        .results()
        .map(part -> (part.start() == 0 ? "" : "  ") + part.group())
        .toList();
  }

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
