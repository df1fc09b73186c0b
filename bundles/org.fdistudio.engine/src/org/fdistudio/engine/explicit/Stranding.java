package org.fdistudio.engine.explicit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/** Answers {@link Space#stranded}, by following all that the testers can guess on each prefix. */
final class Stranding {
  private static final int EDGE_WORK = 40;

  private record Step(int event, State state) {}

  /** A prefix, by the one before it and its last step, and the nodes that it leads to. */
  private record Prefix(int parent, Step step, Set<Integer> nodes) {}

  private final EdgeGraph graph;
  private final RunReader reader;
  private final IntPredicate kept;
  private final Budget budget;
  private final Components.Cycles cycles;

  Stranding(
      EdgeGraph graph,
      RunReader reader,
      List<IntPredicate> fair,
      IntPredicate kept,
      Budget budget) {
    this.graph = graph;
    this.reader = reader;
    this.kept = kept;
    this.budget = budget;
    var components = new Components(graph, kept, budget);
    components.explore(0);
    cycles = components.cycles(fair);
  }

  Optional<Run> find() {
    if (graph.firstEdge(e -> kept.test(graph.label(e)) && !cycles.reachableFrom(graph.target(e)))
        < 0) {
      return Optional.empty();
    }
    List<Prefix> prefixes = new ArrayList<>();
    prefixes.add(new Prefix(-1, new Step(EdgeLabels.START, new State()), Set.of(0)));
    Set<Set<Integer>> seen = new HashSet<>();
    for (int at = 0; at < prefixes.size(); at++) {
      for (var next : successors(prefixes.get(at).nodes).entrySet()) {
        if (seen.add(next.getValue())) {
          prefixes.add(new Prefix(at, next.getKey(), next.getValue()));
          if (next.getValue().stream().noneMatch(cycles::reachableFrom)) {
            return Optional.of(last(prefixes));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Map<Step, Set<Integer>> successors(Set<Integer> nodes) {
    Map<Step, Set<Integer>> after = new LinkedHashMap<>();
    for (int node : nodes) {
      for (int edge = graph.first(node); edge < graph.end(node); edge++) {
        budget.spend(EDGE_WORK);
        if (kept.test(graph.label(edge))) {
          int target = graph.target(edge);
          var step =
              new Step(
                  reader.events().applyAsInt(graph.label(edge)), reader.states().apply(target));
          after.computeIfAbsent(step, absent -> new HashSet<>()).add(target);
        }
      }
    }
    return after;
  }

  private static Run last(List<Prefix> prefixes) {
    List<Step> steps = new ArrayList<>();
    for (int at = prefixes.size() - 1; at > 0; at = prefixes.get(at).parent) {
      steps.add(prefixes.get(at).step);
    }
    Collections.reverse(steps);
    return new Run(
        steps.stream().map(Step::state).toList(),
        steps.stream().skip(1).map(Step::event).toList(),
        OptionalInt.empty());
  }
}
