package org.fdistudio.diagram.figure;

import java.util.List;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;

/** Makes a scene of a figure: with a margin, a legend and, in a file, a title. */
public final class Framing {
  private static final double NARROWEST = 330;

  private Framing() {}

  public static Scene of(
      String title, String note, Figure content, List<Figure> legend, Page.Medium medium) {
    return of(title, note, List.of(), content, legend, medium);
  }

  /** Also sets some paragraphs above the figure, which qualify what it shows. */
  public static Scene of(
      String title,
      String note,
      List<String> caveats,
      Figure content,
      List<Figure> legend,
      Page.Medium medium) {
    double width = Math.max(NARROWEST, content.width());
    Figure caption =
        medium == Page.Medium.FILE
            ? Prose.of(title, Font.TITLE, Ink.TEXT).clause(note, Font.BODY, Ink.MUTED).wrap(width)
            : Figure.EMPTY;
    Figure above =
        Figure.column(
            4,
            Figure.START,
            caveats.stream().map(text -> Prose.of(text, Font.BODY, Ink.TEXT).wrap(width)).toList());
    Figure key = Figure.flow(14, width, legend);
    Figure body = content.widened(Math.max(key.width(), caption.width()), Figure.MIDDLE);
    Figure all =
        Figure.column(10, Figure.START, List.of(caption, above, body, key))
            .padded(Page.MARGIN, Page.MARGIN);
    return new Scene(title, note, Math.ceil(all.width()), Math.ceil(all.height()), all.shapes());
  }

  /** Returns one entry of a legend. */
  public static Figure key(Figure sign, String meaning) {
    return Figure.row(
        4, Figure.MIDDLE, List.of(sign, Prose.of(meaning, Font.BODY, Ink.MUTED).wrap(NARROWEST)));
  }
}
