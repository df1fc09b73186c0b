package org.fdistudio.formats.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/**
 * The lines of a stream in any usual encoding and with any line ends. It never waits for more than
 * the line that is asked for. As a reader it gives them again, each ended by a line feed.
 */
final class LogLines extends Reader {
  /** Characters of a row, however many lines its quoted cells span. */
  private static final int LONGEST_ROW = 1 << 22;

  private static final int MOST_LINES_IN_A_ROW = 100_000;

  record Line(String text, Source source) {}

  private final Reader in;
  private final boolean wide;
  private final String name;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder line = new StringBuilder();
  private final Deque<Line> readAhead = new ArrayDeque<>();
  private final List<Line> row = new ArrayList<>();
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;
  private String pending = "";
  private int handedOver;
  private int rowLength;

  LogLines(InputStream bytes, String name) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(bytes, 2);
    byte[] head = stream.readNBytes(2);
    stream.unread(head);
    Optional<Charset> utf16 = TextFiles.utf16(head);
    this.wide = utf16.isPresent();
    // Narrow text is read byte for byte, and each line decoded when it is whole.
    this.in = new InputStreamReader(stream, utf16.orElse(StandardCharsets.ISO_8859_1));
    this.name = name;
  }

  String name() {
    return name;
  }

  /** Makes some lines the next ones again. */
  void putBack(List<Line> again) {
    for (int i = again.size() - 1; i >= 0; i--) {
      readAhead.addFirst(again.get(i));
    }
  }

  /** Returns the next line, or nothing at the end. */
  Optional<Line> next() throws IOException {
    if (!readAhead.isEmpty()) {
      return Optional.of(readAhead.remove());
    }
    Source source = Source.ofLine(name, number + 1);
    line.setLength(0);
    int bits = 0;
    boolean ended = false;
    while (!ended && fill()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        bits |= buffer[position] == 0 ? -1 : buffer[position];
        position++;
      }
      line.append(buffer, start, position - start);
      if (bits < 0) {
        throw TextFiles.notText(source);
      }
      ended = position < limit;
      if (ended) {
        afterReturn = buffer[position++] == '\r';
      }
      Limits.require(line.length(), LONGEST_ROW, "the length of a row", source);
    }
    if (!ended && line.length() == 0) {
      return Optional.empty();
    }
    number++;
    return Optional.of(new Line(bits < 0x80 ? line.toString() : decoded(), source));
  }

  private boolean fill() throws IOException {
    while (true) {
      if (position == limit) {
        position = 0;
        limit = Math.max(0, in.read(buffer));
      }
      boolean secondHalf = afterReturn && limit > 0 && buffer[position] == '\n';
      afterReturn = false;
      if (!secondHalf) {
        return limit > 0;
      }
      position++;
    }
  }

  private String decoded() {
    String text = line.toString();
    if (!wide) {
      text = TextFiles.narrow(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Makes a line the next that is given as a reader. */
  void startRow(Line first) {
    row.clear();
    rowLength = 0;
    handOver(first);
  }

  /** Returns the lines that the reader has given since the row started. */
  List<Line> row() {
    return row;
  }

  private void handOver(Line next) {
    row.add(next);
    pending = next.text().concat("\n");
    handedOver = 0;
    rowLength += pending.length();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (handedOver == pending.length()) {
      // Ending the text here makes the parser report a quote that is never closed.
      boolean full = rowLength > LONGEST_ROW || row.size() == MOST_LINES_IN_A_ROW;
      Optional<Line> next = full ? Optional.empty() : next();
      if (next.isEmpty()) {
        return -1;
      }
      handOver(next.get());
    }
    int count = Math.min(length, pending.length() - handedOver);
    pending.getChars(handedOver, handedOver + count, into, offset);
    handedOver += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
