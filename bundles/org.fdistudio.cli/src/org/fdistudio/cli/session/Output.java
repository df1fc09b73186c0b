package org.fdistudio.cli.session;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.Status;

/** A stream of UTF-8 text. After a failure it drops what it gets, and remembers why. */
public final class Output extends Writer {
  private static final int BUFFER = 1 << 16;

  private final Writer writer;
  private final boolean colour;
  private volatile IOException failure;
  private volatile Thread ignored;

  Output(OutputStream stream, boolean colour) {
    this.writer =
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), BUFFER);
    this.colour = colour;
  }

  /** Prints text as it is. */
  public void print(String text) {
    write(text.toCharArray(), 0, text.length());
  }

  /** Prints a line for people. Names in it cannot send commands to a terminal. */
  public void line(String text) {
    print(Layout.printable(text).stripTrailing() + "\n");
  }

  /** Prints lines for people. */
  public void lines(List<String> lines) {
    lines.forEach(this::line);
  }

  /** Prints a sentence, wrapped to the page. */
  public void paragraph(String indent, String text) {
    lines(Layout.hanging(indent, text, indent + "  "));
  }

  /** Prints a line that starts with a status, and wraps it to the page. */
  public void status(Status status, String text) {
    List<String> lines = Layout.hanging(Status.BLANK, text, Status.BLANK + "  ");
    print(status.tag(colour));
    line(lines.get(0).substring(Status.BLANK.length()));
    lines(lines.subList(1, lines.size()));
  }

  /** Tells whether nothing more can be written, as when the reader has closed the pipe. */
  public boolean isClosed() {
    return failure != null;
  }

  @Override
  public void write(char[] text, int offset, int length) {
    try {
      if (failure == null && !Thread.currentThread().equals(ignored)) {
        writer.write(text, offset, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void flush() {
    try {
      if (failure == null) {
        writer.flush();
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void close() {
    flush();
  }

  /** Drops whatever a thread that has been given up on still writes. */
  void ignore(Thread thread) {
    ignored = thread;
  }

  /** Returns why writing failed, unless the reader merely closed the pipe. */
  Optional<String> failure() {
    return Optional.ofNullable(failure)
        .map(e -> String.valueOf(e.getMessage()))
        .filter(why -> !why.toLowerCase(Locale.ROOT).contains("pipe") && !why.equals(brokenPipe()));
  }

  /** Java reports a closed pipe only in words, in the system's language; this finds those words. */
  private static String brokenPipe() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
