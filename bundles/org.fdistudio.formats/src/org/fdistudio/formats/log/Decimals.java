package org.fdistudio.formats.log;

import static org.fdistudio.formats.Quotes.quoted;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/**
 * Reads the measured numbers of one column exactly. Whether {@code 1,250} has decimals or thousands
 * depends on the decimal mark that the column's other cells have.
 */
final class Decimals {
  /** The digits and the exponent are bounded, so that no arithmetic on a number takes long. */
  private static final int DIGITS = 400;

  private static final int EXPONENT_DIGITS = 3;

  private static final Pattern PLAIN =
      Pattern.compile(
          "[+-]?(?=[.,]?[0-9])(?<whole>[0-9]*+)[.,]?(?<part>[0-9]*+)([eE][+-]?(?<power>[0-9]++))?");

  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9][0-9]{0,2}(?<group>[.,' \u2019\u00A0\u202F])[0-9]{3}(\\k<group>[0-9]{3}){0,20}"
              + "((?!\\k<group>)[.,](?<part>[0-9]++))?");

  private static final char NO_MARK = ' ';

  /** The decimal mark that the last cell with any mark had, or was taken to have. */
  private char mark = NO_MARK;

  /** The first cell such as {@code 1.250}, whose mark was taken for the decimal one. */
  private Optional<String> doubtful = Optional.empty();

  /** Tells whether a trimmed cell is a number in some convention. */
  static boolean isNumber(String cell) {
    String text = cell.replace('\u2212', '-');
    return PLAIN.matcher(text).matches() || GROUPED.matcher(text).matches();
  }

  /** Takes the next cell, which {@link #isNumber}, and what turns a clause on it into an error. */
  BigDecimal read(
      String cell, char separator, Source source, Function<String, InputException> error) {
    String text = cell.replace('\u2212', '-');
    Matcher grouped = GROUPED.matcher(text);
    Matcher digits = PLAIN.matcher(text);
    boolean plain = digits.matches();
    boolean hasGroups = grouped.matches();
    int longest =
        plain ? Math.max(length(digits, "whole"), length(digits, "part")) : length(grouped, "part");
    Limits.require(longest, DIGITS, "the number of digits", source);
    Limits.require(
        plain ? length(digits, "power") : 0,
        EXPONENT_DIGITS,
        "the number of an exponent's digits",
        source);
    if (!hasGroups) {
      note(markOf(text), error);
    } else if (plain) {
      assume(text, separator, error);
    } else {
      char group = grouped.group("group").charAt(0);
      text = text.replace(grouped.group("group"), "");
      note(group == '.' ? ',' : group == ',' ? '.' : markOf(text), error);
    }
    return new BigDecimal(text.replace(',', '.'));
  }

  private static int length(Matcher number, String group) {
    return number.end(group) - number.start(group);
  }

  private static char markOf(String number) {
    return number.contains(",") ? ',' : number.contains(".") ? '.' : NO_MARK;
  }

  private void note(char shown, Function<String, InputException> error) {
    if (shown != NO_MARK && shown != mark) {
      if (doubtful.isPresent()) {
        throw error.apply(
            "has another decimal mark than %s above, so that may have thousands; write the column with one mark, and no thousands"
                .formatted(quoted(doubtful.get())));
      }
      mark = shown;
    }
  }

  /** With no other sign, a point is the decimal mark, and so is a comma between semicolons. */
  private void assume(String text, char separator, Function<String, InputException> error) {
    char own = markOf(text);
    if (mark == NO_MARK ? own == ',' && separator != ';' : own != mark) {
      throw error.apply(
          "could have decimals or thousands; write the column with a decimal point, and no thousands");
    }
    mark = own;
    doubtful = doubtful.or(() -> Optional.of(text));
  }
}
