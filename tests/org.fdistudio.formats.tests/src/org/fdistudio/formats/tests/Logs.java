package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observer;

/** A tank with three sensors, and its logs as short texts. */
final class Logs {
  static final List<Sensor> SENSORS =
      List.of(
          new Sensor(Name.of("lid", "open"), Type.bool(), Expr.TRUE, Source.NONE),
          new Sensor(Name.of("level"), new Type.Range(-5, 2000), Expr.TRUE, Source.NONE),
          new Sensor(
              Name.of("mode"),
              new Type.Enumeration("Mode", List.of("Idle", "Arrêt", "run", "RUN")),
              Expr.TRUE,
              Source.NONE));

  static final Observer TANK = observer(SENSORS, false, Optional.of(List.of(0, 0, 0)));

  private Logs() {}

  static Observer observer(
      List<Sensor> sensors, boolean synchronous, Optional<List<Integer>> shared) {
    List<Event> events =
        Stream.of("fill", "=a,b", "leak")
            .map(
                name ->
                    new Event(
                        Name.of(name),
                        name.equals("leak") ? Event.Kind.FAULT : Event.Kind.OBSERVABLE,
                        false,
                        Source.NONE))
            .toList();
    Plant plant =
        new Plant(
            "Tank",
            synchronous,
            List.of(),
            List.of(),
            events,
            sensors,
            List.of(),
            List.of(),
            Source.NONE);
    return new Observer(plant, View.of(plant), shared);
  }

  static LogReader reader(Observer observer, byte[] bytes, Map<String, String> columns) {
    return reader(observer, bytes, columns, warning -> fail(warning.message()));
  }

  static LogReader reader(
      Observer observer, byte[] bytes, Map<String, String> columns, Consumer<Diagnostic> warnings) {
    return reader(observer, new ByteArrayInputStream(bytes), LogSettings.of(columns), warnings);
  }

  static LogReader reader(
      Observer observer, InputStream in, LogSettings settings, Consumer<Diagnostic> warnings) {
    return new LogReader(in, "log.csv", problem(observer), settings, () -> observer, warnings);
  }

  static Problem problem(Observer observer) {
    return Problem.of(observer.plant(), List.of()).withView(observer.view());
  }

  static List<LogRow> rows(LogReader reader) {
    return Stream.generate(reader::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
  }

  /** Returns each observation as its event's index and its readings. */
  static String observations(LogReader reader) {
    return rows(reader).stream()
        .flatMap(row -> row.observation().stream())
        .map(o -> o.event() + "" + o.readings())
        .collect(Collectors.joining(" "));
  }
}
