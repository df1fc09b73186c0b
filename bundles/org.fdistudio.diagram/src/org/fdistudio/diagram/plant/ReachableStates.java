package org.fdistudio.diagram.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Framing;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.graph.NodeLinkGraph;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.diagram.graph.StateNode;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.pair.Values;

/** Draws the reachable states of the whole plant, before assumptions. */
final class ReachableStates {
  private static final int MOST_ARROWS = 300;
  private static final int MOST_LINES = 12;

  /** Of a product that is not whole anyway, more would push the first states out of sight. */
  private static final int NEAREST_ON_SCREEN = 8;

  private record Arrow(State to, EventStyle style) {}

  private final Problem problem;
  private final Plant plant;
  private final Page page;
  private final Interpreter interpreter;
  private final Map<State, Map<Arrow, List<Integer>>> steps = new HashMap<>();

  ReachableStates(Problem problem, Page page) {
    this.problem = problem;
    this.plant = problem.plant();
    this.page = page;
    this.interpreter = new Interpreter(plant);
  }

  Scene scene(List<State> initial, Region<State> region) {
    List<State> states =
        region.states(initial, this::targets, PlantDiagram.MOST_REACHABLE, MOST_ARROWS);
    if (page.medium() == Page.Medium.SCREEN && leadsOut(states)) {
      states = region.states(initial, this::targets, NEAREST_ON_SCREEN, MOST_ARROWS);
    }
    Set<State> drawn = Set.copyOf(states);
    var graph = new NodeLinkGraph<State>();
    for (State state : states) {
      if (initial.contains(state)) {
        graph.initialNode(state, node(state, drawn));
      } else {
        graph.node(state, node(state, drawn));
      }
    }
    boolean whole = drawn.containsAll(initial);
    for (State from : states) {
      for (Map.Entry<Arrow, List<Integer>> step : stepsFrom(from).entrySet()) {
        Arrow arrow = step.getKey();
        whole &= drawn.contains(arrow.to);
        if (drawn.contains(arrow.to) && !arrow.to.equals(from)) {
          List<Subject> subjects =
              step.getValue().stream()
                  .<Subject>map(e -> new Subject.GlobalStep(from, e, arrow.to))
                  .toList();
          graph.arrow(
              from,
              arrow.to,
              label(from, arrow, Figure.EMPTY),
              arrow.style.pen(),
              new Link(subjects, Source.NONE, ""));
        }
      }
    }
    String count = Phrases.count(states.size(), "state");
    boolean fromStart = region.centre().isEmpty() && region.expanded().isEmpty();
    String note =
        whole ? "" : fromStart ? "only the " + count + " nearest to the start" : "only " + count;

    return Framing.of(
        plant.name() + ": reachable states",
        note,
        graph.layOut(page),
        EventStyle.legend(),
        page.medium());
  }

  private List<State> targets(State state) {
    return stepsFrom(state).keySet().stream().map(Arrow::to).toList();
  }

  private boolean leadsOut(List<State> states) {
    Set<State> inside = Set.copyOf(states);
    return states.stream().anyMatch(state -> !inside.containsAll(targets(state)));
  }

  private Map<Arrow, List<Integer>> stepsFrom(State from) {
    return steps.computeIfAbsent(
        from,
        state -> {
          Map<Arrow, List<Integer>> found = new LinkedHashMap<>();
          for (int event : interpreter.enabledEvents(state)) {
            page.checkCancelled();
            for (State to : interpreter.successors(state, event, PlantDiagram.MOST_REACHABLE + 1)) {
              found
                  .computeIfAbsent(
                      new Arrow(to, EventStyle.of(problem, event)), a -> new ArrayList<>())
                  .add(event);
            }
          }
          return found;
        });
  }

  private Figure label(State from, Arrow arrow, Figure sign) {
    return Excerpt.column(
        stepsFrom(from).get(arrow),
        MOST_LINES,
        event -> {
          Event declared = plant.events().get(event);
          return Glyphs.before(
                  sign, arrow.style.name(declared.name().toString(), StateNode.LIST_WIDTH))
              .linked(
                  EventStyle.link(problem, event, new Subject.GlobalStep(from, event, arrow.to)));
        });
  }

  private Figure node(State state, Set<State> drawn) {
    List<String> values = Values.all(plant, state);
    List<Integer> readings = Observer.readings(problem.view(), state);
    Figure name =
        Figure.column(
            2,
            Figure.START,
            List.of(
                Excerpt.column(
                    values,
                    MOST_LINES,
                    value -> Prose.of(value, Font.BODY, Ink.TEXT).wrap(StateNode.LIST_WIDTH)),
                Excerpt.column(
                    IntStream.range(0, readings.size()).boxed().toList(),
                    MOST_LINES,
                    s -> reading(problem.view().sensors().get(s), readings.get(s)))));
    List<Figure> details = new ArrayList<>();
    Set<Arrow> arrows = stepsFrom(state).keySet();
    arrows.stream()
        .filter(arrow -> arrow.to.equals(state))
        .forEach(arrow -> details.add(label(state, arrow, Glyphs.loop(arrow.style.pen()))));
    if (arrows.stream().anyMatch(arrow -> !drawn.contains(arrow.to))) {
      details.add(
          StateNode.leftOut("ways out not drawn", new Subject.GlobalWaysOut(state), page.medium()));
    }
    if (arrows.isEmpty()) {
      details.add(Prose.of("deadlock", Font.BOLD, Ink.FAULT_TEXT).wrap(StateNode.LIST_WIDTH));
    }
    String tip = Excerpt.join(values, 4 * MOST_LINES, "\n");
    return StateNode.of(name, details, Link.of(new Subject.GlobalState(state), Source.NONE, tip));
  }

  private static Figure reading(Sensor sensor, int value) {
    String text = sensor.name() + "=" + sensor.type().format(value);
    return Glyphs.before(
        Glyphs.dial(Ink.SEEN), Prose.of(text, Font.SMALL, Ink.SEEN).wrap(StateNode.LIST_WIDTH));
  }
}
