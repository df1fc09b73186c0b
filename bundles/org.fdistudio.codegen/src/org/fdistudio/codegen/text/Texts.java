package org.fdistudio.codegen.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a generated file. */
public final class Texts {
  /** As much as fits a line: up to a blank, or else to the middle of a word. */
  private static final Pattern LINE = Pattern.compile("\\S(?:.{0,92}(?= |$)|.{92})");

  private Texts() {}

  /** Breaks a line into short ones, of which all but the first are indented. */
  public static List<String> wrapped(String line) {
    return LINE.matcher(line)
        .results()
        .map(part -> (part.start() == 0 ? "" : "  ") + part.group())
        .toList();
  }

  /** Writes a template's text, whose line ends are the platform's, with line feeds. */
  public static void write(Writer out, CharSequence template) throws IOException {
    out.write(template.toString().replace("\r\n", "\n"));
  }
}
