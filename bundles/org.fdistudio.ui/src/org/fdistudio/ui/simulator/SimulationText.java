package org.fdistudio.ui.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Calibration;
import org.fdistudio.model.Event;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;
import org.fdistudio.tasks.simulation.Choice;
import org.fdistudio.tasks.simulation.Fit;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.tasks.simulation.Simulator;
import org.fdistudio.tasks.simulation.Step;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.CalibrationWords;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.pair.Change;
import org.fdistudio.words.pair.ObservationText;
import org.fdistudio.words.pair.Values;

/** The words and tables that show a simulation. */
final class SimulationText {
  private static final int VALUES_LISTED = 8;

  private final Simulation simulation;
  private final Observer observer;
  private final Plant plant;

  SimulationText(Simulation simulation) {
    this.simulation = simulation;
    this.observer = simulation.observer();
    this.plant = observer.plant();
  }

  /** Returns the sign of a step: a fault, observed, or hidden. */
  Icon sign(List<Integer> faults, Optional<Observation> observation) {
    if (!faults.isEmpty()) {
      return Icon.FAULT;
    }
    return observation.isPresent() ? Icon.OBSERVABLE : Icon.HIDDEN;
  }

  /** Returns the event that leads to a position. A log may not name it. */
  String eventAt(int position) {
    Step step = simulation.steps().get(position);
    if (step.event() == Event.NONE && step.state().isEmpty()) {
      String unnamed = step.fit() == Fit.MISSING ? "(missing)" : "(unnamed)";
      return position == 0 ? "start" : unnamed;
    }
    return withFaults(position == 0 ? "start" : event(step.event()), step.faults());
  }

  /** Says what happens at a position, and what is seen of it. */
  String step(int position) {
    Step step = simulation.steps().get(position);
    String seen =
        step.observation()
            .map(observation -> "Observed: " + ObservationText.inWords(observer, observation) + ".")
            .orElse("Nothing is observed.");
    String place = position + " of " + (simulation.steps().size() - 1) + ". ";
    if (step.state().isEmpty()) {
      return "Log, observation " + place + (position == 0 ? "" : seen);
    }
    return "Step "
        + place
        + withFaults(position == 0 ? "Start" : event(step.event()), step.faults())
        + ". "
        + seen;
  }

  /** Says where the simulation stands, and which alarms are raised. */
  String headline() {
    Step step = simulation.current();
    String text = step(simulation.cursor()) + remark(step.fit()) + recovery(step);
    if (step.fit().isLost()) {
      return text;
    } else if (!simulation.assumed()) {
      return text + " This run breaks an assumption, so the verdicts may be wrong.";
    }
    List<String> raised =
        IntStream.range(0, simulation.alarms().size())
            .filter(alarm -> step.verdicts().get(alarm) == Knowledge.YES)
            .mapToObj(alarm -> simulation.alarms().get(alarm).name())
            .toList();
    return raised.isEmpty() ? text : text + " Raised: " + Phrases.list(raised) + ".";
  }

  private String recovery(Step step) {
    List<String> reached =
        simulation.feared().entrySet().stream()
            .filter(feared -> feared.getValue().get(simulation.cursor()))
            .map(Map.Entry::getKey)
            .toList();
    String said = reached.isEmpty() ? "" : " Reached: " + Phrases.list(reached) + ".";
    if (step.rules().isEmpty()) {
      boolean hasRules = simulation.steps().get(0).rules().isPresent();
      return said + (hasRules ? " This run is of the open loop: it breaks a recovery rule." : "");
    } else if (simulation.closedLoop() && simulation.choices().isEmpty()) {
      return said + " No step obeys the recovery rules.";
    }
    List<Name> pending = Phrases.events(plant, step.rules().get().pending());
    return said + (pending.isEmpty() ? "" : " Pending: " + Phrases.list(pending) + ".");
  }

  private static String remark(Fit fit) {
    return switch (fit) {
      case FOLLOWED -> "";
      case UNEXPECTED -> " Unexpected: no run that meets the assumptions shows this.";
      case RESTARTED -> " The diagnoser restarts at these readings.";
      case RESTARTED_AFTER_GAP -> " Rows are missing above, so the diagnoser restarts here.";
      case RESYNCED -> " Unexpected, so the diagnoser restarts at these readings.";
      case LOST -> " No run has these readings, so the diagnoser is lost.";
      case MISSING -> " A reading is missing, so the diagnoser is lost.";
      case WAITING -> "The log begins in mid-mission, so nothing is known yet.";
    };
  }

  /** Returns the ways to go on, each a link. */
  Sheet choices(Consumer<Choice> take) {
    boolean log = simulation.current().state().isEmpty();
    List<Row> rows = new ArrayList<>();
    for (Choice choice : simulation.choices()) {
      String seen = choice.observation().map(o -> ObservationText.inWords(observer, o)).orElse("");
      String name =
          withFaults(choice.kept() == 0 ? "(start)" : event(choice.event()), choice.faults());
      Cell link =
          Cell.of(sign(choice.faults(), choice.observation()), log ? seen : name)
              .linkedTo(() -> take.accept(choice));
      Source source =
          choice.event() == Event.NONE ? Source.NONE : plant.events().get(choice.event()).source();
      rows.add(
          log
              ? Row.of(source, link)
              : new Row(
                  source,
                  seen.isEmpty() ? "Not observed" : "Observed: " + seen,
                  List.of(link, Cell.of(changes(choice.state().orElseThrow())))));
    }
    return new Sheet("", log ? List.of("Can come next") : List.of("Fire", "Changes"), rows);
  }

  /**
   * Returns the sensors' readings and the true state, or in a log the states that are possible.
   *
   * @param chosen the variables that the trace has
   * @param choose adds a variable to those, or takes it away
   */
  Sheet values(Instrumentation measured, Set<Name> chosen, Consumer<Name> choose) {
    Optional<State> known = simulation.current().state();
    List<State> states = known.map(List::of).orElse(simulation.possible());
    List<Row> rows = new ArrayList<>();
    List<Sensor> sensors = observer.view().sensors();
    List<List<Integer>> readings = states.stream().map(observer::readings).toList();
    for (int i = 0; i < sensors.size(); i++) {
      int index = i;
      Sensor sensor = sensors.get(i);
      List<Integer> read = readings.stream().map(all -> all.get(index)).distinct().toList();
      rows.add(
          sensorRow(
              sensor,
              read,
              measured.calibrations().stream()
                  .filter(c -> c.sensor().equals(sensor.name()))
                  .findFirst()));
    }
    for (int i = 0; i < plant.variables().size(); i++) {
      int index = i;
      Variable variable = plant.variables().get(i);
      String name = variable.name().toString();
      boolean traced = chosen.contains(variable.name());
      Cell cell = traced ? Cell.of(Icon.VALUES, name) : Cell.of(name);
      Cell value = values(variable.type(), states.stream().map(state -> state.get(index)));
      rows.add(
          known.isEmpty()
              ? Row.of(variable.source(), Cell.of(name), value)
              : new Row(
                  variable.source(),
                  traced ? "Click to take it out of the trace" : "Click to add it to the trace",
                  List.of(cell.linkedTo(() -> choose.accept(variable.name())), value)));
    }
    String possible = states.size() < Simulator.MOST ? "Possible values" : "Some possible values";
    return new Sheet(
        "",
        List.of(known.isPresent() ? "True state" : "State", known.isPresent() ? "Value" : possible),
        rows);
  }

  private static Row sensorRow(
      Sensor sensor, List<Integer> read, Optional<Calibration> calibration) {
    Type type = sensor.type();
    Cell value =
        calibration
            .filter(known -> read.size() == 1)
            .map(known -> CalibrationWords.measured(known, read.get(0)))
            .map(numbers -> Cell.of(type.format(read.get(0)) + " (" + numbers + ")"))
            .orElseGet(() -> values(type, read.stream()));
    return new Row(
        sensor.source(),
        calibration
            .map(
                known ->
                    "A sensor, calibrated as " + CalibrationWords.written(known.conversion(), type))
            .orElse("A sensor: the diagnoser reads it"),
        List.of(Cell.of(Icon.SENSORS, sensor.name().toString()), value));
  }

  private static Cell values(Type type, Stream<Integer> values) {
    List<String> all = values.distinct().sorted().map(type::format).toList();
    String listed = String.join(", ", all.subList(0, Math.min(all.size(), VALUES_LISTED)));
    return Cell.of(all.size() > VALUES_LISTED ? listed + ", …" : listed);
  }

  private String changes(State to) {
    State from = simulation.current().state().orElseThrow();
    return Values.changes(plant, from, to).stream()
        .map(Change::typeset)
        .collect(Collectors.joining(", "));
  }

  private String withFaults(String event, List<Integer> faults) {
    return event + ObservationText.faultsWithin(plant, faults);
  }

  private String event(int event) {
    return event == Event.NONE ? "(deadlock)" : plant.events().get(event).name().toString();
  }
}
