package org.fdistudio.lang.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.lang.text.Typography;

/** Rewrites the characters that other languages and word processors have for ours. */
final class Habits {
  /**
   * A string follows {@code import}, or the name in one of these lines. Else quotes hold a name.
   */
  private static final Pattern BEFORE_STRING =
      Pattern.compile("\\b(import|(alarm|fault|recovery|feared|calibrate)\\s[^=]*[\\w`\\]])\\s*$");

  private Habits() {}

  /** Returns the edit for the character at an offset, if it is one of those. */
  static Optional<Edit> respell(String text, int at) {
    char c = text.charAt(at);
    var one = new Span(at, at + Character.charCount(text.codePointAt(at)));
    var doubled = new Span(at, text.startsWith("" + c + c, at) ? at + 2 : at + 1);
    return switch (c) {
      case '&' -> Optional.of(word(text, doubled, "and"));
      case '|' -> Optional.of(word(text, doubled, "or"));
      case '!' -> Optional.of(word(text, one, "not"));
      case '#' -> Optional.of(new Edit(one, "//"));
      case ';' -> Optional.of(new Edit(one, isWordAt(text, at + 1) ? " " : ""));
      case '\'' -> requote(text, at);
      default ->
          Typography.plain(text.codePointAt(at))
              .flatMap(
                  plain ->
                      plain.equals("\"") ? requote(text, at) : Optional.of(new Edit(one, plain)));
    };
  }

  /** Returns the edits for each such character outside comments, strings and backticks. */
  static List<Edit> respellAll(String text, char c) {
    List<Token> tokens = Token.scan(text);
    var lines = new Lines(text);
    List<Edit> edits = new ArrayList<>();
    for (int at = text.indexOf(c); at >= 0; ) {
      int next = at + 1;
      if (Token.quotedAt(tokens, at).isEmpty() && !text.startsWith("!=", at)) {
        Optional<Edit> edit = respell(text, at);
        edit.ifPresent(edits::add);
        next =
            c == '#'
                ? lines.line(lines.lineOf(at)).end()
                : edit.map(e -> e.span().end()).orElse(next);
      }
      at = text.indexOf(c, next);
    }
    return edits;
  }

  /** Writes a word in place of a sign, which needed no blanks around it. */
  static Edit word(String text, Span sign, String word) {
    boolean open = sign.start() == 0 || " \t\r\n(".indexOf(text.charAt(sign.start() - 1)) >= 0;
    boolean followed =
        sign.end() < text.length() && !Character.isWhitespace(text.charAt(sign.end()));
    return new Edit(sign, (open ? "" : " ") + word + (followed ? " " : ""));
  }

  private static Optional<Edit> requote(String text, int at) {
    var lines = new Lines(text);
    Span line = lines.line(lines.lineOf(at));
    boolean string = BEFORE_STRING.matcher(text.substring(line.start(), at)).find();
    String quote = string ? "\"" : "`";
    return IntStream.range(at + 1, line.end())
        .filter(i -> "'\"\u2019\u201C\u201D\u00BB".indexOf(text.charAt(i)) >= 0)
        .mapToObj(
            end -> new Edit(new Span(at, end + 1), quote + text.substring(at + 1, end) + quote))
        .findFirst();
  }

  private static boolean isWordAt(String text, int at) {
    return at < text.length() && Character.isLetter(text.charAt(at));
  }
}
