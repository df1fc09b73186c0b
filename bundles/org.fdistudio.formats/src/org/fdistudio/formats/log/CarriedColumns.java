package org.fdistudio.formats.log;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The patterns of the columns that the diagnoser does not read. They give away a row that is no
 * reading, such as a spreadsheet's averages, whose numbers could raise an alarm.
 */
final class CarriedColumns {
  /** The usual labels of such a row, for a log that has no column with a pattern. */
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grand total", "sum", "average", "avg", "mean");

  private static final Pattern CLOCK_OR_DATE =
      Pattern.compile("[0-9]:[0-9][0-9]|[0-9][-/.][0-9A-Za-z]{1,3}[-/.][0-9]");

  private static final Pattern NUMBER =
      Pattern.compile("[-+\u2212]?[0-9.,' \u00A0\u202F]+([eE][-+]?[0-9]+)?");

  private enum Shape {
    NOTHING,
    NUMBER,
    TIME,
    /** Digits among other things, such as {@code T+5s} or {@code run 3}. */
    CODE,
    TEXT
  }

  /** A column, and what all its cells so far have in common. */
  private static final class Column {
    final int place;
    Shape shape = Shape.NOTHING;
    Shape current = Shape.NOTHING;
    String above = "";
    boolean hasGaps;
    boolean hasRisen;
    boolean hasFallen;

    Column(int place) {
      this.place = place;
    }

    /** Tells whether it holds times or a count: something that only a real row has. */
    boolean isStamp() {
      return shape == Shape.TIME || (shape == Shape.NUMBER && hasRisen && !hasFallen);
    }

    boolean isBroken() {
      return switch (shape) {
        case NOTHING, TEXT -> false;
        case NUMBER -> !hasGaps && (current == Shape.CODE || current == Shape.TEXT);
        case TIME -> current == Shape.CODE || current == Shape.TEXT;
        case CODE -> !hasGaps && current == Shape.TEXT;
      };
    }

    boolean goesOn() {
      return isStamp() && current == shape;
    }

    void take(String cell) {
      if (current == Shape.NOTHING) {
        hasGaps = true;
        return;
      }
      if (shape == Shape.NUMBER && !hasFallen) {
        int order = compare(cell, above);
        hasRisen |= order > 0;
        hasFallen = order < 0;
      }
      shape = shape == Shape.TEXT || shape == Shape.CODE ? shape : current;
      above = cell;
    }
  }

  private final Header header;
  private final List<Column> columns;

  CarriedColumns(Header header) {
    this.header = header;
    this.columns =
        IntStream.range(0, header.cells().size())
            .filter(header::isCarried)
            .mapToObj(Column::new)
            .toList();
  }

  /** Tells whether the rows so far start with something that a {@code #} could be a part of. */
  boolean firstMayHoldText() {
    return header.isCarried(0)
        && columns.get(0).shape != Shape.NUMBER
        && columns.get(0).shape != Shape.TIME;
  }

  /** Takes a row, and says how it breaks with those above if it does. */
  Optional<String> breach(List<String> cells, boolean hasEvent) {
    // Text among numbers can be a remark. An event, and a time that goes on, each speak for that.
    boolean goesOn = false;
    for (Column column : columns) {
      column.current = shape(Cells.trimmed(cells.get(column.place)));
      goesOn |= column.goesOn();
    }
    int signsOfARow = (hasEvent ? 1 : 0) + (goesOn ? 1 : 0);
    for (Column column : columns) {
      if (column.isBroken() && signsOfARow < (column.isStamp() ? 2 : 1)) {
        return Optional.of(
            "%s stands under %s in the column %s"
                .formatted(
                    quoted(cells.get(column.place)),
                    column.shape == Shape.TIME ? "times" : "numbers",
                    quoted(header.cells().get(column.place))));
      }
    }
    Optional<String> label = signsOfARow == 0 ? label(cells) : Optional.empty();
    for (Column column : columns) {
      column.take(Cells.trimmed(cells.get(column.place)));
    }
    return label.map(text -> quoted(text) + " starts a summary");
  }

  /** Returns the text that stands first in a row, if it is a summary's or in place of a time. */
  private Optional<String> label(List<String> cells) {
    for (Column column : columns) {
      if (column.current == Shape.TEXT) {
        String text = cells.get(column.place);
        boolean known = column.place == 0 && SUMMARIES.contains(Vocabulary.folded(text));
        return known || lackingStamp(cells).isPresent() ? Optional.of(text) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Returns the header of a column of times that a row is the first to leave empty. */
  Optional<String> lackingStamp(List<String> cells) {
    for (Column column : columns) {
      if (column.isStamp() && !column.hasGaps && Cells.isEmpty(cells.get(column.place))) {
        return Optional.of(header.cells().get(column.place));
      }
    }
    return Optional.empty();
  }

  private static Shape shape(String cell) {
    boolean plain = true;
    boolean digits = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      digits |= c >= '0' && c <= '9';
      plain &= (c >= '0' && c <= '9') || c == '.' || c == ',' || (i == 0 && c == '-');
    }
    if (!digits) {
      return Cells.isMissing(cell) ? Shape.NOTHING : Shape.TEXT;
    } else if (plain && cell.indexOf('.') == cell.lastIndexOf('.')) {
      return Shape.NUMBER;
    } else if (CLOCK_OR_DATE.matcher(cell).find()) {
      return Shape.TIME;
    }
    return NUMBER.matcher(cell).matches() ? Shape.NUMBER : Shape.CODE;
  }

  /** Orders two numbers by their whole digits, and then as text, which is near enough. */
  private static int compare(String a, String b) {
    int order = Integer.compare(wholeDigits(a), wholeDigits(b));
    return order != 0 ? order : a.compareTo(b);
  }

  private static int wholeDigits(String number) {
    int count = 0;
    while (count < number.length() && Character.isDigit(number.charAt(count))) {
      count++;
    }
    return count;
  }
}
