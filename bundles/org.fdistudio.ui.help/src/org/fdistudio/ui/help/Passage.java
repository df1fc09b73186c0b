package org.fdistudio.ui.help;

import java.util.List;
import java.util.stream.Collectors;

/** A part of a page that starts on a line of its own. */
sealed interface Passage {
  /** Returns its words, as a search sees them. */
  String text();

  /**
   * Text of one look.
   *
   * @param style SWT's bits for bold and italic
   * @param link where it leads, from the manual's root; empty if nowhere
   */
  record Run(String text, int style, boolean code, String link) {
    Run part(int from, int to) {
      return new Run(text.substring(from, to), style, code, link);
    }
  }

  /** A title, of level 1 for the page's own. */
  record Heading(int level, String text) implements Passage {}

  /**
   * Running text.
   *
   * @param depth the number of lists around it
   * @param marker its bullet or number, if it starts an item
   */
  record Paragraph(int depth, String marker, List<Run> runs) implements Passage {
    @Override
    public String text() {
      return plain(runs);
    }
  }

  /** Lines of code. */
  record Listing(String text) implements Passage {}

  /** A table's rows of cells, the header first. */
  record Grid(List<List<List<Run>>> rows) implements Passage {
    @Override
    public String text() {
      return rows.stream()
          .flatMap(List::stream)
          .map(Passage::plain)
          .collect(Collectors.joining(" · "));
    }
  }

  /** An image, by its path from the manual's root, and its description. */
  record Picture(String path, String text) implements Passage {}

  static String plain(List<Run> runs) {
    return runs.stream().map(Run::text).collect(Collectors.joining());
  }
}
