package org.fdistudio.words.fmea;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.model.result.Fmea;

/**
 * How many of the faults that can occur have some quality.
 *
 * @param title such as "Always detected"
 * @param open how many more may have it, for all that is decided
 * @param byRate the covered faults' share of the summed rates; absent unless each fault has a rate
 *     and the sum is above 0
 */
public record Coverage(
    String title, int covered, int open, int faults, Optional<BigDecimal> byRate) {
  /** The headings of {@link #cells}. */
  public static final List<String> HEADINGS = List.of("Coverage", "By count", "By rate");

  /** Takes the faults that can occur, and whether each has the quality, where that is decided. */
  static Coverage of(
      String title, List<FmeaLine> lines, Function<Fmea.Row, Optional<Boolean>> has) {
    List<FmeaLine> covered =
        lines.stream().filter(line -> has.apply(line.row()).orElse(false)).toList();
    int open = (int) lines.stream().filter(line -> has.apply(line.row()).isEmpty()).count();
    Optional<BigDecimal> byRate =
        rate(lines)
            .filter(all -> all.signum() > 0)
            .map(all -> share(rate(covered).orElseThrow(), all));
    return new Coverage(title, covered.size(), open, lines.size(), byRate);
  }

  /** Returns the sum of some faults' rates, if each has one. */
  static Optional<BigDecimal> rate(List<FmeaLine> lines) {
    List<BigDecimal> rates =
        lines.stream().flatMap(line -> line.fault().details().rate().stream()).toList();
    return rates.size() < lines.size()
        ? Optional.empty()
        : Optional.of(
            rates.stream().reduce(BigDecimal.ZERO, (a, b) -> a.add(b, MathContext.DECIMAL128)));
  }

  /** It is rounded down, so that nothing short of all is ever 100%. */
  private static BigDecimal share(BigDecimal part, BigDecimal all) {
    return part.divide(all, new MathContext(6, RoundingMode.DOWN));
  }

  /** Returns the words under each heading. */
  public List<String> cells() {
    String least = open > 0 ? "at least " : "";
    String count = least + covered + " of " + faults;
    return List.of(
        title,
        faults == 0
            ? count
            : count
                + " ("
                + percent(share(BigDecimal.valueOf(covered), BigDecimal.valueOf(faults)))
                + ")",
        byRate.map(share -> least + percent(share)).orElse("no rates"));
  }

  private static String percent(BigDecimal share) {
    return share.movePointRight(2).setScale(1, RoundingMode.DOWN).toPlainString() + "%";
  }
}
