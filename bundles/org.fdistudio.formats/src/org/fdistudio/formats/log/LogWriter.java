package org.fdistudio.formats.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.run.Observation;

/** Writes observations as a log that {@link LogReader} reads back. */
public final class LogWriter {
  private LogWriter() {}

  /** Writes the header, and a row for each observation. A calibrated sensor gets numbers. */
  public static void write(Appendable out, Problem problem, List<Observation> observations)
      throws IOException {
    var columns = new Columns(problem, LogSettings.PLAIN, problem.source());
    List<String> header = new ArrayList<>(List.of(Header.EVENT));
    List<IntFunction<String>> writers = new ArrayList<>();
    for (Sensor sensor : problem.view().sensors()) {
      Optional<Calibration> calibration = columns.calibration(writers.size());
      if (columns.leader(header.size()) != header.size()) {
        throw new InputException(
            "log-value",
            calibration.orElseThrow().source(),
            "two sensors are calibrated from one column, so their readings cannot be written as a log");
      }
      header.add(columns.title(header.size()));
      writers.add(calibration.map(known -> numbers(sensor, known)).orElse(sensor.type()::format));
    }
    Cells.writeRow(out, header);
    for (Observation observation : observations) {
      int event = observation.event();
      List<String> cells = new ArrayList<>();
      cells.add(event == Event.NONE ? "_" : problem.plant().events().get(event).name().toString());
      for (int s = 0; s < writers.size(); s++) {
        cells.add(writers.get(s).apply(observation.readings().get(s)));
      }
      Cells.writeRow(out, cells);
    }
  }

  private static IntFunction<String> numbers(Sensor sensor, Calibration calibration) {
    var calibrator = new Calibrator(sensor, calibration);
    return value -> calibrator.numberFor(value).toPlainString();
  }
}
