package org.fdistudio.formats.fsm;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/**
 * Splits a stream of bytes into lines, and a line at its tabs or, if it has none, at its blanks.
 */
final class FieldScanner {
  private static final int LONGEST_LINE = 1 << 24;
  private static final int MOST_FIELDS = 8;

  private final InputStream in;
  private final String file;
  private final int[] starts = new int[MOST_FIELDS];
  private final int[] ends = new int[MOST_FIELDS];
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private int line;
  private int fields;
  private boolean afterReturn;

  FieldScanner(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** Moves to the next line that is not blank, and tells whether there is one. */
  boolean next() throws IOException {
    fields = 0;
    while (fields == 0) {
      if (position == limit && !fill()) {
        return false;
      }
      if (afterReturn && buffer[position] == '\n') {
        position++;
        afterReturn = false;
      } else {
        readLine();
      }
    }
    return true;
  }

  private void readLine() throws IOException {
    line++;
    int length = 0;
    byte separator = ' ';
    while (position + length < limit || fill()) {
      byte b = buffer[position + length];
      if (b == '\n' || b == '\r') {
        break;
      } else if (b == '\t') {
        separator = b;
      } else if (b == 0) {
        throw TextFiles.notText(source());
      }
      length++;
    }
    int end = position + length;
    split(position, end, separator);
    if (fields == 1 && separator == '\t') {
      split(position, end, (byte) ' '); // The only tabs were before or after the text.
    }
    afterReturn = end < limit && buffer[end] == '\r';
    position = Math.min(end + 1, limit);
  }

  private void split(int from, int to, byte separator) {
    fields = 0;
    int at = from;
    while (at < to && fields < MOST_FIELDS) {
      if (isBlank(buffer[at])) {
        at++;
        continue;
      }
      starts[fields] = at;
      while (at < to && buffer[at] != separator) {
        at++;
      }
      int end = at;
      while (isBlank(buffer[end - 1])) {
        end--;
      }
      ends[fields++] = end;
    }
  }

  private static boolean isBlank(byte b) {
    return b >= 0 && b <= ' ';
  }

  /** Reads more, keeping the line that has been begun. */
  private boolean fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit == buffer.length) {
      Limits.require(limit + 1L, LONGEST_LINE, "the length of a line", source());
      buffer = Arrays.copyOf(buffer, limit * 2);
    }
    int count = in.read(buffer, limit, buffer.length - limit);
    limit += Math.max(count, 0);
    return count > 0;
  }

  int fields() {
    return fields;
  }

  int line() {
    return line;
  }

  Source source() {
    return Source.ofLine(file, Math.max(line, 1));
  }

  int intern(int field, NameTable table) {
    return table.intern(buffer, starts[field], ends[field]);
  }

  void defer(int field, NameTable table) {
    table.defer(buffer, starts[field], ends[field]);
  }

  String text(int field) {
    return TextFiles.narrow(buffer, starts[field], ends[field] - starts[field]);
  }

  /** Tells whether a field is a word of ASCII letters, given in lower case, in either case. */
  boolean is(int field, String word) {
    if (ends[field] - starts[field] != word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if ((buffer[starts[field] + i] | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a field's value, or -1 if it is not a natural number of up to 18 digits. */
  long number(int field) {
    long value = ends[field] - starts[field] > 18 ? -1 : 0;
    for (int i = starts[field]; i < ends[field] && value >= 0; i++) {
      int digit = buffer[i] - '0';
      value = digit < 0 || digit > 9 ? -1 : value * 10 + digit;
    }
    return value;
  }
}
