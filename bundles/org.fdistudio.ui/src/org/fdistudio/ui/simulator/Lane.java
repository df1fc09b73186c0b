package org.fdistudio.ui.simulator;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.model.Event;
import org.fdistudio.model.Name;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.tasks.simulation.Step;
import org.fdistudio.ui.common.Icon;

/** One row of a simulation's trace. */
sealed interface Lane {
  String name();

  /** Returns the sign before its name. */
  Optional<Icon> sign();

  /** Returns what it has at a position, or nothing if that is not known. */
  String value(Simulation simulation, int position);

  /**
   * Returns the rows. First come the alarms that matter in this run, so that they are in sight: the
   * one that is watched, those that are raised, and those whose condition holds somewhere.
   *
   * @param chosen the variables to show; a log tells none
   */
  static List<Lane> of(Simulation simulation, Optional<String> watched, Set<Name> chosen) {
    List<OfAlarm> alarms =
        IntStream.range(0, simulation.alarms().size())
            .mapToObj(a -> new OfAlarm(simulation.alarms().get(a).name(), a))
            .toList();
    Set<Lane> lanes = new LinkedHashSet<>();
    alarms.stream().filter(alarm -> watched.equals(Optional.of(alarm.name))).forEach(lanes::add);
    alarms.stream()
        .filter(
            alarm ->
                simulation.steps().stream()
                    .anyMatch(step -> step.verdicts().get(alarm.index) == Knowledge.YES))
        .forEach(lanes::add);
    alarms.stream()
        .filter(alarm -> !simulation.conditions().get(alarm.index).isEmpty())
        .forEach(lanes::add);
    simulation.feared().keySet().forEach(name -> lanes.add(new OfFeared(name)));
    List<RecoveryState.Status> rules =
        simulation.steps().get(0).rules().map(RecoveryState::rules).orElse(List.of());
    IntStream.range(0, rules.size())
        .forEach(r -> lanes.add(new OfRule(rules.get(r).rule().name(), r)));
    List<Variable> variables = simulation.observer().plant().variables();
    for (int v = 0; v < variables.size(); v++) {
      if (chosen.contains(variables.get(v).name()) && simulation.current().state().isPresent()) {
        lanes.add(new OfVariable(variables.get(v).name().toString(), v));
      }
    }
    List<Sensor> sensors = simulation.observer().view().sensors();
    IntStream.range(0, sensors.size())
        .forEach(s -> lanes.add(new OfSensor(sensors.get(s).name().toString(), s)));
    lanes.addAll(alarms);
    return List.copyOf(lanes);
  }

  /** The diagnoser's verdict. */
  record OfAlarm(String name, int index) implements Lane {
    @Override
    public Optional<Icon> sign() {
      return Optional.of(Icon.ALARM);
    }

    @Override
    public String value(Simulation simulation, int position) {
      return simulation.steps().get(position).verdicts().get(index).word();
    }
  }

  /** Whether a feared event holds. */
  record OfFeared(String name) implements Lane {
    static final String REACHED = "reached";

    @Override
    public Optional<Icon> sign() {
      return Optional.of(Icon.WARNING);
    }

    @Override
    public String value(Simulation simulation, int position) {
      return simulation.feared().get(name).get(position) ? REACHED : "no";
    }
  }

  /** The command that a recovery rule has pending. */
  record OfRule(String name, int index) implements Lane {
    @Override
    public Optional<Icon> sign() {
      return Optional.of(Icon.REMEDY);
    }

    @Override
    public String value(Simulation simulation, int position) {
      List<Event> events = simulation.observer().plant().events();
      return simulation
          .steps()
          .get(position)
          .rules()
          .map(state -> state.rules().get(index).pending())
          .map(
              command ->
                  command.isEmpty() ? "idle" : events.get(command.getAsInt()).name().toString())
          .orElse("");
    }
  }

  /** A sensor's reading. */
  record OfSensor(String name, int index) implements Lane {
    @Override
    public Optional<Icon> sign() {
      return Optional.of(Icon.SENSORS);
    }

    @Override
    public String value(Simulation simulation, int position) {
      Observer observer = simulation.observer();
      Step step = simulation.steps().get(position);
      return step.observation()
          .map(Observation::readings)
          .or(() -> step.state().map(observer::readings))
          .or(() -> observer.sharedReadings().filter(atPowerOn -> !step.fit().isLost()))
          .map(readings -> observer.view().sensors().get(index).type().format(readings.get(index)))
          .orElse("");
    }
  }

  /** A variable's true value. */
  record OfVariable(String name, int index) implements Lane {
    @Override
    public Optional<Icon> sign() {
      return Optional.empty();
    }

    @Override
    public String value(Simulation simulation, int position) {
      Type type = simulation.observer().plant().variables().get(index).type();
      return simulation
          .steps()
          .get(position)
          .state()
          .map(state -> type.format(state.get(index)))
          .orElse("");
    }
  }
}
