package org.fdistudio.formats.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Event;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;

/** Writes observations as a log that {@link LogReader} reads back. */
public final class LogWriter {
  private LogWriter() {}

  /** Writes the header, and a row for each observation. */
  public static void write(Appendable out, Observer observer, List<Observation> observations)
      throws IOException {
    List<Sensor> sensors = observer.view().sensors();
    List<String> header = new ArrayList<>(List.of("event"));
    sensors.forEach(sensor -> header.add(sensor.name().toString()));
    Cells.writeRow(out, header);
    for (Observation observation : observations) {
      int event = observation.event();
      List<String> cells = new ArrayList<>();
      cells.add(event == Event.NONE ? "_" : observer.plant().events().get(event).name().toString());
      for (int s = 0; s < sensors.size(); s++) {
        cells.add(sensors.get(s).type().format(observation.readings().get(s)));
      }
      Cells.writeRow(out, cells);
    }
  }
}
