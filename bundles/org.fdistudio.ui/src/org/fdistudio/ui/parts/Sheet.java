package org.fdistudio.ui.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.editor.Highlights;

/** A table of results, as plain values. */
public record Sheet(String title, List<String> columns, List<Row> rows) {
  /** A table with nothing in it. */
  public static final Sheet EMPTY = new Sheet("", List.of(), List.of());

  /** Returns the rows of errors and warnings as a table, which needs no headings. */
  public static Sheet ofNotes(List<Row> rows) {
    return new Sheet("", List.of("", "", ""), rows);
  }

  /**
   * Takes the headings and the rows as plain words, and the declaration of each row by its index.
   */
  public static Sheet ofText(String title, List<List<String>> table, IntFunction<Source> sources) {
    List<Row> rows =
        IntStream.range(1, table.size())
            .mapToObj(
                i ->
                    new Row(sources.apply(i - 1), "", table.get(i).stream().map(Cell::of).toList()))
            .toList();
    return new Sheet(title, table.get(0), rows);
  }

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

    /** Returns its cells' text, with tabs between. */
    String text() {
      return cells.stream().map(Cell::text).collect(Collectors.joining("\t"));
    }

    /** Returns the row of an error or a warning, given what shows its run. */
    public static Row of(Diagnostic diagnostic, Optional<Runnable> showRun) {
      Source source = diagnostic.source();
      return of(
          source,
          Cell.of(diagnostic.isError() ? Icon.FAILS : Icon.WARNING, diagnostic.message()),
          showRun.map(Cell.of("Show the run")::linkedTo).orElse(Cell.of("")),
          Cell.of(Trouble.place(source)).linkedTo(() -> Highlights.reveal(source, true)));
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
