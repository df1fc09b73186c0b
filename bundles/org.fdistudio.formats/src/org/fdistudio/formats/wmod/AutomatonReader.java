package org.fdistudio.formats.wmod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fdistudio.formats.Expansion;
import org.fdistudio.formats.product.EdgeList;
import org.fdistudio.formats.product.Part;
import org.fdistudio.formats.product.Slot;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.system.Formulas;

/**
 * An automaton of a module. Its states are read at once, and its edges when all names are known.
 */
final class AutomatonReader {
  private final XmlElement graph;
  private final ModuleScope scope;
  private final Part part;
  private final Expansion expansion;
  private final Slot state;
  private final Map<String, Integer> states = new LinkedHashMap<>();
  private final Map<String, XmlElement> groups = new HashMap<>();

  /** The edges of each event of the alphabet; a blocked one has none. */
  private final Map<Integer, List<Edge>> edges = new TreeMap<>();

  /** For each pair of a state and an event, the node that its edges leave. */
  private final Map<List<Integer>, String> origins = new HashMap<>();

  AutomatonReader(XmlElement graph, ModuleScope scope, Part part, Expansion expansion) {
    this.expansion = expansion;
    this.graph = graph;
    this.scope = scope;
    this.part = part;
    graph.allow("LabelBlock", "NodeList", "EdgeList");
    expansion.add(graph.inside("NodeList").size(), graph.source());
    List<Source> sources = new ArrayList<>();
    List<Integer> initial = new ArrayList<>();
    for (XmlElement node : graph.inside("NodeList")) {
      String name = node.required("Name");
      if (states.containsKey(name) || groups.containsKey(name)) {
        throw node.error("state " + name + " is declared twice");
      } else if (node.tag().equals("GroupNode")) {
        node.allow("EventList", "NodeRef");
        groups.put(name, node);
      } else if (node.tag().equals("SimpleNode")) {
        node.allow("EventList");
        if (node.flag("Initial", false)) {
          initial.add(states.size());
        }
        states.put(name, states.size());
        sources.add(node.source());
      } else {
        throw node.unsupported();
      }
    }
    if (initial.isEmpty()) {
      // A supervisor that was synthesized in vain is stored so, beside a plant that is fine.
      throw new InputException(
          "no-initial-state",
          graph.source(),
          "%s has no %s, so the plant has no run; choose the other components with --component NAME, or as in import \"m.wmod\" (PLANT)"
              .formatted(part.name(), states.isEmpty() ? "states" : "initial state"));
    }
    state = part.setStates(List.copyOf(states.keySet()), List.copyOf(sources), initial);
  }

  Slot state() {
    return state;
  }

  Map<Integer, List<Edge>> edges() {
    return edges;
  }

  void readEdges(ExpressionReader expressions, EventReader events) {
    events.list(graph.inside("LabelBlock"), scope).all().forEach(this::edgesOf);
    for (XmlElement element : graph.inside("EdgeList")) {
      if (!element.tag().equals("Edge")) {
        throw element.unsupported();
      }
      element.allow("LabelBlock", "GuardActionBlock");
      if (element.inside("LabelBlock").isEmpty()) {
        throw element.unsupported("an edge with no event");
      }
      List<Integer> labels = events.list(element.inside("LabelBlock"), scope).all();
      Set<Integer> sources = sources(element);
      expansion.revisit(Math.max(0, sources.size() - 1L) * element.size(), element.source());
      for (int from : sources) {
        expansion.add(labels.size(), element.source());
        Edge edge = readEdge(element, from, expressions);
        for (int event : labels) {
          requireOneOrigin(from, event, element);
          edgesOf(event).add(edge);
        }
      }
    }
  }

  private List<Edge> edgesOf(int event) {
    return edges.computeIfAbsent(event, unused -> new ArrayList<>());
  }

  /** Whether a member's own edge replaces its group's or adds to it is not documented. */
  private void requireOneOrigin(int from, int event, XmlElement edge) {
    String node = edge.required("Source");
    if (!groups.isEmpty()
        && !node.equals(origins.computeIfAbsent(List.of(from, event), unused -> node))) {
      throw edge.unsupported("an event that leaves both a group node and one of its members");
    }
  }

  private Set<Integer> sources(XmlElement edge) {
    Set<Integer> found = new TreeSet<>();
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(edge.required("Source")));
    while (!pending.isEmpty()) {
      String node = pending.pop();
      if (!groups.containsKey(node)) {
        found.add(stateNamed(node, edge));
      } else if (seen.add(node)) {
        expansion.add(groups.get(node).children().size(), edge.source());
        groups.get(node).children().stream()
            .filter(e -> e.tag().equals("NodeRef"))
            .forEach(e -> pending.push(e.required("Name")));
      }
    }
    return found;
  }

  private int stateNamed(String name, XmlElement edge) {
    if (groups.containsKey(name)) {
      throw edge.unsupported("an edge into a group node");
    } else if (!states.containsKey(name)) {
      throw edge.error(part.name() + " has no state " + name);
    }
    return states.get(name);
  }

  private Edge readEdge(XmlElement element, int from, ExpressionReader expressions) {
    List<XmlElement> guards = new ArrayList<>();
    List<XmlElement> actions = new ArrayList<>();
    for (XmlElement block : element.inside("GuardActionBlock")) {
      switch (block.tag()) {
        case "Guards" -> guards.addAll(block.children());
        case "Actions" -> actions.addAll(block.children());
        default -> throw block.unsupported();
      }
    }
    List<Expr> conditions = new ArrayList<>();
    guards.forEach(
        guard -> conditions.addAll(Formulas.conjuncts(expressions.condition(guard, scope))));
    actions.forEach(
        action -> conditions.addAll(Formulas.conjuncts(expressions.action(action, scope))));
    Map<Boolean, List<Expr>> plain =
        conditions.stream()
            .collect(Collectors.partitioningBy(c -> FoldedExprs.primed(c).isEmpty()));
    return new Edge(
        from,
        stateNamed(element.required("Target"), element),
        plain.get(true),
        plain.get(false),
        expressions.takePrimed(),
        List.of(),
        guards.stream().map(XmlElement::text).collect(Collectors.joining(" & ")),
        actions.stream().map(XmlElement::text).collect(Collectors.joining("; ")),
        element.source());
  }

  /** Hands the edges to the plant: as a table if they are all plain. */
  void finish(StepSolver solver) {
    edges.keySet().forEach(part::addToAlphabet);
    if (edges.values().stream().flatMap(List::stream).allMatch(Edge::isPlain)) {
      EdgeList table = new EdgeList();
      edges.forEach(
          (event, list) -> list.forEach(edge -> table.add(edge.from(), event, edge.to())));
      part.setEdges(table);
    } else {
      edges.forEach(
          (event, list) -> list.forEach(edge -> solver.solve(event, edge, part::addTransition)));
    }
  }
}
