package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/**
 * A set that holds every state that a graph reaches, and is quick to find. It keeps what each
 * instance can be, and forgets how the instances depend on each other.
 */
final class Hull {
  private final Bdd bdd;
  private final MoveGraph graph;

  private final Roots passing;

  /** For each instance, from the last up, the cube of all other levels. */
  private final List<Integer> others = new ArrayList<>();

  private int states;
  private boolean closed;

  Hull(MoveGraph graph, int start, Roots roots) {
    BitLayout layout = graph.plant.layout;
    this.bdd = graph.bdd;
    this.graph = graph;

    passing = roots.child();
    states = start;
    for (int part : Arrays.stream(graph.levels()).map(layout::owner).distinct().toArray()) {
      int[] levels = Arrays.stream(graph.levels()).filter(l -> layout.owner(l) != part).toArray();
      others.add(0, roots.hold(bdd.cube(levels)));
    }
  }

  boolean isClosed() {
    return closed;
  }

  /** Returns the set once it is closed, and until then all states. */
  int states() {
    return closed ? states : Bdd.TRUE;
  }

  void advance() {
    int mark = bdd.mark();
    int grown = bdd.or(states, graph.post(states));
    int widened = Bdd.TRUE;
    for (int cube : others) {
      widened = bdd.and(widened, bdd.exists(grown, cube));
    }
    closed = grown == states;
    states = closed ? states : widened;
    passing.clear();
    passing.hold(states);
    bdd.release(mark);
  }
}
