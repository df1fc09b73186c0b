package org.fdistudio.diagram.plant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Card;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.graph.Neighbourhood;
import org.fdistudio.diagram.graph.NodeLinkGraph;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.diagram.graph.Routing;
import org.fdistudio.diagram.graph.StateNode;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Transition;

/** The states and transitions of one instance. Those that stay in a state are listed inside it. */
final class LtsDrawing {

  /** From more states than this, a transition of every state is drawn once, from "any state". */
  private static final int FEW_SOURCES = 3;

  private static final double NARROW = 0.55;
  private static final int ANY = Transition.NO_STATE;
  private static final int MOST_STATES = 200;
  private static final int MOST_ARROWS = 600;
  private static final int NEAREST_STATES = 30;
  private static final int NEAREST_ON_SCREEN = 12;
  private static final int NEAREST_ARROWS = 60;

  /**
   * One way to draw the states.
   *
   * @param share of the usual widths, at which its text is wrapped
   */
  record Form(double share, Routing routing) {}

  private record Arrow(int from, int to, EventStyle style) {}

  private final Problem problem;
  private final Page.Medium medium;
  private final int index;
  private final Instance instance;
  private final List<Integer> states;
  private final Map<Arrow, TransitionList> arrows = new LinkedHashMap<>();
  private final Map<Integer, TransitionList> loops = new HashMap<>();
  private final Map<Integer, Integer> leftOut = new HashMap<>();

  /** Sorts the transitions into their places; of a large machine, those in a region. */
  LtsDrawing(Problem problem, int index, Region<Integer> region, Page.Medium medium) {
    this.medium = medium;
    this.problem = problem;
    this.index = index;
    this.instance = problem.plant().instances().get(index);
    this.states = chooseStates(region);
    Set<Integer> drawn = Set.copyOf(states);
    for (int state : states) {
      for (Transition transition : instance.transitionsIn(state)) {
        if (transition.from() != ANY) {
          place(state, transition, true, drawn);
        }
      }
    }
    instance.transitions().stream()
        .filter(t -> t.from() == ANY)
        .forEach(t -> placeGeneral(t, drawn));
  }

  static int stateCount(Plant plant, Instance instance) {
    return instance.hasStates()
        ? (int) plant.variables().get(instance.stateVariable()).type().size()
        : 0;
  }

  /** Returns a measure of the work of laying it out. */
  int size() {
    return states.size() + arrows.size();
  }

  /** Returns "30 of 12,400 states", or nothing if all are drawn. */
  String note() {
    int all = stateCount(problem.plant(), instance);
    return states.size() == all ? "" : Excerpt.share(states.size(), all, "state");
  }

  /** Draws the transitions that apply in every state and change none. */
  Figure general() {
    if (!loops.containsKey(ANY)) {
      return Figure.EMPTY;
    }
    Figure heading =
        Prose.aside(instance.hasStates() ? "in every state" : "", StateNode.LIST_WIDTH);
    return Figure.column(
        2, Figure.START, List.of(heading, loops.get(ANY).draw(StateNode.LIST_WIDTH, true)));
  }

  /** Draws the states in each form that is worth trying, or else like an earlier version. */
  Map<Form, Figure> draw(Optional<Form> earlier, Page page) {
    Map<Form, Figure> forms = new LinkedHashMap<>();
    if (earlier.isPresent()) {
      NodeLinkGraph<String> graph = graph(earlier.get().share);
      Routing routing = graph.routingLike(earlier.get().routing, page);
      return Map.of(new Form(earlier.get().share, routing), graph.draw(routing));
    }
    addForms(1, page, forms);
    if (forms.size() > 1
        && forms.values().stream()
            .anyMatch(figure -> figure.width() + 2 * Card.PADDING > page.legibleWidth())) {
      addForms(NARROW, page, forms);
    }
    return forms;
  }

  private void addForms(double share, Page page, Map<Form, Figure> forms) {
    NodeLinkGraph<String> graph = graph(share);
    graph
        .routings(page)
        .forEach(routing -> forms.put(new Form(share, routing), graph.draw(routing)));
  }

  /** Returns a state's name, by which it is found again after an edit. "Any state" has none. */
  private String name(int state) {
    return state == ANY
        ? ""
        : problem.plant().variables().get(instance.stateVariable()).type().format(state);
  }

  /** Returns the graph, with its text wrapped at a share of the usual widths. */
  private NodeLinkGraph<String> graph(double share) {
    var graph = new NodeLinkGraph<String>();
    Set<Integer> initial = Set.copyOf(instance.initialStates());
    if (arrows.keySet().stream().anyMatch(arrow -> arrow.from == ANY)) {
      graph.node(name(ANY), StateNode.anyState());
    }
    for (int state : states) {
      if (initial.contains(state)) {
        graph.initialNode(name(state), node(state, share));
      } else {
        graph.node(name(state), node(state, share));
      }
    }
    arrows.forEach(
        (arrow, list) ->
            graph.arrow(
                name(arrow.from),
                name(arrow.to),
                list.draw(share * StateNode.LABEL_WIDTH, false),
                arrow.style.pen(),
                list.link()));
    return graph;
  }

  private List<Integer> chooseStates(Region<Integer> region) {
    int count = stateCount(problem.plant(), instance);
    long transitions =
        instance.transitions().size() + (long) instance.table().map(EdgeTable::size).orElse(0);
    if (count == 0) {
      return List.of();
    } else if (count > MOST_STATES || transitions > MOST_ARROWS) {
      return region
          .filtered(state -> state < count)
          .states(
              instance.initialStates(),
              this::targets,
              medium == Page.Medium.SCREEN ? NEAREST_ON_SCREEN : NEAREST_STATES,
              NEAREST_ARROWS);
    }
    List<Integer> reached =
        Neighbourhood.of(instance.initialStates(), this::targets, count, Integer.MAX_VALUE);
    return Stream.concat(reached.stream(), IntStream.range(0, count).boxed()).distinct().toList();
  }

  private List<Integer> targets(int state) {
    return instance.transitionsIn(state).stream()
        .filter(
            t -> t.to() != ANY && (t.from() != ANY || truth(t, state) != StateGuard.Truth.FALSE))
        .map(Transition::to)
        .toList();
  }

  private StateGuard.Truth truth(Transition transition, int state) {
    return new StateGuard(instance.stateVariable(), state).of(transition.guard());
  }

  private void placeGeneral(Transition transition, Set<Integer> drawn) {
    List<Integer> sources =
        transition.to() == ANY
            ? List.of()
            : states.stream().filter(s -> truth(transition, s) != StateGuard.Truth.FALSE).toList();
    if (sources.isEmpty() || sources.size() > FEW_SOURCES || !note().isEmpty()) {
      place(ANY, transition, true, drawn);
    } else {
      sources.forEach(
          s -> place(s, transition, truth(transition, s) == StateGuard.Truth.OPEN, drawn));
    }
  }

  private void place(int from, Transition transition, boolean withGuard, Set<Integer> drawn) {
    int to = transition.to();
    if (to == ANY || to == from) {
      loops
          .computeIfAbsent(from, s -> new TransitionList(problem, index, from))
          .add(transition, withGuard);
    } else if (drawn.contains(to)) {
      var arrow = new Arrow(from, to, EventStyle.of(problem, transition.event()));
      arrows
          .computeIfAbsent(arrow, a -> new TransitionList(problem, index, from))
          .add(transition, withGuard);
    } else {
      leftOut.merge(from, 1, Integer::sum);
    }
  }

  private Figure node(int state, double share) {
    String name = name(state);
    Figure inside =
        loops.containsKey(state)
            ? loops.get(state).draw(share * StateNode.LIST_WIDTH, true)
            : Figure.EMPTY;
    String tip =
        "State "
            + instance.name().child(name)
            + (instance.initialStates().contains(state) ? ", initial" : "");
    return StateNode.of(
        Prose.of(name, Font.BOLD, Ink.TEXT).wrap(StateNode.LABEL_WIDTH, Figure.MIDDLE),
        List.of(
            inside,
            StateNode.leftOut(
                leftOut.getOrDefault(state, 0), new Subject.WaysOut(index, state), medium)),
        Link.of(new Subject.LocalState(index, state), instance.stateSource(state), tip));
  }
}
