package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.List;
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
 * @param remarks sentences on how to read the results, below the notes
 */
record Findings(Result<?> result, List<Sheet> sheets, List<Row> notes, List<String> remarks) {
  /** The cell of whatever a limit has left open. */
  static final Cell UNDECIDED = Cell.of(Icon.UNDECIDED, "undecided");

  /** The cell of whatever is still being worked on. */
  static final Cell PENDING = Cell.of(Icon.RUNNING, "not decided yet");

  static Findings of(Result<?> result, Links links, List<Sheet> sheets) {
    return of(result, links, sheets, List.of());
  }

  /** Lists what is left open, the warnings, and then some remarks. */
  static Findings of(Result<?> result, Links links, List<Sheet> sheets, List<String> remarks) {
    Source source = links.model().problem().source();
    List<Row> notes = new ArrayList<>();
    if (!result.undecided().isEmpty()) {
      Cell open = Cell.of(Icon.UNDECIDED, SummaryWords.leftOpen(result.undecided()));
      notes.add(Row.of(source, open, Cell.of(""), Cell.of("")));
    }
    result.warnings().forEach(warning -> notes.add(links.diagnostic(warning)));
    return new Findings(result, sheets, notes, remarks);
  }

  /**
   * Returns the title of a table, which says how many of its rows fail, since another may hide it.
   */
  static String title(String title, long failed) {
    return failed == 0 ? title : title + " (" + failed + " failed)";
  }
}
