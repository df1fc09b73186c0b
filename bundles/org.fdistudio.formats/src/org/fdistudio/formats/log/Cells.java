package org.fdistudio.formats.log;

import static org.fdistudio.formats.Quotes.quoted;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;

/** The cells of a log. None that is written is a formula to a spreadsheet. */
final class Cells {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9][0-9.,]*([eE][+-]?[0-9]+)?");
  private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(#+|//)");

  /** What recorders and spreadsheets write where they have no value. */
  private static final Set<String> MISSING =
      Set.of(
          "", "-", "--", "---", "?", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "inf",
          "-inf");

  private Cells() {}

  static void writeRow(Appendable out, List<String> cells) throws IOException {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      CSVFormat.DEFAULT.print(isFormula(cell) ? "'" + cell : cell, row, i == 0);
    }
    out.append(row.append('\n'));
  }

  /** Returns a cell without the spaces around it, those that do not break too. */
  static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  static InputException badReading(Sensor sensor, Source source, String text, String problem) {
    return new InputException(
        "log-value", source, sensor.name() + " reads " + quoted(text) + ", which " + problem);
  }

  static boolean isEmpty(String cell) {
    return trimmed(cell).isEmpty();
  }

  static boolean isMissing(String cell) {
    return cell.isEmpty() || (cell.length() < 8 && MISSING.contains(Vocabulary.folded(cell)));
  }

  /** Returns the number of cells up to the last that is not empty. */
  static int filled(List<String> cells) {
    int filled = cells.size();
    while (filled > 0 && isEmpty(cells.get(filled - 1))) {
      filled--;
    }
    return filled;
  }

  static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#") || text.startsWith("//");
  }

  static String withoutCommentMark(String line) {
    return COMMENT_MARK.matcher(line).replaceFirst("");
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B'));
  }

  /** Takes back the apostrophe that made a cell text. */
  static String withoutGuard(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean isFormula(String cell) {
    String text = cell.stripLeading();
    return !text.isEmpty()
        && (FORMULA_STARTS.indexOf(cell.charAt(0)) >= 0
            || FORMULA_STARTS.indexOf(text.charAt(0)) >= 0)
        && !NUMBER.matcher(text.strip()).matches();
  }
}
