package org.fdistudio.lang.text;

import java.util.List;
import java.util.Optional;

/** Closes a bracket or a quote as it is opened, so that typing the closing one too adds nothing. */
public final class Pairs {
  private static final String OPENING = "([{\"`";
  private static final String CLOSING = ")]}\"`";

  private Pairs() {}

  /**
   * Returns what typing a character does, where that is not simply to insert it. The caret goes
   * after an opening character, and else to the end of the edit.
   */
  public static Optional<Edit> type(String text, int caret, char typed) {
    if (OPENING.indexOf(typed) < 0 && CLOSING.indexOf(typed) < 0) {
      return Optional.empty();
    }
    List<Token> tokens = Token.scan(text);
    Optional<Token> quoted = Token.quotedAt(tokens, caret);
    if (quoted.isPresent()) {
      return quoted
          .filter(
              token ->
                  token.isClosed() && token.end() == caret + 1 && token.text().charAt(0) == typed)
          .map(token -> new Edit(new Span(caret, caret + 1), "" + typed));
    }
    int kind = OPENING.indexOf(typed);
    if (kind < 0) {
      return passOver(text, tokens, caret, CLOSING.indexOf(typed));
    }
    boolean free = caret == text.length() || " \t\r\n)]},".indexOf(text.charAt(caret)) >= 0;
    return free && surplus(tokens, kind) >= 0
        ? Optional.of(Edit.insert(caret, "" + typed + CLOSING.charAt(kind)))
        : Optional.empty();
  }

  /** Tells whether a caret is inside an empty pair, which Backspace then removes whole. */
  public static boolean isInEmptyPair(String text, int caret) {
    int kind = caret > 0 && caret < text.length() ? OPENING.indexOf(text.charAt(caret - 1)) : -1;
    if (kind < 0 || text.charAt(caret) != CLOSING.charAt(kind)) {
      return false;
    }
    List<Token> tokens = Token.scan(text);
    return Token.quotedAt(tokens, caret - 1).isEmpty() && surplus(tokens, kind) <= 0;
  }

  /** On an empty line, a brace passes over the one below that Enter has put there. */
  private static Optional<Edit> passOver(String text, List<Token> tokens, int caret, int kind) {
    int index = Token.countBefore(tokens, caret);
    if (index == tokens.size()
        || !tokens.get(index).is("" + CLOSING.charAt(kind))
        || surplus(tokens, kind) > 0) {
      return Optional.empty();
    }
    Token next = tokens.get(index);
    var lines = new Lines(text);
    Span line = lines.line(lines.lineOf(caret));
    if (next.is("}") && line.in(text).isBlank()) {
      return Optional.of(
          new Edit(new Span(line.start(), next.end()), lines.indentAt(next.start()) + "}"));
    }
    return next.start() == caret
        ? Optional.of(new Edit(next.span(), next.text()))
        : Optional.empty();
  }

  /** Counts the opening brackets of a kind less the closing ones. */
  private static int surplus(List<Token> tokens, int kind) {
    String opening = "" + OPENING.charAt(kind);
    String closing = "" + CLOSING.charAt(kind);
    return tokens.stream()
        .mapToInt(token -> (token.is(opening) ? 1 : 0) - (token.is(closing) ? 1 : 0))
        .sum();
  }
}
