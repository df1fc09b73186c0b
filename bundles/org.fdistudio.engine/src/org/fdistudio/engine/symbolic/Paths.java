package org.fdistudio.engine.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Thresholds;

/** Finds paths from one state, through sets that promise them. */
final class Paths {
  /** A set promised a path that the graph does not have, as only the set of an abstraction can. */
  static final class DeadEnd extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    DeadEnd() {
      super("a path cannot be continued");
    }
  }

  private final Bdd bdd;
  private final MoveGraph graph;
  private final int within;
  private final Roots roots;
  private final List<MoveGraph> goals;

  private Paths(MoveGraph graph, int within, List<MoveGraph> goals, Roots roots) {
    this.bdd = graph.bdd;
    this.graph = graph;
    this.within = within;
    this.roots = roots;
    this.goals = goals;
  }

  /** Returns one step into a set. */
  static Trail step(MoveGraph graph, Valuation from, int targets, Roots owner) {
    return through(graph, Bdd.FALSE, from, graph, targets, owner);
  }

  /** Finds a short path within a set that goes on by one step of another graph into a set. */
  static Trail through(
      MoveGraph graph, int within, Valuation from, MoveGraph last, int targets, Roots owner) {
    return search(graph, within, from, last, targets, owner).orElseThrow(DeadEnd::new);
  }

  /** Finds a short path within a set to some of its states. */
  static Trail to(MoveGraph graph, int within, Valuation from, int targets, Roots owner) {
    return graph.bdd.holds(targets, from)
        ? new Trail(from)
        : through(graph, within, from, graph, targets, owner);
  }

  private static Optional<Trail> search(
      MoveGraph graph, int within, Valuation from, MoveGraph last, int targets, Roots owner) {
    try (Roots own = owner.child()) {
      Bdd bdd = graph.bdd;
      Supplier<Optional<Trail>> shortest =
          () ->
              bdd.scoped(
                  () ->
                      new Rings(graph, graph.set(from), within, own).through(last, targets, from));
      return within == Bdd.FALSE
          ? shortest.get()
          : bdd.budget()
              .attempt(Thresholds.SHORTEST, shortest)
              .orElseGet(
                  () ->
                      bdd.scoped(
                          () ->
                              new Sweeps(graph, graph.set(from), within, own)
                                  .to(
                                      last.pre(
                                          last.bounded(targets), bdd.or(within, graph.set(from))),
                                      from)
                                  .map(
                                      trail ->
                                          trail.then(step(last, trail.last(), targets, own)))));
    }
  }

  /**
   * Returns a short path with a loop that has each of some conditions.
   *
   * @param within a set in which every state starts such a path
   */
  static Trail lasso(MoveGraph graph, int within, List<Integer> fair, Valuation from, Roots owner) {
    try (Roots own = owner.child()) {
      return lassoThrough(
          graph,
          within,
          fair.stream().map(condition -> graph.where(condition, own)).toList(),
          from,
          own);
    }
  }

  /** Returns the same, with a step of each of some graphs in its loop. */
  static Trail lassoThrough(
      MoveGraph graph, int within, List<MoveGraph> goals, Valuation from, Roots owner) {
    try (Roots own = owner.child()) {
      return new Paths(graph, within, goals, own).lasso(from);
    }
  }

  /** A search for the shortest loop may explore all that a state reaches, and a walk does not. */
  private Trail lasso(Valuation from) {
    Optional<Trail> direct = polished(() -> cycle(from));
    if (direct.isPresent()) {
      direct.get().loopTo(0);
      return direct.get();
    }
    var trail = new Trail(from);
    int start = wander(trail);
    Trail cycle =
        polished(() -> cycle(trail.last()))
            .filter(c -> c.length() < trail.length() - start)
            .orElse(trail.part(start, trail.length()));
    Trail stem = polished(() -> approach(from, cycle)).orElse(trail.part(0, start));
    int entry = 0;
    while (!cycle.point(entry).equals(stem.last())) {
      entry++;
    }
    stem.loopTo(stem.length());
    stem.add(cycle, entry, cycle.length());
    stem.add(cycle, 0, entry);
    return stem;
  }

  private Optional<Trail> polished(Supplier<Optional<Trail>> search) {
    return bdd.budget()
        .attempt(Thresholds.POLISH, () -> bdd.scoped(search))
        .flatMap(found -> found);
  }

  private Optional<Trail> cycle(Valuation at) {
    var trail = new Trail(at);
    visitGoals(trail);
    if (trail.length() > 0 && trail.last().equals(at)) {
      return Optional.of(trail);
    }
    return search(graph, within, trail.last(), graph, graph.set(at), roots).map(trail::then);
  }

  private Optional<Trail> approach(Valuation from, Trail cycle) {
    int targets = Bdd.FALSE;
    for (int i = 0; i < cycle.length(); i++) {
      targets = bdd.or(targets, graph.set(cycle.point(i)));
    }
    return new Rings(graph, graph.set(from), within, roots).to(targets, from);
  }

  private void visitGoals(Trail trail) {
    for (MoveGraph goal : goals) {
      trail.then(through(graph, within, trail.last(), goal, within, roots));
    }
  }

  /**
   * Extends a trail until a state comes back, with all goals in between. Returns its first
   * position.
   */
  private int wander(Trail trail) {
    Map<Valuation, Integer> visited = new HashMap<>();
    int mark = bdd.mark();
    int behind = Bdd.FALSE;
    while (visited.putIfAbsent(trail.last(), trail.length()) == null) {
      if (goals.isEmpty()) {
        int here = graph.set(trail.last());
        behind = bdd.keep(mark, bdd.or(behind, here));
        boolean closes = bdd.meets(graph.post(graph.set(trail.last())), behind);
        trail.then(step(graph, trail.last(), closes ? behind : within, roots));
      }
      visitGoals(trail);
    }
    return visited.get(trail.last());
  }
}
