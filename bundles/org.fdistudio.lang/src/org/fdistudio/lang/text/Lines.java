package org.fdistudio.lang.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fdistudio.model.Source;

/** The lines of a text, counted from 0. A line ends with LF, CR LF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  /** Finds the lines. */
  public Lines(String text) {
    this.text = text;
    starts = IntStream.rangeClosed(0, text.length()).filter(this::followsBreak).toArray();
  }

  private boolean followsBreak(int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
  }

  /** Returns the line of an offset. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns a line without its end. One past the last is empty, at the end of the text. */
  public Span line(int line) {
    if (line >= starts.length) {
      return new Span(text.length(), text.length());
    }
    int end = line + 1 < starts.length ? starts[line + 1] : text.length();
    while (end > starts[line] && "\r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return new Span(starts[line], end);
  }

  /** Returns the white space that starts the line of an offset. */
  public String indentAt(int offset) {
    String line = line(lineOf(offset)).in(text);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** Tells whether a token is the first on its line. */
  public boolean startsLine(Token token) {
    return starts[lineOf(token.start())] + indentAt(token.start()).length() == token.start();
  }

  /** Returns what ends the first line, or LF. */
  public String separator() {
    return starts.length > 1 ? text.substring(line(0).end(), starts[1]) : "\n";
  }

  /** Returns the span of a place; where it has no offset, of its line or else the first. */
  public Span span(Source source) {
    if (source.offset() < 0) {
      return line(Math.max(0, source.line() - 1));
    }
    Span span = Span.of(source);
    return new Span(Math.min(span.start(), text.length()), Math.min(span.end(), text.length()));
  }

  /** Returns the place of a span, given the file that has this text. */
  public Source source(String file, Span span) {
    int line = lineOf(span.start());
    return new Source(file, line + 1, span.start() - starts[line] + 1, span.start(), span.length());
  }
}
