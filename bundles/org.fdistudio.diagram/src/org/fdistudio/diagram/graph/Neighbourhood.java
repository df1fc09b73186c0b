package org.fdistudio.diagram.graph;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Chooses the states that are drawn of an automaton that may be huge. */
public final class Neighbourhood {
  private Neighbourhood() {}

  /**
   * Returns the states nearest to some seeds, breadth first. The first seed is always among them.
   *
   * @param mostArrows bounds the pairs of different chosen states that a transition joins
   */
  public static <S> List<S> of(
      List<S> seeds, Function<S, Collection<S>> successors, int mostStates, int mostArrows) {
    Set<S> found = new LinkedHashSet<>();
    seeds.stream().distinct().limit(mostStates).forEach(found::add);
    Deque<S> waiting = new ArrayDeque<>(found);
    Map<S, Set<S>> chosen = new LinkedHashMap<>();
    long arrows = 0;
    while (!waiting.isEmpty()) {
      S state = waiting.remove();
      Set<S> next = new LinkedHashSet<>(successors.apply(state));
      arrows += chosen.keySet().stream().filter(next::contains).count();
      arrows += chosen.values().stream().filter(targets -> targets.contains(state)).count();
      if (arrows > mostArrows) {
        break;
      }
      chosen.put(state, next);
      for (S target : next) {
        if (found.size() < mostStates && found.add(target)) {
          waiting.add(target);
        }
      }
    }
    return List.copyOf(chosen.keySet());
  }
}
