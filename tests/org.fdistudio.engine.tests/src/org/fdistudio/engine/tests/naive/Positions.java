package org.fdistudio.engine.tests.naive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;

/**
 * All positions of all runs, folded into a finite graph. A run is a path from a start that meets
 * each fairness column again and again. Each node carries truth values, in numbered columns.
 */
final class Positions {
  /**
   * The step that led to a position, unless that is the first.
   *
   * @param changed the sensors whose values it changed
   */
  record Step(boolean first, int event, State state, List<Name> changed, boolean deadlocked) {}

  /** A node. Two are equal only if they are the same. */
  static final class Node {
    final Step step;
    final BitSet values;
    final List<Node> next = new ArrayList<>();
    private final List<Node> previous = new ArrayList<>();
    private int index;

    Node(Step step, BitSet values) {
      this.step = step;
      this.values = values;
    }

    boolean has(int column) {
      return values.get(column);
    }
  }

  /** Something that is remembered, or guessed, along a run. */
  interface Memory<M> {
    List<M> atStart(Node node);

    List<M> after(Node from, M memory, Node to);

    boolean value(Node node, M memory);
  }

  private static final int MOST_NODES = 20_000;

  private List<Node> starts = new ArrayList<>();
  private List<Node> nodes = new ArrayList<>();
  private final List<Integer> fairness = new ArrayList<>();
  private int columns;

  Positions(Plant plant, View view) {
    var interpreter = new Interpreter(plant);
    Map<Step, Node> known = new HashMap<>();
    Function<Step, Node> node =
        step -> known.computeIfAbsent(step, absent -> added(new Node(step, new BitSet())));
    Map<State, Boolean> deadlocks = new HashMap<>();
    Function<State, Boolean> stuck =
        state -> deadlocks.computeIfAbsent(state, s -> interpreter.enabledEvents(s).isEmpty());
    // The search for states that meet constraints is the explicit engine's too, so try them all.
    boolean relational = plant.constraints().isPresent();
    List<State> all = relational ? AllStates.of(plant) : List.of();
    for (State state :
        relational
            ? those(all, interpreter::isInitial)
            : interpreter.initialStates(Integer.MAX_VALUE)) {
      starts.add(node.apply(new Step(true, Event.NONE, state, List.of(), stuck.apply(state))));
    }
    Map<State, List<Node>> successors = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      State state = nodes.get(i).step.state;
      if (!successors.containsKey(state)) {
        interpreter.evaluateAll(state, view);
        List<Integer> events = interpreter.enabledEvents(state);
        List<Node> found = new ArrayList<>();
        List<Integer> idle = List.of(relational ? Constraints.STEP : Event.NONE);
        for (int event : events.isEmpty() ? idle : events) {
          for (State after :
              relational
                  ? those(all, to -> interpreter.explain(state, event, to).isPresent())
                  : interpreter.successors(state, event, Integer.MAX_VALUE)) {
            found.add(
                node.apply(
                    new Step(
                        false, event, after, changed(view, state, after), stuck.apply(after))));
          }
        }
        successors.put(state, found);
      }
      nodes.get(i).next.addAll(successors.get(state));
    }
  }

  private static List<State> those(List<State> states, Predicate<State> wanted) {
    return states.stream().filter(wanted).toList();
  }

  /** Copies a graph. */
  Positions(Positions other) {
    other.nodes.forEach(n -> added(new Node(n.step, (BitSet) n.values.clone())));
    other.nodes.forEach(
        n -> n.next.forEach(to -> nodes.get(n.index).next.add(nodes.get(to.index))));
    other.starts.forEach(start -> starts.add(nodes.get(start.index)));
    fairness.addAll(other.fairness);
    columns = other.columns;
  }

  private static List<Name> changed(View view, State before, State after) {
    return view.sensors().stream()
        .filter(s -> Sight.reading(s, before) != Sight.reading(s, after))
        .map(Sensor::name)
        .toList();
  }

  List<Node> starts() {
    return starts;
  }

  List<Node> nodes() {
    return nodes;
  }

  /** Adds a column that depends on the node alone. */
  int column(Predicate<Node> value) {
    nodes.forEach(node -> node.values.set(columns, value.test(node)));
    return columns++;
  }

  /** Adds a column that depends on a memory, and splits the nodes by it. */
  <M> int split(Memory<M> memory) {
    record Pair<T>(Node node, T memory) {}
    Map<Pair<M>, Node> known = new HashMap<>();
    List<Pair<M>> pairs = new ArrayList<>();
    Function<Pair<M>, Node> create =
        pair -> {
          var values = (BitSet) pair.node.values.clone();
          values.set(columns, memory.value(pair.node, pair.memory));
          pairs.add(pair);
          return added(new Node(pair.node.step, values));
        };
    List<Node> oldStarts = starts;
    starts = new ArrayList<>();
    nodes = new ArrayList<>();
    for (Node start : oldStarts) {
      for (M first : memory.atStart(start)) {
        starts.add(known.computeIfAbsent(new Pair<>(start, first), create));
      }
    }
    for (int i = 0; i < pairs.size(); i++) {
      Pair<M> from = pairs.get(i);
      for (Node to : from.node.next) {
        for (M after : memory.after(from.node, from.memory, to)) {
          Node target = known.computeIfAbsent(new Pair<>(to, after), create);
          nodes.get(i).next.add(target);
        }
      }
    }
    return columns++;
  }

  void requireAtStart(int column) {
    starts.removeIf(start -> !start.has(column));
  }

  void requireAgainAndAgain(int column) {
    fairness.add(column);
  }

  /** Drops every node that lies on no run. */
  void prune() {
    nodes.forEach(node -> node.previous.clear());
    nodes.forEach(node -> node.next.forEach(to -> to.previous.add(node)));
    List<Predicate<Node>> goals = new ArrayList<>();
    fairness.forEach(column -> goals.add(node -> node.has(column)));
    if (goals.isEmpty()) {
      goals.add(node -> true);
    }
    List<Node> live = nodes;
    for (int size = -1; size != live.size(); ) {
      size = live.size();
      for (Predicate<Node> goal : goals) {
        List<Node> stepAway = new ArrayList<>();
        live.stream().filter(goal).forEach(node -> stepAway.addAll(node.previous));
        live = closure(stepAway, node -> node.previous, among(live));
      }
    }
    Predicate<Node> dead = among(live).negate();
    starts.removeIf(dead);
    nodes.forEach(node -> node.next.removeIf(dead));
    nodes = new ArrayList<>();
    closure(starts, node -> node.next, node -> true).forEach(this::added);
  }

  private static Predicate<Node> among(List<Node> some) {
    var indices = new BitSet();
    some.forEach(node -> indices.set(node.index));
    return node -> indices.get(node.index);
  }

  /** Returns the allowed ones of some nodes, and all that allowed neighbours lead to. */
  static List<Node> closure(
      Collection<Node> from, Function<Node, List<Node>> neighbours, Predicate<Node> allowed) {
    var seen = new BitSet();
    List<Node> found = new ArrayList<>();
    for (int i = -1; i < found.size(); i++) {
      for (Node node : i < 0 ? from : neighbours.apply(found.get(i))) {
        if (!seen.get(node.index) && allowed.test(node)) {
          seen.set(node.index);
          found.add(node);
        }
      }
    }
    return found;
  }

  private Node added(Node node) {
    Limits.require(nodes.size(), MOST_NODES, "the naive graph", Source.NONE);
    node.index = nodes.size();
    nodes.add(node);
    return node;
  }
}
