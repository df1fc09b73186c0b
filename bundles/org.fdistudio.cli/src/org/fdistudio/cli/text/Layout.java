package org.fdistudio.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.input.UserText;

/** Fits text into the columns of a terminal. */
public final class Layout {
  /** The width of the page. */
  public static final int WIDTH = 100;

  /** What a rewritten line must fit, since one that wraps cannot be taken back. */
  private static final int NARROW_TERMINAL = 79;

  private static final String GAP = "  ";

  private Layout() {}

  /** Replaces the characters that a terminal would obey, or that would turn a line round. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    boolean ascii = true;
    for (int i = 0; i < characters.length; i++) {
      ascii &= characters[i] <= '~';
      if (Character.isISOControl(characters[i])) {
        characters[i] = Character.isWhitespace(characters[i]) ? ' ' : '?';
      }
    }
    String plain = new String(characters);
    // A log prints millions of lines, nearly all of them ASCII.
    return ascii ? plain : UserText.line(plain);
  }

  /** Cuts text to what any terminal shows on one line. */
  public static String oneLine(String text) {
    return text.length() <= NARROW_TERMINAL ? text : text.substring(0, NARROW_TERMINAL - 3) + "...";
  }

  /** Returns the greatest length of some texts. */
  public static int widest(Stream<String> texts) {
    return texts.mapToInt(String::length).max().orElse(0);
  }

  /** Adds spaces on the right, up to a width. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** Adds spaces on the left, up to a width. */
  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }

  /** Wraps text to the page, with one prefix for its first line and another for the others. */
  public static List<String> hanging(String first, String text, String others) {
    return hanging(first, text, others, WIDTH);
  }

  /**
   * Wraps text at a space, and in a narrow column at a comma. A word that is too long stays whole.
   */
  public static List<String> hanging(String first, String text, String others, int width) {
    List<String> lines = new ArrayList<>();
    String prefix = first;
    int start = 0;
    while (prefix.length() + text.length() - start > width) {
      int end = breakPoint(text, start, start + Math.max(1, width - prefix.length()));
      if (end < 0) {
        break;
      }
      lines.add(prefix + text.substring(start, end).stripTrailing());
      prefix = others;
      start = end;
      while (start < text.length() && text.charAt(start) == ' ') {
        start++;
      }
    }
    if (start < text.length() || lines.isEmpty()) {
      lines.add(prefix + text.substring(start));
    }
    return lines;
  }

  /**
   * Cuts a line that is wider than its column, after a space or a part of a path if it has one. The
   * further pieces are indented.
   */
  static List<String> cut(String line, int indent, int width) {
    int margin = Math.min(indent, width / 2);
    List<String> pieces = new ArrayList<>();
    String rest = line.stripTrailing();
    while (rest.length() > width) {
      String fitting = rest.substring(0, width);
      int last = " .=".chars().map(fitting::lastIndexOf).max().orElseThrow();
      int end = last > margin ? last + 1 : width;
      pieces.add(rest.substring(0, end));
      rest = " ".repeat(margin) + rest.substring(end).stripLeading();
    }
    pieces.add(rest);
    return pieces;
  }

  /** Aligns rows of cells, and wraps the last column. */
  public static List<String> table(List<List<String>> rows) {
    int last = rows.get(0).size() - 1;
    int[] widths =
        IntStream.range(0, last).map(c -> widest(rows.stream().map(row -> row.get(c)))).toArray();
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      var head = new StringBuilder();
      for (int c = 0; c < last; c++) {
        head.append(pad(row.get(c), widths[c])).append(GAP);
      }
      lines.addAll(hanging(head.toString(), row.get(last), " ".repeat(head.length())));
    }
    return lines;
  }

  private static int breakPoint(String text, int start, int limit) {
    String fitting = text.substring(start, Math.min(text.length(), limit + 1));
    int comma = fitting.lastIndexOf(", ");
    int space = fitting.lastIndexOf(' ');
    if (comma > 0 && (fitting.length() < WIDTH / 2 || comma > fitting.length() * 3 / 4)) {
      return start + comma + 1;
    }
    return space > 0 ? start + space : text.indexOf(' ', limit);
  }
}
