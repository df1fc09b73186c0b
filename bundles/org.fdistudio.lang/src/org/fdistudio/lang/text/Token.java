package org.fdistudio.lang.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A word, a sign, a literal or a comment. Unlike the parser's lexer, the scanner takes any text,
 * such as a string that is not closed yet, and is quick enough to run at every keystroke.
 */
public record Token(Token.Type type, int start, String text) {
  private static final List<String> LONG_SIGNS =
      List.of("<=>", "=>", "==", "!=", "<=", ">=", ":=", "->", "..");

  /** What a token is, judged by its characters alone. */
  public enum Type {
    /** A keyword or a name, which may be in backticks. */
    WORD,
    NUMBER,
    STRING,
    COMMENT,
    SIGN
  }

  /** Splits a text, leaving out the white space. */
  public static List<Token> scan(String text) {
    List<Token> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        Type type = typeAt(text, at);
        int end = end(text, at, type);
        tokens.add(new Token(type, at, text.substring(at, end)));
        at = end;
      }
    }
    return tokens;
  }

  /** Splits a text, leaving out the comments too. */
  public static List<Token> code(String text) {
    return scan(text).stream().filter(token -> token.type != Type.COMMENT).toList();
  }

  /** Returns how many of some tokens start before an offset. */
  public static int countBefore(List<Token> tokens, int offset) {
    var probe = new Token(Type.SIGN, offset, "");
    int found = Collections.binarySearch(tokens, probe, Comparator.comparingInt(Token::start));
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the comment, string or name in backticks that typing at an offset would add to. */
  public static Optional<Token> quotedAt(List<Token> tokens, int offset) {
    int before = countBefore(tokens, offset);
    return Optional.ofNullable(before == 0 ? null : tokens.get(before - 1))
        .filter(token -> token.type == Type.COMMENT || "\"`".indexOf(token.text.charAt(0)) >= 0)
        .filter(token -> offset < token.end() || (offset == token.end() && !token.isClosed()));
  }

  /** Returns the offset after its last character. */
  public int end() {
    return start + text.length();
  }

  /** Returns where it stands. */
  public Span span() {
    return new Span(start, end());
  }

  /** Tells whether it is this keyword or sign. */
  public boolean is(String written) {
    return text.equals(written);
  }

  /** Returns a name without its backticks, or a string without its quotes. */
  public String value() {
    if ("\"`".indexOf(text.charAt(0)) < 0) {
      return text;
    }
    return text.substring(1, text.length() - (isClosed() ? 1 : 0));
  }

  /** Tells whether a comment, a string or a name in backticks has its closing mark. */
  public boolean isClosed() {
    return type == Type.COMMENT
        ? text.startsWith("/*") && text.length() > 3 && text.endsWith("*/")
        : text.length() > 1 && text.charAt(0) == text.charAt(text.length() - 1);
  }

  private static Type typeAt(String text, int at) {
    char first = text.charAt(at);
    if (first == '"') {
      return Type.STRING;
    }
    if (first >= '0' && first <= '9') {
      return Type.NUMBER;
    }
    if (first == '`' || isWordPart(first)) {
      return Type.WORD;
    }
    return text.startsWith("//", at) || text.startsWith("/*", at) ? Type.COMMENT : Type.SIGN;
  }

  private static int end(String text, int at, Type type) {
    char first = text.charAt(at);
    if (first == '"' || first == '`') {
      int end = skip(text, at + 1, c -> c != first && c != '\n' && c != '\r');
      return end < text.length() && text.charAt(end) == first ? end + 1 : end;
    }
    if (text.startsWith("/*", at)) {
      int close = text.indexOf("*/", at + 2);
      return close < 0 ? text.length() : close + 2;
    }
    return switch (type) {
      case COMMENT -> skip(text, at, c -> c != '\n' && c != '\r');
      case NUMBER -> skip(text, at, c -> c >= '0' && c <= '9');
      case SIGN -> at + signLength(text, at);
      case WORD, STRING -> skip(text, at, Token::isWordPart);
    };
  }

  private static int signLength(String text, int at) {
    for (String sign : LONG_SIGNS) {
      if (text.startsWith(sign, at)) {
        return sign.length();
      }
    }
    return Character.charCount(text.codePointAt(at));
  }

  private static int skip(String text, int from, IntPredicate part) {
    int at = from;
    while (at < text.length() && part.test(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isWordPart(int c) {
    return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
  }
}
