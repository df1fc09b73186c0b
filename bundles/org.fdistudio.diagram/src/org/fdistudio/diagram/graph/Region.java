package org.fdistudio.diagram.graph;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The part of a large automaton that is drawn.
 *
 * @param centre the states around which it lies; if there are none, the initial states
 * @param expanded states whose successors are drawn as well, in the order in which they were asked
 *     for
 */
public record Region<S>(List<S> centre, List<S> expanded) {
  private static final int MOST_AT_ONCE = 24;
  private static final int MOST_STATES = 300;

  /** Copies the lists. */
  public Region {
    centre = List.copyOf(centre);
    expanded = List.copyOf(expanded);
  }

  /** Returns the region around some states, or with none around the initial states. */
  public static <S> Region<S> around(List<S> centre) {
    return new Region<>(centre, List.of());
  }

  /** Returns the region with the next successors of a state added. */
  public Region<S> expanding(S state) {
    return new Region<>(centre, Stream.concat(expanded.stream(), Stream.of(state)).toList());
  }

  /** Returns the region without the states that fail a test, such as those that an edit removed. */
  public Region<S> filtered(Predicate<S> test) {
    return new Region<>(
        centre.stream().filter(test).toList(), expanded.stream().filter(test).toList());
  }

  /** Returns its states. The bounds hold for those that are there before any is expanded. */
  public List<S> states(
      List<S> initial, Function<S, Collection<S>> successors, int mostStates, int mostArrows) {
    Set<S> states =
        new LinkedHashSet<>(
            Neighbourhood.of(
                centre.isEmpty() ? initial : centre, successors, mostStates, mostArrows));
    for (S state : expanded) {
      if (states.size() > MOST_STATES) {
        // Laying more out would take too long, so the region moves to what was asked for last.
        return around(List.of(Iterables.getLast(expanded)))
            .states(initial, successors, mostStates, mostArrows);
      }
      states.add(state);
      states.addAll(
          successors.apply(state).stream()
              .filter(next -> !states.contains(next))
              .distinct()
              .limit(MOST_AT_ONCE)
              .toList());
    }
    return List.copyOf(states);
  }
}
