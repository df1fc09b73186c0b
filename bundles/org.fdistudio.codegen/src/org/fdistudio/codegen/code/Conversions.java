package org.fdistudio.codegen.code;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.words.CalibrationWords;

/**
 * The calibrations of the seen sensors, in whole numbers. Each sensor counts in the last decimal
 * place of its finest bound, so rounding a measured number down to that place changes no reading.
 */
public final class Conversions {
  /** The difference of two bounds with so many digits fits in 64 bits. */
  public static final int DIGITS = 18;

  private static final int NONE = 0;
  private static final int BANDS = 1;
  private static final int RISING = 2;
  private static final int FALLING = 3;
  private static final long BILLION = 1_000_000_000;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final List<Integer> kinds = new ArrayList<>();
  private final List<Integer> decimals = new ArrayList<>();
  private final List<Integer> firsts = new ArrayList<>(List.of(0));
  private final List<Integer> readings = new ArrayList<>();
  private final List<Long> bounds = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  /** Refuses a calibration whose numbers have too many digits. */
  public Conversions(Problem problem) {
    Map<Name, Calibration> known = new HashMap<>();
    problem.instrumentation().calibrations().forEach(each -> known.put(each.sensor(), each));
    for (Sensor sensor : problem.view().sensors()) {
      Calibration calibration = known.get(sensor.name());
      if (calibration == null) {
        kinds.add(NONE);
        decimals.add(0);
      } else {
        count(
            calibration.conversion() instanceof Calibration.Bands bands
                ? add(bands)
                : add(sensor, (Calibration.Linear) calibration.conversion()),
            calibration);
        lines.add(
            sensor.name()
                + " = "
                + CalibrationWords.written(calibration.conversion(), sensor.type()));
      }
      firsts.add(readings.size());
    }
  }

  private List<BigDecimal> add(Calibration.Bands bands) {
    kinds.add(BANDS);
    readings.addAll(bands.values());
    return Stream.concat(
            Stream.of(BigDecimal.ZERO, BigDecimal.ZERO),
            bands.thresholds().stream().flatMap(t -> Stream.of(t, t.subtract(bands.hysteresis()))))
        .toList();
  }

  /** A scale that falls is one that rises in the negated number, with its halves upward too. */
  private List<BigDecimal> add(Sensor sensor, Calibration.Linear line) {
    boolean rises = line.scale().signum() > 0;
    kinds.add(rises ? RISING : FALLING);
    BigDecimal width = line.scale().abs();
    BigDecimal offset = rises ? line.offset() : line.offset().negate();
    List<Integer> ends = List.of(sensor.type().min(), sensor.type().max() + 1);
    readings.addAll(ends);
    return ends.stream()
        .map(end -> offset.add(width.multiply(BigDecimal.valueOf(end).subtract(HALF))))
        .flatMap(start -> Stream.of(start, width))
        .toList();
  }

  private void count(List<BigDecimal> numbers, Calibration calibration) {
    int places =
        numbers.stream()
            .mapToInt(number -> number.stripTrailingZeros().scale())
            .reduce(0, Math::max);
    decimals.add(places);
    for (BigDecimal number : numbers) {
      BigDecimal counted = number.movePointRight(places).setScale(0);
      if (places > DIGITS || counted.precision() > DIGITS) {
        throw new LimitException(
            LimitException.Kind.SIZE,
            calibration.source(),
            "this calibration needs numbers of more than %d digits, which is the limit in generated code; round it, or change its unit"
                .formatted(DIGITS));
      }
      bounds.add(counted.longValueExact());
    }
  }

  /** Tells whether no sensor that is seen is calibrated. */
  public boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Returns each calibration as a specification has it, not yet escaped. */
  public List<String> lines() {
    return lines;
  }

  /** Tells whether there is a table BOUND_BILLIONS. */
  public boolean hasBillions() {
    return bounds.stream().anyMatch(bound -> bound / BILLION != 0);
  }

  List<ConstantTable> tables() {
    if (isEmpty()) {
      return List.of();
    }
    List<ConstantTable> tables = new ArrayList<>();
    tables.add(
        ConstantTable.of(
            "CONVERSIONS",
            "How each sensor is calibrated: 0 not at all, 1 by bands, 2 by a scale, 3 by a negative scale.",
            kinds));
    tables.add(
        ConstantTable.of(
            "DECIMALS", "The decimal places in which each sensor's bounds are counted.", decimals));
    tables.add(
        ConstantTable.of(
            "FIRST_BANDS", "The first band of each sensor, and last their number.", firsts));
    tables.add(
        ConstantTable.of(
            "BAND_READINGS",
            "The reading of each band. A scale has two bands: its least reading, and one past its greatest.",
            readings));
    tables.add(
        new ConstantTable(
            "BOUNDS",
            "For each band, where it starts; then where it does once it is reached, or a scale's step.",
            bounds.size(),
            i -> (int) (bounds.get(i) % BILLION)));
    if (hasBillions()) {
      tables.add(
          new ConstantTable(
              "BOUND_BILLIONS",
              "The billions to add to each of those.",
              bounds.size(),
              i -> (int) (bounds.get(i) / BILLION)));
    }
    return tables;
  }
}
