package org.fdistudio.formats.wmod;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fdistudio.formats.Expansion;

/**
 * Leaves each variable one writing automaton for each event, as a plant demands. In a module
 * several may write it in one step, which then happens only if they agree.
 */
final class SharedWrites {
  private SharedWrites() {}

  static void resolve(List<AutomatonReader> graphs, Expansion expansion) {
    Map<Integer, List<AutomatonReader>> writers = new TreeMap<>();
    for (AutomatonReader graph : graphs) {
      for (int event : graph.edges().keySet()) {
        if (!written(graph, event).isEmpty()) {
          writers.computeIfAbsent(event, unused -> new ArrayList<>()).add(graph);
        }
      }
    }
    writers.forEach(
        (event, all) -> groups(all, event).forEach(group -> merge(group, event, expansion)));
  }

  private static Set<Integer> written(AutomatonReader graph, int event) {
    return graph.edges().get(event).stream()
        .flatMap(edge -> edge.primed().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Splits the writers into groups that have no variable in common. */
  private static List<List<AutomatonReader>> groups(List<AutomatonReader> writers, int event) {
    Map<Integer, List<AutomatonReader>> byVariable = new HashMap<>();
    for (AutomatonReader graph : writers) {
      written(graph, event)
          .forEach(v -> byVariable.computeIfAbsent(v, unused -> new ArrayList<>()).add(graph));
    }
    List<List<AutomatonReader>> groups = new ArrayList<>();
    Set<AutomatonReader> placed = new HashSet<>();
    for (AutomatonReader first : writers) {
      List<AutomatonReader> group = new ArrayList<>(placed.add(first) ? List.of(first) : List.of());
      for (int i = 0; i < group.size(); i++) {
        for (int variable : written(group.get(i), event)) {
          Optional.ofNullable(byVariable.remove(variable))
              .ifPresent(all -> all.stream().filter(placed::add).forEach(group::add));
        }
      }
      if (group.size() > 1) {
        groups.add(group);
      }
    }
    return groups;
  }

  /**
   * Gives one automaton all the effects. Another whose edges all have the same effect keeps them
   * without it; any other's edges are multiplied into the first's, and the event leaves its
   * alphabet.
   */
  private static void merge(List<AutomatonReader> group, int event, Expansion expansion) {
    AutomatonReader host =
        group.stream()
            .filter(graph -> !isUniform(graph.edges().get(event)))
            .findFirst()
            .orElse(group.get(0));
    List<Edge> merged = host.edges().get(event);
    for (AutomatonReader guest : group) {
      List<Edge> edges = guest.edges().get(event);
      if (guest.equals(host)) {
        continue;
      }
      if (isUniform(edges)) {
        expansion.add((long) merged.size() * merged.get(0).effect().size(), edges.get(0).source());
        merged = merged.stream().map(edge -> edge.withEffectOf(edges.get(0))).toList();
        guest.edges().put(event, edges.stream().map(Edge::withoutEffect).toList());
      } else {
        expansion.add(10L * merged.size() * edges.size(), edges.get(0).source());
        merged =
            merged.stream()
                .flatMap(edge -> edges.stream().map(other -> edge.together(other, guest.state())))
                .toList();
        guest.edges().remove(event);
      }
    }
    host.edges().put(event, merged);
  }

  private static boolean isUniform(List<Edge> edges) {
    return edges.stream().allMatch(edges.get(0)::hasSameEffect);
  }
}
