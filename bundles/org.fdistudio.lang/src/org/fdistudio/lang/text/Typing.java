package org.fdistudio.lang.text;

import java.util.List;
import java.util.stream.IntStream;

/** Indents and comments lines as they are typed. */
public final class Typing {
  /** One level of indentation. */
  public static final String INDENT = "  ";

  private Typing() {}

  /**
   * Returns the indentation of a line that would start at an offset: one level more than the line
   * of the innermost open brace, or as much if the new line closes it.
   */
  public static String indent(String text, int offset) {
    List<Token> tokens = Token.scan(text);
    var lines = new Lines(text);
    int before = Token.countBefore(tokens, offset);
    Token open = Brackets.open(tokens.subList(0, before)).peek();
    if (Token.quotedAt(tokens, offset).filter(token -> token.text().startsWith("/*")).isPresent()) {
      return lines.indentAt(tokens.get(before - 1).start());
    }
    if (open == null) {
      return "";
    }
    String rest = text.substring(offset, Math.max(offset, lines.line(lines.lineOf(offset)).end()));
    return lines.indentAt(open.start()) + (rest.strip().startsWith("}") ? "" : INDENT);
  }

  /** Returns the edit that gives the line of an offset its indentation. */
  public static Edit reindent(String text, int offset) {
    var lines = new Lines(text);
    int start = lines.line(lines.lineOf(offset)).start();
    return new Edit(new Span(start, start + lines.indentAt(offset).length()), indent(text, start));
  }

  /**
   * Returns what the Enter key does. The caret goes to the end of the first line that it inserts.
   * After an opening brace there is a second: for the closing brace, which is added if it lacks.
   */
  public static Edit breakLine(String text, Span selection) {
    var lines = new Lines(text);
    String rest =
        text.substring(
            selection.end(),
            Math.max(selection.end(), lines.line(lines.lineOf(selection.end())).end()));
    var replaced =
        new Span(selection.start(), selection.end() + rest.length() - rest.stripLeading().length());
    String before = text.substring(0, selection.start());
    List<Token> code = Token.code(before);
    String end = lines.separator();
    boolean opened =
        !code.isEmpty()
            && code.get(code.size() - 1).is("{")
            && before.stripTrailing().length() == code.get(code.size() - 1).end()
            && lines.lineOf(code.get(code.size() - 1).start()) == lines.lineOf(selection.start());
    if (!opened) {
      return new Edit(replaced, end + indent(before + rest, before.length()));
    }
    String outer = end + lines.indentAt(selection.start());
    if (rest.strip().startsWith("}")) {
      return new Edit(replaced, outer + INDENT + outer);
    }
    boolean lacking =
        rest.isBlank() && Brackets.open(Token.scan(text)).stream().anyMatch(open -> open.is("{"));
    return new Edit(replaced, outer + INDENT + (lacking ? outer + "}" : ""));
  }

  /** Comments out the selected lines, or brings them back if all of them are comments. */
  public static List<Edit> toggleComment(String text, Span selection) {
    var lines = new Lines(text);
    int last = lines.lineOf(Math.max(selection.start(), selection.end() - 1));
    List<Span> written =
        IntStream.rangeClosed(lines.lineOf(selection.start()), last)
            .mapToObj(lines::line)
            .filter(line -> !line.in(text).isBlank())
            .toList();
    if (written.stream().allMatch(line -> line.in(text).stripLeading().startsWith("//"))) {
      return written.stream()
          .map(line -> text.indexOf("//", line.start()))
          .map(at -> new Edit(new Span(at, at + (text.startsWith("// ", at) ? 3 : 2)), ""))
          .toList();
    }
    int margin =
        written.stream().mapToInt(line -> lines.indentAt(line.start()).length()).min().orElse(0);
    return written.stream().map(line -> Edit.insert(line.start() + margin, "// ")).toList();
  }
}
