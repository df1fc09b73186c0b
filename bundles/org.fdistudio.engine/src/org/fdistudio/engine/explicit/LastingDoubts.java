package org.fdistudio.engine.explicit;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.EdgeTable;

/**
 * Searches the beliefs for a run on which τ holds from some position on, and from some position on
 * no observation makes it known.
 *
 * <p>Such a run ends up within one component of the edges with τ. So only the nodes on their cycles
 * are paired with the beliefs that doubt τ, which is far less than the twin plant.
 */
final class LastingDoubts {
  /** In place of the belief of a run that makes no more observations. */
  private static final int SILENT = -1;

  private final Pairing pairing;
  private final EdgeGraph space;
  private final Budget budget;
  private final Components holding;
  private final BitSet onCycles = new BitSet();
  private final KeyTable pairs = new KeyTable(1);
  private final EdgeGraph.Builder graph = new EdgeGraph.Builder();

  /** Takes τ as a test on labels. */
  LastingDoubts(Pairing pairing, IntPredicate tau) {
    this.pairing = pairing;
    this.space = pairing.graph();
    this.budget = pairing.budget();
    holding = new Components(space, tau, budget);
    budget.spend(space.edges());
    for (int node = 0; node < space.nodes(); node++) {
      for (int edge = space.first(node); edge < space.end(node); edge++) {
        if (tau.test(space.label(edge))) {
          holding.explore(node);
          if (holding.isInside(edge, holding.of(node))) {
            onCycles.set(node);
          }
        }
      }
    }
  }

  /** Takes the edges of all beliefs, which of them doubt τ, their nodes, and the fair sets. */
  boolean exist(
      EdgeTable beliefs, IntPredicate doubts, IntFunction<Ints> nodesOf, List<IntPredicate> fair) {
    // The root leads to each pair that a run's last part may start with.
    pairs.add(SILENT, 0);
    onCycles.stream().forEach(node -> graph.addEdge(0, pairs.add(SILENT, node)));
    for (int belief = 0; belief < beliefs.states(); belief++) {
      if (doubts.test(belief)) {
        addStarts(belief, nodesOf.apply(belief));
      }
    }
    graph.endNode();
    for (int pair = 1; pair < pairs.size(); pair++) {
      expand(pairs.high(pair), pairs.low(pair), beliefs, doubts);
      graph.endNode();
    }
    var components = new Components(graph.build(), label -> true, budget);
    components.explore(0);
    return components.cycles(fair).reachableFrom(0);
  }

  private void addStarts(int belief, Ints nodes) {
    budget.spend(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      if (onCycles.get(nodes.get(i))) {
        budget.spend(10);
        graph.addEdge(0, pairs.add(belief, nodes.get(i)));
      }
    }
  }

  private void expand(int belief, int node, EdgeTable beliefs, IntPredicate doubts) {
    for (int edge = space.first(node); edge < space.end(node); edge++) {
      budget.spend(10);
      if (holding.isInside(edge, holding.of(node))) {
        int observation = pairing.observation(edge);
        if (observation == ObservationNumbers.NOTHING) {
          graph.addEdge(space.label(edge), pairs.add(belief, space.target(edge)));
        } else if (belief != SILENT) {
          int after = after(belief, observation, beliefs);
          if (doubts.test(after)) {
            graph.addEdge(space.label(edge), pairs.add(after, space.target(edge)));
          }
        }
      }
    }
  }

  /** The node is one of the belief's, or hidden steps away from one, so the edge is there. */
  private int after(int belief, int observation, EdgeTable beliefs) {
    int edge = beliefs.first(belief);
    while (beliefs.label(edge) != observation) {
      edge++;
    }
    budget.spend((edge - beliefs.first(belief)) / 8);
    return beliefs.target(edge);
  }
}
