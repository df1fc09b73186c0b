package org.fdistudio.formats.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;

/** Turns the measured numbers of one sensor into its values, row after row, and back. */
final class Calibrator {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final Sensor sensor;
  private final Calibration calibration;
  private final Decimals decimals = new Decimals();

  /** The number of thresholds that the row before reached. */
  private int reached;

  Calibrator(Sensor sensor, Calibration calibration) {
    this.sensor = sensor;
    this.calibration = calibration;
  }

  /** Returns the value of a cell that is not empty. */
  int read(String cell, char separator, Source source) {
    String text = Cells.trimmed(cell);
    if (!Decimals.isNumber(text)) {
      throw Cells.badReading(sensor, source, text, "is no number, and the sensor is calibrated");
    }
    BigDecimal number =
        decimals.read(
            text, separator, source, problem -> Cells.badReading(sensor, source, text, problem));
    if (calibration.conversion() instanceof Calibration.Bands bands) {
      return take(bands, number);
    }
    var line = (Calibration.Linear) calibration.conversion();
    BigDecimal value =
        TWO.multiply(number.subtract(line.offset()))
            .add(line.scale())
            .divide(TWO.multiply(line.scale()), 0, RoundingMode.FLOOR);
    if (value.compareTo(BigDecimal.valueOf(sensor.type().min())) < 0
        || value.compareTo(BigDecimal.valueOf(sensor.type().max())) > 0) {
      String result = value.precision() < 20 ? "becomes " + value.toPlainString() + " and " : "";
      throw Cells.badReading(
          sensor, source, text, result + "is outside its values " + sensor.type());
    }
    return value.intValueExact();
  }

  /** Takes a row that has no number. */
  void forget() {
    reached = 0;
  }

  /** Returns a number that is read as a value in the next row, and takes that row. */
  BigDecimal numberFor(int value) {
    if (calibration.conversion() instanceof Calibration.Linear line) {
      return line.offset().add(line.scale().multiply(BigDecimal.valueOf(value)));
    }
    var bands = (Calibration.Bands) calibration.conversion();
    int band = bands.values().indexOf(value);
    if (band < 0) {
      throw new InputException(
          "log-value",
          calibration.source(),
          "no number stands for %s=%s, so a log cannot have that reading"
              .formatted(sensor.name(), sensor.type().format(value)));
    }
    int top = bands.thresholds().size();
    BigDecimal low = band > 0 ? threshold(bands, band - 1) : null;
    BigDecimal high = band < top ? threshold(bands, band) : null;
    reached = band;
    if (low == null) {
      return high.subtract(high.ulp());
    }
    return high == null ? low : low.add(high).divide(TWO);
  }

  private int take(Calibration.Bands bands, BigDecimal number) {
    int band = 0;
    while (band < bands.thresholds().size() && number.compareTo(threshold(bands, band)) >= 0) {
      band++;
    }
    reached = band;
    return bands.values().get(band);
  }

  private BigDecimal threshold(Calibration.Bands bands, int index) {
    BigDecimal threshold = bands.thresholds().get(index);
    return index < reached ? threshold.subtract(bands.hysteresis()) : threshold;
  }
}
