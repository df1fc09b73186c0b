package org.fdistudio.codegen.text;

import java.io.IOException;
import java.io.Writer;

/** Writes items one after another, and begins an indented line whenever one is full. */
public final class LineFiller {
  private static final int WIDTH = 100;

  private final Writer out;
  private final String indent;
  private int column;

  /** Starts a line with some text. */
  public LineFiller(Writer out, String start, String indent) throws IOException {
    this.out = out;
    this.indent = indent;
    out.write(start);
    column = start.length();
  }

  /** Writes an item after a blank or a line break. */
  public void add(String item) throws IOException {
    makeRoom(item.length());
    out.write(item);
  }

  /** Writes the blank or the line break before an item, which the caller then writes. */
  public void makeRoom(int length) throws IOException {
    if (column + length >= WIDTH) {
      out.write('\n');
      out.write(indent);
      column = indent.length();
    } else {
      out.write(' ');
      column++;
    }
    column += length;
  }
}
