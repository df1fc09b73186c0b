package org.fdistudio.formats.log;

import static org.fdistudio.formats.Quotes.quoted;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/**
 * The time between two rows of a log.
 *
 * @param column the header of the times, or its place, as {@code #1}
 * @param period in seconds if it {@code hasUnit}, and otherwise as the column counts
 */
public record Sampling(String column, BigDecimal period, boolean hasUnit) {
  private static final Pattern PERIOD = Pattern.compile("([0-9]{0,12}\\.?[0-9]{1,12}) ?(\\p{L}*)");

  private static final Map<String, String> SECONDS =
      Map.of(
          "ns", "1e-9", "us", "1e-6", "\u00B5s", "1e-6", "ms", "1e-3", "s", "1", "sec", "1", "min",
          "60", "h", "3600");

  /** Reads a period such as {@code 10s}; a bad one is an {@link InputException}. */
  public static Sampling of(String column, String period) {
    Matcher parts = PERIOD.matcher(period.strip());
    if (!parts.matches()
        || new BigDecimal(parts.group(1)).signum() == 0
        || (!parts.group(2).isEmpty() && seconds(parts.group(2)).isEmpty())) {
      throw new InputException(
          "usage",
          Source.NONE,
          "a period is a time above 0 such as 10s, in ns, us, ms, s, min or h, and not "
              + quoted(period));
    }
    Optional<BigDecimal> unit = seconds(parts.group(2));
    return new Sampling(
        column,
        new BigDecimal(parts.group(1)).multiply(unit.orElse(BigDecimal.ONE)),
        unit.isPresent());
  }

  /** Returns the seconds in a unit of time, if it is one. */
  static Optional<BigDecimal> seconds(String unit) {
    return Optional.ofNullable(SECONDS.get(unit)).map(BigDecimal::new);
  }
}
