package org.fdistudio.codegen.text;

import java.io.IOException;
import java.io.Writer;

/** Gathers millions of short pieces for a writer, with no lock and no string for a number. */
public final class TextBuffer extends Writer {
  private static final int MOST_DIGITS = 10;

  private final Writer out;
  private final char[] chars = new char[1 << 16];
  private int size;

  /** Starts empty. The last text reaches the writer at {@link #flush}. */
  public TextBuffer(Writer out) {
    this.out = out;
  }

  /** Counts the digits of a number that is not negative. */
  public static int digits(int number) {
    int digits = 1;
    for (long limit = 10; number >= limit; limit *= 10) {
      digits++;
    }
    return digits;
  }

  /** Writes a number that is not negative. */
  public void writeNumber(int number) throws IOException {
    if (chars.length - size < MOST_DIGITS) {
      drain();
    }
    int start = size;
    size += digits(number);
    for (int at = size - 1, rest = number; at >= start; at--, rest /= 10) {
      chars[at] = (char) ('0' + rest % 10);
    }
  }

  @Override
  public void write(int character) throws IOException {
    if (size == chars.length) {
      drain();
    }
    chars[size++] = (char) character;
  }

  @Override
  public void write(String text) throws IOException {
    int length = text.length();
    if (length > chars.length - size) {
      drain();
      out.write(text);
    } else {
      text.getChars(0, length, chars, size);
      size += length;
    }
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    write(new String(text, offset, length));
  }

  private void drain() throws IOException {
    out.write(chars, 0, size);
    size = 0;
  }

  @Override
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  @Override
  public void close() throws IOException {
    drain();
    out.close();
  }
}
