package org.fdistudio.ui.parts;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdistudio.ui.parts.Sheet.Row;

/**
 * Which rows of a sheet are shown, and in what order.
 *
 * @param column the one to sort by, or -1 for the sheet's own order
 * @param filter words that a row must all have, in any letter case
 */
record RowOrder(int column, boolean descending, String filter) {
  static final RowOrder PLAIN = new RowOrder(-1, false, "");

  private static final Pattern PIECE = Pattern.compile("[0-9]+(,[0-9]{3}\\b)*|[^0-9]+");

  /** Returns the order after a click on a heading: ascending, descending, and then as it was. */
  RowOrder clicked(int heading) {
    return heading != column
        ? new RowOrder(heading, false, filter)
        : new RowOrder(descending ? -1 : column, !descending, filter);
  }

  RowOrder filtered(String words) {
    return new RowOrder(column, descending, words);
  }

  List<Row> apply(List<Row> rows) {
    List<String> words = List.of(filter.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
    Stream<Row> kept =
        rows.stream()
            .filter(row -> words.stream().allMatch(row.text().toLowerCase(Locale.ROOT)::contains));
    if (column < 0) {
      return kept.toList();
    }
    Function<Row, String> cell = row -> row.cells().get(column).text();
    Comparator<Row> byText = Comparator.comparing(cell, RowOrder::compare);
    return kept.sorted(
            Comparator.comparing(cell.andThen(String::isEmpty))
                .thenComparing(descending ? byText.reversed() : byText))
        .toList();
  }

  /** Numbers count by their value, so that "9 steps" comes before "1,024 steps". */
  private static int compare(String one, String other) {
    return Arrays.compare(pieces(one), pieces(other), RowOrder::comparePieces);
  }

  private static String[] pieces(String text) {
    return PIECE.matcher(text).results().map(piece -> piece.group()).toArray(String[]::new);
  }

  private static int comparePieces(String one, String other) {
    return isNumber(one) && isNumber(other)
        ? new BigInteger(one.replace(",", "")).compareTo(new BigInteger(other.replace(",", "")))
        : one.compareToIgnoreCase(other);
  }

  private static boolean isNumber(String piece) {
    return piece.charAt(0) >= '0' && piece.charAt(0) <= '9';
  }
}
