package org.fdistudio.cli.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;

/** Draws a {@link PairTable} in text: the run, what is observed, and the rival side by side. */
public final class PairText {
  private static final int MOST_ROWS = 60;
  private static final int WIDEST_LABEL = 22;
  private static final int NARROWEST_COLUMN = 16;

  /** A step of a large plant can change hundreds of values. */
  private static final int MOST_VALUES = 12;

  private static final String BAR = " | ";

  /** A column's text in each row, which can be wrapped to any width. */
  private record Column(String title, List<Entry> entries) {
    int naturalWidth() {
      return Math.max(title.length(), Layout.widest(entries.stream().map(e -> e.head + e.body)));
    }
  }

  /** Text whose body wraps, with its further lines indented. */
  private record Entry(String head, String body, int indent) {
    static final Entry EMPTY = new Entry("", "", 0);

    List<String> wrap(int width) {
      return atSpaces(width).stream()
          .flatMap(line -> Layout.cut(line, indent + 2, width).stream())
          .toList();
    }

    private List<String> atSpaces(int width) {
      if (head.length() + body.length() <= width) {
        return List.of(head + body);
      }
      String margin = " ".repeat(indent);
      int firstPart = body.contains(", ") ? body.indexOf(", ") + 1 : body.length();
      String tight = head.isEmpty() ? "" : head.stripTrailing() + "  ";
      if (head.isEmpty() || tight.length() + firstPart <= width) {
        return Layout.hanging(tight, body, margin, width);
      }
      List<String> lines = new ArrayList<>(List.of(head.stripTrailing()));
      if (!body.isEmpty()) {
        lines.addAll(Layout.hanging(margin, body, margin, width));
      }
      return lines;
    }
  }

  private final PairTable table;
  private final List<Row> rows;
  private final List<Column> columns = new ArrayList<>();

  private PairText(PairTable table, String title, boolean observations, boolean allValues) {
    this.table = table;
    this.rows =
        table.abridged(allValues ? Integer.MAX_VALUE : MOST_ROWS).stream()
            .filter(row -> allValues || !isPlainStart(row))
            .toList();
    columns.add(steps(title, Row::run, table.run(), allValues));
    if (observations) {
      columns.add(texts(table.shownTitle(), Row::shown));
    }
    if (table.hasDiagnoser()) {
      columns.add(texts("Diagnoser", row -> row.run().map(Cell::diagnoser).orElse("")));
    }
    if (table.hasRecovery()) {
      columns.add(texts("Recovery", row -> row.run().map(Cell::recovery).orElse("")));
    }
    table
        .rival()
        .ifPresent(rival -> columns.add(steps(PairTable.RIVAL, Row::rival, rival, allValues)));
  }

  /**
   * Draws a table with its legend.
   *
   * @param marked what the legend calls the marked step
   * @param deadline the words on the rule below the deadline's row
   */
  public static List<String> of(
      PairTable table, String title, String marked, String deadline, boolean allValues) {
    return new PairText(table, title, true, allValues).lines(marked, deadline);
  }

  /** Draws the run that leads to an error or a warning. */
  public static List<String> leadingThere(Problem problem, Run run) {
    if (run.length() == 0 && problem.plant().variables().isEmpty()) {
      return List.of();
    }
    // What is observed is not shown, so it does not matter whether power-on is an observation.
    var observer = new Observer(problem.plant(), problem.view(), Optional.of(List.of()));
    var table = PairTable.of(observer, run);
    return new PairText(table, "A shortest run to it", false, run.length() == 0).lines("", "");
  }

  private boolean isPlainStart(Row row) {
    return row.runPosition() == 0
        && row.rivalPosition() == 0
        && row.observation().isEmpty()
        && !table.hasDiagnoser()
        && Stream.concat(row.run().stream(), row.rival().stream())
            .allMatch(cell -> cell.changes().isEmpty() && cell.marks().isEmpty());
  }

  private Column texts(String title, Function<Row, String> text) {
    return new Column(title, rows.stream().map(row -> new Entry("", text.apply(row), 2)).toList());
  }

  private Column steps(String title, Function<Row, Optional<Cell>> side, Run run, boolean all) {
    List<Cell> cells = rows.stream().flatMap(row -> side.apply(row).stream()).toList();
    int digits = Layout.widest(cells.stream().map(cell -> Integer.toString(cell.position())));
    int marks = Layout.widest(cells.stream().map(PairText::marks));
    int label = Math.min(WIDEST_LABEL, Layout.widest(cells.stream().map(Cell::label)));
    int margin = marks + 1 + digits + 1;
    BiFunction<Row, Cell, Entry> entry =
        (row, cell) ->
            new Entry(
                Layout.padLeft(marks(cell), marks)
                    + Layout.padLeft(cell.position() + " ", digits + 2)
                    + Layout.pad(cell.label(), label)
                    + (all || !cell.changes().isEmpty() ? "  " : ""),
                String.join(", ", all ? table.allValues(run, cell.position()) : changes(row, cell)),
                margin + 2);
    return new Column(
        " ".repeat(margin) + title,
        rows.stream()
            .map(row -> side.apply(row).map(cell -> entry.apply(row, cell)).orElse(Entry.EMPTY))
            .toList());
  }

  /** Of many values, it lists some that the other run does not take in the same row. */
  private static List<String> changes(Row row, Cell cell) {
    List<String> changes = cell.changes();
    if (changes.size() <= MOST_VALUES) {
      return changes;
    }
    Set<String> shared = new HashSet<>(row.run().map(Cell::changes).orElse(List.of()));
    shared.retainAll(Set.copyOf(row.rival().map(Cell::changes).orElse(List.of())));
    List<String> own =
        changes.stream().filter(change -> !shared.contains(change)).limit(MOST_VALUES).toList();
    String others =
        own.isEmpty()
            ? changes.size() + " values, alike in both"
            : "and " + (changes.size() - own.size()) + " more";
    return Stream.concat(own.stream(), Stream.of(others)).toList();
  }

  private static String marks(Cell cell) {
    return (cell.has(Cell.Mark.OCCURRENCE) ? "!" : "") + (cell.has(Cell.Mark.LOOP) ? "*" : "");
  }

  private List<String> lines(String marked, String deadline) {
    int[] widths = widths();
    List<String> lines = new ArrayList<>();
    addRow(lines, widths, column -> new Entry(column.title, "", 0));
    for (int r = 0; r < rows.size(); r++) {
      int index = r;
      Row row = rows.get(r);
      if (row.fold().isPresent()) {
        lines.add("     ... " + row.fold().get().text() + " ...");
      } else {
        addRow(lines, widths, column -> column.entries.get(index));
      }
      if (row.runHas(Cell.Mark.DEADLINE)) {
        lines.add(" ===== " + deadline + " =====");
      }
    }
    String legend =
        (has(Cell.Mark.OCCURRENCE) ? "   ! " + marked : "")
            + (has(Cell.Mark.LOOP) ? "   * repeats forever" : "");
    if (!legend.isEmpty()) {
      lines.add(legend);
    }
    return lines;
  }

  private boolean has(Cell.Mark mark) {
    return rows.stream().anyMatch(row -> row.runHas(mark) || row.rivalHas(mark));
  }

  /** Narrows the widest column until all fit the page. */
  private int[] widths() {
    int[] widths =
        columns.stream().mapToInt(c -> Math.min(Layout.WIDTH, c.naturalWidth())).toArray();
    int room = Layout.WIDTH - 1 - BAR.length() * (widths.length - 1);
    while (IntStream.of(widths).sum() > room) {
      int widest = 0;
      for (int c = 1; c < widths.length; c++) {
        widest = widths[c] > widths[widest] ? c : widest;
      }
      if (widths[widest] <= NARROWEST_COLUMN) {
        break;
      }
      widths[widest]--;
    }
    return widths;
  }

  private void addRow(List<String> lines, int[] widths, Function<Column, Entry> entry) {
    List<List<String>> cells =
        IntStream.range(0, widths.length)
            .mapToObj(c -> entry.apply(columns.get(c)).wrap(widths[c]))
            .toList();
    int height = cells.stream().mapToInt(List::size).max().orElseThrow();
    for (int i = 0; i < height; i++) {
      List<String> parts = new ArrayList<>();
      for (int c = 0; c < widths.length; c++) {
        parts.add(Layout.pad(i < cells.get(c).size() ? cells.get(c).get(i) : "", widths[c]));
      }
      lines.add(" " + String.join(BAR, parts));
    }
  }
}
