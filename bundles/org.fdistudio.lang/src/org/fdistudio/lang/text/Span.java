package org.fdistudio.lang.text;

import org.fdistudio.model.Source;

/** The characters from {@code start} up to, and without, {@code end}. */
public record Span(int start, int end) {
  /** Returns the text of a place. */
  public static Span of(Source source) {
    return new Span(source.offset(), source.offset() + source.length());
  }

  /** Returns the number of characters. */
  public int length() {
    return end - start;
  }

  /** Tells whether a caret is in the span or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  /** Tells whether two spans overlap or touch. */
  public boolean meets(Span other) {
    return start <= other.end && other.start <= end;
  }

  /** Returns its characters. */
  public String in(String text) {
    return text.substring(start, end);
  }
}
