package org.fdistudio.formats.smv.syntax;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fdistudio.formats.MemoryWatch;
import org.fdistudio.formats.smv.syntax.SmvToken.Kind;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** The parsers' place in a text, past its comments. */
final class Tokens {
  private static final int DIGITS = 18;

  private final SmvScanner scanner;
  private final List<SmvToken> ahead = new ArrayList<>();
  private final MemoryWatch memory = new MemoryWatch();
  private SmvToken last;
  private int depth;

  Tokens(SmvScanner scanner) {
    this.scanner = scanner;
  }

  SmvToken peek() {
    return peek(0);
  }

  SmvToken peek(int distance) {
    while (ahead.size() <= distance) {
      SmvToken token = scanner.next();
      if (token.kind() != Kind.COMMENT) {
        ahead.add(token);
      }
    }
    return ahead.get(distance);
  }

  SmvToken take() {
    last = peek();
    memory.poll(last.source());
    return ahead.remove(0);
  }

  boolean accept(String word) {
    boolean found = peek().is(word);
    if (found) {
      take();
    }
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw unexpected(quoted(word));
    }
  }

  Term.Identifier name(String expected) {
    if (peek().kind() != Kind.NAME) {
      throw unexpected(expected);
    }
    SmvToken name = take();
    return new Term.Identifier(name.text(), name.source());
  }

  /** Tells whether digits come next, with or without a sign. */
  boolean atNumeral() {
    return peek(peek().is("-") || peek().is("+") ? 1 : 0).kind() == Kind.NUMBER;
  }

  Term.Numeral numeral(String expected) {
    if (!atNumeral()) {
      throw unexpected(expected);
    }
    Source start = peek().source();
    boolean negative = !accept("+") && accept("-");
    SmvToken digits = take();
    Limits.require(digits.text().length(), DIGITS, "the length of a number", digits.source());
    long value = Long.parseLong(digits.text());
    return new Term.Numeral(negative ? -value : value, since(start));
  }

  /** Reads one or more entries with commas between them, and the sign that closes the list. */
  <T> List<T> list(Supplier<T> entry, String closing) {
    List<T> entries = new ArrayList<>();
    do {
      entries.add(entry.get());
    } while (accept(","));
    if (!accept(closing)) {
      throw unexpected("',' or " + quoted(closing));
    }
    return entries;
  }

  /** Reads a part that may hold more of its kind, up to the limit of nesting. */
  <T> T nested(Supplier<T> part) {
    Limits.require(++depth, Limits.NESTING, "the depth of nesting", peek().source());
    try {
      return part.get();
    } finally {
      depth--;
    }
  }

  /** Returns the text from a place to the end of the last token that was taken. */
  Source since(Source start) {
    int length = last.source().offset() + last.source().length() - start.offset();
    return new Source(start.file(), start.line(), start.column(), start.offset(), length);
  }

  /** Returns the error that the next token is, where something else is expected. */
  InputException unexpected(String expected) {
    SmvToken found = peek();
    return Refusals.of(found, peek(1)).orElseGet(() -> mistake(found, expected));
  }

  private InputException mistake(SmvToken found, String expected) {
    if (found.kind() == Kind.END) {
      Source place = last == null ? found.source() : last.source();
      return SmvErrors.syntax(place, "expected " + expected + ", but the file ends");
    }
    String message = "expected " + expected + ", but found " + quoted(found.text());
    boolean onLaterLine = last != null && last.source().line() < found.source().line();
    return SmvErrors.syntax(
        expected.equals("';'") && onLaterLine ? last.source() : found.source(), message);
  }
}
