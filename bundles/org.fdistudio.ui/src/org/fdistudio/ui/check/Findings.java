package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.SummaryWords;

/**
 * What an analysis has found, ready to show.
 *
 * @param sheets the tables, of which one is shown at a time
 * @param notes what is undecided and what to warn of, listed below the table
 */
record Findings(Result<?> result, List<Sheet> sheets, List<Row> notes) {
  /** The cell of whatever a limit has left open. */
  static final Cell UNDECIDED = Cell.of(Icon.UNDECIDED, "undecided");

  /** The cell of whatever is still being worked on. */
  static final Cell PENDING = Cell.of(Icon.RUNNING, "not decided yet");

  /** Returns the same findings with one more note. */
  Findings noting(Source source, String note) {
    Row row = Row.of(source, Cell.of(Icon.NOTE, note), Cell.of(""), Cell.of(""));
    return new Findings(result, sheets, Stream.concat(notes.stream(), Stream.of(row)).toList());
  }

  /** Returns the same findings with some more notes. */
  Findings noting(Source source, List<String> more) {
    Findings noted = this;
    for (String note : more) {
      noted = noted.noting(source, note);
    }
    return noted;
  }

  static Findings of(Result<?> result, Links links, List<Sheet> sheets) {
    List<Row> notes = new ArrayList<>();
    if (!result.undecided().isEmpty()) {
      Cell open = Cell.of(Icon.UNDECIDED, SummaryWords.leftOpen(result.undecided()));
      notes.add(Row.of(links.model().problem().source(), open, Cell.of(""), Cell.of("")));
    }
    result.warnings().forEach(warning -> notes.add(links.diagnostic(warning)));
    return new Findings(result, sheets, notes);
  }
}
