package org.fdistudio.ui.pair;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;

/** The lines of a pair as they are listed: its rows, some folded, and the notes between them. */
final class PairLines {
  /** What a line shows of its row. */
  enum Kind {
    /** The row itself: steps, or a fold. */
    ROW,
    /** The value of one more variable in each run. */
    VALUE,
    /** The rule below the last row at which the alarm would be in time. */
    DEADLINE
  }

  /**
   * One line on the screen.
   *
   * @param row its index in {@link #rows}
   * @param variable for a line of values, which one
   */
  record Line(Kind kind, int row, int variable) {}

  private final PairTable table;
  private final List<Row> rows;
  private int deadline;
  private int values;

  PairLines(PairTable table) {
    this.table = table;
    this.rows = new ArrayList<>(table.folded());
    findDeadline();
  }

  PairTable table() {
    return table;
  }

  List<Row> rows() {
    return rows;
  }

  /** Lists every variable below the selected row, or none. */
  void showValues(boolean all) {
    values = all ? table.observer().plant().variables().size() : 0;
  }

  int size() {
    return rows.size() + values + (deadline < rows.size() ? 1 : 0);
  }

  /** Returns the line on which a row stands. */
  int lineOf(int row, int selected) {
    return row + (row > selected ? values : 0) + (row > deadline ? 1 : 0);
  }

  Line line(int index, int selected) {
    int offset = index - lineOf(selected, selected);
    if (offset > 0 && offset <= values) {
      return new Line(Kind.VALUE, selected, offset - 1);
    }
    int plain = offset > 0 ? index - values : index;
    return plain == deadline + 1
        ? new Line(Kind.DEADLINE, deadline, 0)
        : new Line(Kind.ROW, plain > deadline ? plain - 1 : plain, 0);
  }

  /** Puts the rows of a fold in its place. */
  void unfold(int row) {
    rows.get(row)
        .fold()
        .ifPresent(
            fold -> {
              rows.remove(row);
              rows.addAll(row, table.rows().subList(fold.first(), fold.end()));
              findDeadline();
            });
  }

  /** Returns the first row that meets a condition, or else the last. */
  int find(Predicate<Row> wanted) {
    return IntStream.range(0, rows.size())
        .filter(row -> wanted.test(rows.get(row)))
        .findFirst()
        .orElse(rows.size() - 1);
  }

  private void findDeadline() {
    int row = find(candidate -> candidate.runHas(Cell.Mark.DEADLINE));
    deadline = rows.get(row).runHas(Cell.Mark.DEADLINE) ? row : rows.size();
  }
}
