package org.fdistudio.formats.log;

import java.util.Optional;
import java.util.OptionalInt;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;

/**
 * The cells of one sensor, row after row: its values, or the numbers that it is calibrated from.
 */
final class SensorColumn {
  private final Sensor sensor;
  private final SensorValues values;
  private final Optional<Calibrator> calibrator;
  private final boolean mayBeMissing;
  private boolean begun;
  private OptionalInt above = OptionalInt.empty();

  SensorColumn(Sensor sensor, Optional<Calibration> calibration, boolean mayBeMissing) {
    this.sensor = sensor;
    this.values = new SensorValues(sensor);
    this.calibrator = calibration.map(known -> new Calibrator(sensor, known));
    this.mayBeMissing = mayBeMissing;
  }

  boolean isNumeric() {
    return calibrator.isPresent() || values.isNumeric();
  }

  /** Tells whether a cell could stand in a row. */
  boolean accepts(String cell) {
    return isValue(cell) || (mayBeMissing && isMissing(cell));
  }

  private boolean isValue(String cell) {
    return calibrator.isPresent() ? Decimals.isNumber(Cells.trimmed(cell)) : values.isValue(cell);
  }

  private boolean isMissing(String cell) {
    return !Cells.isEmpty(cell) && Cells.isMissing(Cells.trimmed(cell)) && !isValue(cell);
  }

  /** Takes the next row's cell, and returns its reading unless that is missing. */
  OptionalInt read(String cell, Header header, Source source) {
    if (Cells.isEmpty(cell)) {
      if (!begun) {
        throw new InputException(
            "log-value",
            source,
            "the cell of " + sensor.name() + " is empty, and there is none above it to repeat");
      }
    } else if (isMissing(cell)) {
      if (!mayBeMissing) {
        throw Cells.badReading(
            sensor,
            source,
            Cells.trimmed(cell),
            "is a missing reading; a replay passes one only if it may restart (--resync)");
      }
      calibrator.ifPresent(Calibrator::forget);
      above = OptionalInt.empty();
    } else {
      above =
          OptionalInt.of(
              calibrator.isPresent()
                  ? calibrator.get().read(cell, header.separator(), source)
                  : values.read(cell, source));
    }
    begun = true;
    return above;
  }
}
