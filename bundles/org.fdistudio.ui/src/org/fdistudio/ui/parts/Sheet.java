package org.fdistudio.ui.parts;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Icon;

/** A table of results, as plain values. */
public record Sheet(String title, List<String> columns, List<Row> rows) {
  /**
   * One result.
   *
   * @param source the declaration that it is about
   * @param hint its tooltip, or empty
   */
  public record Row(Source source, String hint, List<Cell> cells) {
    /** Returns a row with no tooltip. */
    public static Row of(Source source, Cell... cells) {
      return new Row(source, "", List.of(cells));
    }
  }

  /** Some text, which may have a sign and may be a link. */
  public record Cell(String text, Optional<Icon> sign, Optional<Runnable> link) {
    /** Returns plain text. */
    public static Cell of(String text) {
      return new Cell(text, Optional.empty(), Optional.empty());
    }

    /** Returns text after a sign. */
    public static Cell of(Icon sign, String text) {
      return new Cell(text, Optional.of(sign), Optional.empty());
    }

    /** Returns this cell as a link. */
    public Cell linkedTo(Runnable target) {
      return new Cell(text, sign, Optional.of(target));
    }
  }
}
