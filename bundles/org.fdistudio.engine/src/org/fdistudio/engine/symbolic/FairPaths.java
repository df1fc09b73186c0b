package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;

import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/**
 * The endless paths within a set that have each of some conditions for ever again, by the fixpoint
 * of Emerson and Lei. After its budget has stopped it, it goes on where it was.
 */
final class FairPaths {
  private final Bdd bdd;
  private final MoveGraph graph;
  private final List<MoveGraph> goals;
  private final Roots roots;
  private final Roots passing;
  private int states;
  private int round;
  private int unchanged;

  FairPaths(MoveGraph graph, int within, List<Integer> conditions, Roots roots) {
    this(
        graph,
        conditions.stream().map(condition -> graph.where(condition, roots)).toList(),
        within,
        roots);
  }

  private FairPaths(MoveGraph graph, List<MoveGraph> goals, int within, Roots roots) {
    this.bdd = graph.bdd;
    this.graph = graph;
    this.roots = roots;
    this.goals = goals;
    passing = roots.child();
    states = passing.hold(goals.stream().anyMatch(goal -> goal.moves().isEmpty()) ? FALSE : within);
  }

  /**
   * Returns the search for those of them that stay within a set, which starts from what this one
   * knows.
   */
  FairPaths within(int fewer, Roots owner) {
    return new FairPaths(graph, goals, bdd.and(states, fewer), owner);
  }

  boolean isFinished() {
    return unchanged >= Math.max(1, goals.size()) || states == FALSE;
  }

  /** Returns the states that start such a path. */
  int states() {
    while (!isFinished()) {
      bdd.budget().status(() -> "searching for fair loops");
      int mark = bdd.mark();
      int fewer =
          goals.isEmpty()
              ? graph.pre(states, states)
              : graph.backward(goals.get(round % goals.size()).pre(states, states), states);
      unchanged = fewer == states ? unchanged + 1 : 0;
      round++;
      passing.clear();
      states = passing.hold(fewer);
      bdd.release(mark);
    }
    return states;
  }

  /** Returns a short one of these paths from one of those states. */
  Trail from(Valuation start) {
    return Paths.lassoThrough(graph, states(), goals, start, roots);
  }
}
