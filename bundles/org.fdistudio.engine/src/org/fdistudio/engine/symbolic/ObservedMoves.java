package org.fdistudio.engine.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Event;

/** The moves of a graph by the observation that they yield. Each graph is built once. */
final class ObservedMoves {
  private final MoveGraph graph;
  private final EncodedObserver observer;
  private final Roots roots;
  private final Map<Integer, MoveGraph> named = new HashMap<>();
  private MoveGraph silent;

  ObservedMoves(MoveGraph graph, EncodedObserver observer, Roots roots) {
    this.graph = graph;
    this.observer = observer;
    this.roots = roots;
  }

  MoveGraph silent() {
    if (silent == null) {
      silent = graph.only(move -> !move.seen(), roots);
    }
    return silent;
  }

  /** Returns the events of the observations that can be made, {@link Event#NONE} among them. */
  List<Integer> names() {
    return graph.moves().stream()
        .filter(Move::seen)
        .map(move -> observer.name(move.event()))
        .distinct()
        .toList();
  }

  MoveGraph seenAs(int name) {
    return named.computeIfAbsent(
        name,
        absent -> graph.only(move -> move.seen() && observer.name(move.event()) == name, roots));
  }
}
