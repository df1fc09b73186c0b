package org.fdistudio.model;

/**
 * A place in an input file.
 *
 * @param file the file's absolute path, or empty where there is none
 * @param line counted from 1; 0 where only the file is known
 * @param column counted from 1
 * @param offset in characters from the start of the text, or -1 where it is not known
 */
public record Source(String file, int line, int column, int offset, int length) {
  /** The place of an element that no file declares. */
  public static final Source NONE = ofFile("");

  /** Returns the place that is a whole file. */
  public static Source ofFile(String file) {
    return new Source(file, 0, 0, -1, 0);
  }

  /** Returns the place that is the start of a line. */
  public static Source ofLine(String file, int line) {
    return new Source(file, line, 1, -1, 0);
  }

  /** Tells whether a character of this file lies in the place or touches its end. */
  public boolean contains(int position) {
    return offset >= 0 && offset <= position && position <= offset + length;
  }
}
