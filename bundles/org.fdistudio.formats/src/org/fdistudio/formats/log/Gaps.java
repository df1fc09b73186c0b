package org.fdistudio.formats.log;

import static org.fdistudio.formats.Quotes.quoted;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** Tells from the times of a log where rows are missing. */
final class Gaps {
  /** Rows come a little early or late, but one that is missing doubles the time between two. */
  private static final BigDecimal PERIODS_IN_A_GAP = new BigDecimal("1.5");

  private static final BigDecimal DAY = BigDecimal.valueOf(86_400);

  /** A unit at the end of a header, as in {@code time_ms} and {@code t [ms]}. */
  private static final Pattern UNIT = Pattern.compile(".*[ _/(\\[](\\p{L}+)[)\\]]?");

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<date>[0-9][0-9./-]{7,9})[T ])?(?<h>[0-9]{1,6}):(?<m>[0-5][0-9])"
              + ":(?<s>[0-6][0-9](?:[.,][0-9]{1,12})?) ?(?<zone>Z|[+-][0-9]{2}:?[0-9]{2})?");

  /** The forms that cannot be misread, the last two by the day of the year. */
  private static final DateTimeFormatter DATE =
      new DateTimeFormatterBuilder()
          .appendPattern("[uuuu-MM-dd][uuuu/M/d][d.M.uuuu]")
          .appendPattern("[uuuu-DDD][uuuu/DDD]")
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private static final String NO_TIME = "is no time such as 12.5, 14:03:20 or 2031-05-04T14:03:20Z";

  private final Decimals decimals = new Decimals();
  private final Sampling sampling;
  private final int place;
  private final String title;
  private final char separator;

  /** What a plain number counts, in the units of the period. */
  private final BigDecimal unit;

  private Optional<BigDecimal> above = Optional.empty();
  private BigDecimal longestStep = BigDecimal.ZERO;

  Gaps(Sampling sampling, Header header) {
    this.sampling = sampling;
    this.place = header.placeOf(sampling.column());
    this.title = Cells.trimmed(header.cells().get(place));
    this.separator = header.separator();
    Matcher named = UNIT.matcher(Vocabulary.folded(title));
    this.unit =
        sampling.hasUnit() && named.matches()
            ? Sampling.seconds(named.group(1)).orElse(BigDecimal.ONE)
            : BigDecimal.ONE;
  }

  /** Takes a row, and tells whether it comes too long after the one above, or before it. */
  boolean precedes(List<String> cells, Source source) {
    String text = Cells.trimmed(cells.get(place));
    Matcher clock = CLOCK.matcher(text);
    boolean isClock = clock.matches();
    BigDecimal time =
        (isClock ? seconds(clock) : number(text, source))
            .orElseThrow(() -> error(text, NO_TIME, source));
    Optional<BigDecimal> elapsed = above.map(time::subtract);
    above = Optional.of(time);
    if (isClock && clock.group("date") == null) {
      // A clock with no date starts again at midnight.
      elapsed = elapsed.map(span -> span.signum() < 0 ? span.add(DAY) : span);
    }
    longestStep = elapsed.map(longestStep::max).orElse(longestStep);
    BigDecimal longest = sampling.period().multiply(PERIODS_IN_A_GAP);
    return elapsed.filter(span -> span.signum() < 0 || span.compareTo(longest) >= 0).isPresent();
  }

  /** Returns a doubt on the rows so far. Times in a larger unit than is assumed hide every gap. */
  Optional<String> doubt() {
    return longestStep.signum() > 0
            && longestStep.multiply(BigDecimal.TEN).compareTo(sampling.period()) < 0
        ? Optional.of(
            "no two rows are even a tenth of the period apart, so gaps may have been missed; check the period, and the unit of the column '%s'"
                .formatted(title))
        : Optional.empty();
  }

  private Optional<BigDecimal> number(String text, Source source) {
    return Optional.of(text)
        .filter(Decimals::isNumber)
        .map(
            cell -> decimals.read(cell, separator, source, problem -> error(text, problem, source)))
        .map(unit::multiply);
  }

  private static Optional<BigDecimal> seconds(Matcher clock) {
    long whole = Long.parseLong(clock.group("h")) * 3600 + Long.parseLong(clock.group("m")) * 60;
    try {
      if (clock.group("date") != null) {
        whole += LocalDate.parse(clock.group("date"), DATE).toEpochDay() * DAY.longValue();
      }
      if (clock.group("zone") != null) {
        whole -= ZoneOffset.of(clock.group("zone")).getTotalSeconds();
      }
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
    return Optional.of(
        new BigDecimal(clock.group("s").replace(',', '.')).add(BigDecimal.valueOf(whole)));
  }

  private InputException error(String text, String problem, Source source) {
    return new InputException(
        "log-value",
        source,
        "the column '%s' has %s, which %s".formatted(title, quoted(text), problem));
  }
}
