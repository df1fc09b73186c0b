package org.fdistudio.formats.log;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads measured numbers exactly. */
final class Decimals {
  /** The digits and the exponent are bounded, so that no arithmetic on it takes long. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "[+-]?([0-9]{1,400}([.,][0-9]{0,400})?|[.,][0-9]{1,400})([eE][+-]?[0-9]{1,3})?");

  private static final Pattern COMMA_OR_THOUSANDS =
      Pattern.compile("[+-]?[1-9][0-9]{0,2},[0-9]{3}");

  private Decimals() {}

  /** Returns the number in a trimmed cell, unless it has none or is {@link #isAmbiguous}. */
  static Optional<BigDecimal> of(String cell, char separator) {
    String text = cell.replace('\u2212', '-');
    return NUMBER.matcher(text).matches() && !isAmbiguous(text, separator)
        ? Optional.of(new BigDecimal(text.replace(',', '.')))
        : Optional.empty();
  }

  /** Tells whether a comma may set off thousands. Where semicolons part the cells, it does not. */
  static boolean isAmbiguous(String cell, char separator) {
    return separator != ';' && COMMA_OR_THOUSANDS.matcher(cell.replace('\u2212', '-')).matches();
  }
}
