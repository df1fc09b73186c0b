package org.fdistudio.diagram;

import java.util.List;

/** Makes a scene of a figure: with a margin, a legend and, in a file, a title. */
final class Sheet {
  static final double MARGIN = 10;

  private static final double NARROWEST = 330;

  private Sheet() {}

  static Scene of(
      String title, String note, Figure content, List<Figure> legend, Page.Medium medium) {
    double width = Math.max(NARROWEST, content.width());
    Figure caption =
        medium == Page.Medium.FILE
            ? Prose.of(title, Font.TITLE, Ink.TEXT).clause(note, Font.BODY, Ink.MUTED).wrap(width)
            : Figure.EMPTY;
    Figure key = Figure.flow(14, width, legend);
    Figure body = content.widened(Math.max(key.width(), caption.width()), Figure.MIDDLE);
    Figure all =
        Figure.column(10, Figure.START, List.of(caption, body, key)).padded(MARGIN, MARGIN);
    return new Scene(title, note, Math.ceil(all.width()), Math.ceil(all.height()), all.shapes());
  }

  /** Returns one entry of a legend. */
  static Figure key(Figure sign, String meaning) {
    return Figure.row(
        4, Figure.MIDDLE, List.of(sign, Prose.of(meaning, Font.BODY, Ink.MUTED).wrap(NARROWEST)));
  }
}
