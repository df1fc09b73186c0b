package org.fdistudio.engine.tests.naive;

import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fdistudio.engine.tests.naive.Positions.Node;
import org.fdistudio.engine.tests.naive.Positions.Step;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/** What is seen of the positions, through one view. */
final class Sight {
  private final Plant plant;
  private final View view;
  private final boolean powerOn;
  private final IdentityHashMap<Step, Optional<Observation>> seen = new IdentityHashMap<>();

  Sight(Plant plant, View view) {
    this.plant = plant;
    this.view = view;
    List<State> initial = new Interpreter(plant).initialStates(Integer.MAX_VALUE);
    this.powerOn = initial.stream().map(this::readings).distinct().count() > 1;
  }

  Optional<Observation> at(Node node) {
    return seen.computeIfAbsent(node.step, this::observe);
  }

  boolean isPoint(Node node) {
    return at(node).isPresent();
  }

  /** Returns some positions, and those that follow them with no observation. */
  List<Node> withSilence(Collection<Node> nodes) {
    return Positions.closure(
        nodes, node -> node.next, node -> nodes.contains(node) || !isPoint(node));
  }

  /** Groups the observation points that come next after some positions. */
  Map<Observation, Set<Node>> nextPoints(Collection<Node> nodes) {
    return byObservation(
        withSilence(nodes).stream().flatMap(node -> node.next.stream()).distinct());
  }

  /** Groups the first observation points of the runs. */
  Map<Observation, Set<Node>> firstPoints(List<Node> starts) {
    return powerOn ? byObservation(starts.stream()) : nextPoints(starts);
  }

  private Map<Observation, Set<Node>> byObservation(Stream<Node> nodes) {
    Map<Observation, Set<Node>> groups = new TreeMap<>();
    nodes.forEach(
        node -> at(node).ifPresent(o -> groups.computeIfAbsent(o, k -> new HashSet<>()).add(node)));
    return groups;
  }

  private Optional<Observation> observe(Step step) {
    List<Integer> readings = readings(step.state());
    boolean named = view.events().contains(step.event());
    boolean yields =
        step.first()
            ? powerOn
            : named
                || plant.synchronous()
                || view.sensors().stream().anyMatch(s -> step.changed().contains(s.name()));
    return yields
        ? Optional.of(new Observation(named ? step.event() : Event.NONE, readings))
        : Optional.empty();
  }

  List<Integer> readings(State state) {
    return view.sensors().stream().map(sensor -> reading(sensor, state)).toList();
  }

  static int reading(Sensor sensor, State state) {
    return Arithmetic.over(state::get).value(sensor.value()).intValueExact();
  }
}
