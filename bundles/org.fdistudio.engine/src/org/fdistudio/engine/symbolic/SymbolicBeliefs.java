package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Event;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/**
 * The subset construction. A belief is one diagram, so equal beliefs are equal ints. It is a
 * condition: it has the label of each point too, as far as some output reads that.
 */
final class SymbolicBeliefs implements Beliefs {
  private static final int MANY_BELIEFS = 100_000;
  private static final int MANY_NODES = 4 << 20;

  /** The seen steps that look alike and leave the same label. */
  private record Arrival(int label, MoveGraph steps) {}

  private final Bdd bdd;
  private final EncodedPlant plant;
  private final Reach runs;
  private final EncodedObserver observer;
  private final List<Integer> outputs;
  private final Roots roots;
  private final Roots held;
  private final Roots passing;
  private final MoveGraph silent;
  private final int labelCube;
  private final Map<Integer, List<Arrival>> arrivals = new TreeMap<>();
  private final Ints beliefs = new Ints();
  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final List<Observation> observations = new ArrayList<>();
  private final Map<Observation, Integer> observationNumbers = new HashMap<>();
  private final Map<List<Integer>, Integer> showing = new HashMap<>();

  private final Map<Integer, Integer> unseenSources = new HashMap<>();

  /** The last belief whose closure was found: closures are larger than beliefs, and not kept. */
  private int closed = -1;

  private int closure;

  private final MoveGraph graph;
  private final int idle;

  /** The condition that holds of all positions of all runs, once a restart has needed it. */
  private OptionalInt positions = OptionalInt.empty();

  /** Takes the cube of some bits to leave out, which nothing that is asked about depends on. */
  SymbolicBeliefs(
      Reach runs, EncodedObserver observer, List<Integer> outputs, int idle, Roots roots) {
    this.plant = runs.graph().plant;
    this.bdd = plant.bdd;
    this.runs = runs;
    this.observer = observer;
    this.outputs = outputs;
    this.roots = roots;
    held = roots.child();
    passing = roots.child();
    this.idle = roots.hold(idle);
    graph = runs.graph().without(idle, roots);
    silent = graph.only(move -> !move.seen(), roots);
    labelCube = roots.hold(plant.labels.cube());
    Map<List<Integer>, Set<Integer>> alike = new LinkedHashMap<>();
    for (Move move : graph.moves()) {
      if (move.seen()) {
        alike
            .computeIfAbsent(
                List.of(observer.name(move.event()), told(move.event(), true)),
                key -> new HashSet<>())
            .add(move.event());
      }
    }
    alike.forEach(
        (key, events) ->
            arrivals
                .computeIfAbsent(key.get(0), name -> new ArrayList<>())
                .add(
                    new Arrival(
                        roots.hold(plant.labels.is(key.get(1), true)),
                        graph.only(move -> move.seen() && events.contains(move.event()), roots))));
    int start = bdd.exists(runs.start(), idle);
    beliefs.add(roots.hold(bdd.and(plant.labels.is(Event.NONE, runs.startSeen()), start)));
  }

  /** Returns an event if some output tells it from no event, and otherwise no event. */
  private int told(int event, boolean seen) {
    Labels labels = plant.labels;
    return outputs.stream()
            .allMatch(o -> labels.at(o, event, seen) == labels.at(o, Event.NONE, seen))
        ? Event.NONE
        : event;
  }

  @Override
  public int size() {
    return beliefs.size();
  }

  private boolean awaitsPowerOn(int belief) {
    return belief == 0 && runs.startSeen();
  }

  /** Returns the states at a belief's points and at the silent positions after them. */
  private int closure(int belief) {
    if (closed != belief) {
      closure = silent.forward(bdd.exists(beliefs.get(belief), labelCube));
      closed = belief;
      passing.clear();
      passing.hold(closure);
    }
    return closure;
  }

  /** Returns the next observation points with some event, whatever their readings. */
  private int next(int belief, int name) {
    if (awaitsPowerOn(belief)) {
      return name == Event.NONE ? beliefs.get(0) : FALSE;
    }
    int points = FALSE;
    for (Arrival arrival : arrivals.getOrDefault(name, List.of())) {
      points = bdd.or(points, bdd.and(arrival.label, arrival.steps.postOfFew(closure(belief))));
    }
    return points;
  }

  @Override
  public void expand(int belief, Edges edges) {
    Ints found = bdd.scoped(() -> edgesOf(belief));
    for (int i = 0; i < found.size(); i += 2) {
      edges.add(found.get(i), found.get(i + 1));
    }
  }

  private Ints edgesOf(int belief) {
    var found = new Ints();
    for (int name : awaitsPowerOn(belief) ? Set.of(Event.NONE) : arrivals.keySet()) {
      int mark = bdd.mark();
      for (int rest = next(belief, name); rest != FALSE; ) {
        List<Integer> readings =
            observer.readings(silent.pick(bdd.exists(rest, labelCube), Valuation.ORIGIN));
        found.add(number(new Observation(name, readings)));
        found.add(number(bdd.and(rest, showing(readings))));
        rest = bdd.keep(mark, bdd.minus(rest, showing(readings)));
      }
    }
    return found;
  }

  private int showing(List<Integer> readings) {
    return showing.computeIfAbsent(readings, absent -> held.hold(observer.showing(readings, TRUE)));
  }

  private int number(Observation observation) {
    return observationNumbers.computeIfAbsent(
        observation,
        absent -> {
          observations.add(observation);
          return observations.size() - 1;
        });
  }

  private int number(int points) {
    return numbers.computeIfAbsent(
        points,
        absent -> {
          beliefs.add(held.hold(points));
          return beliefs.size() - 1;
        });
  }

  @Override
  public int step(int belief, Observation observation) {
    return bdd.scoped(
        () -> {
          int points = bdd.and(next(belief, observation.event()), showing(observation.readings()));
          return points == FALSE ? -1 : number(points);
        });
  }

  @Override
  public int restart(List<Integer> readings) {
    return bdd.scoped(
        () -> {
          int points = observer.showing(readings, positions());
          return points == FALSE ? -1 : number(points);
        });
  }

  @Override
  public List<List<Integer>> allReadings() {
    return bdd.scoped(
        () -> {
          List<List<Integer>> found = new ArrayList<>();
          int mark = bdd.mark();
          for (int rest = bdd.exists(positions(), labelCube); rest != FALSE; ) {
            List<Integer> readings = observer.readings(graph.pick(rest, Valuation.ORIGIN));
            found.add(readings);
            rest = bdd.keep(mark, bdd.minus(rest, showing(readings)));
          }
          return found;
        });
  }

  private int positions() {
    if (positions.isEmpty()) {
      int all = bdd.exists(runs.all(), idle);
      int found = beliefs.get(0);
      int mark = bdd.mark();
      for (Move move : graph.moves()) {
        int label = plant.labels.is(told(move.event(), move.seen()), move.seen());
        found = bdd.keep(mark, bdd.or(found, bdd.and(label, graph.post(move, all))));
      }
      positions = OptionalInt.of(roots.hold(found));
    }
    return positions.getAsInt();
  }

  @Override
  public Observation observation(int number) {
    return observations.get(number);
  }

  private int having(int output, boolean value) {
    return value ? outputs.get(output) : not(outputs.get(output));
  }

  @Override
  public boolean can(int belief, int output, boolean value) {
    return bdd.scoped(() -> bdd.meets(beliefs.get(belief), having(output, value)));
  }

  @Override
  public boolean canBetween(int belief, int output, boolean value) {
    if (awaitsPowerOn(belief)) {
      return false;
    }
    return (belief == 0 && can(0, output, value))
        || bdd.scoped(() -> bdd.meets(closure(belief), unseenSources(having(output, value))));
  }

  /** Returns the states with a silent step to a position with a condition. */
  private int unseenSources(int condition) {
    return unseenSources.computeIfAbsent(
        condition, absent -> roots.hold(silent.where(condition, roots).enabled(TRUE)));
  }

  @Override
  public List<State> states(int belief, int most) {
    return bdd.scoped(
        () -> {
          int testers = bdd.exists(bdd.cube(silent.levels()), bdd.cube(plant.layout.levels()));
          return plant.list(bdd.exists(beliefs.get(belief), bdd.and(labelCube, testers)), most);
        });
  }

  @Override
  public boolean isLarge() {
    return size() > MANY_BELIEFS || (size() > 100 && bdd.aliveNodes() > MANY_NODES);
  }

  @Override
  public int forgetAllBut(int belief) {
    int points = beliefs.get(belief);
    beliefs.truncate(1);
    Stream.of(numbers, showing).forEach(Map::clear);
    closed = -1;
    held.clear();
    return belief == 0 ? 0 : number(points);
  }
}
