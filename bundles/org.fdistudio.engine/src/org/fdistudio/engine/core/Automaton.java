package org.fdistudio.engine.core;

import java.util.List;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.run.Observation;

/**
 * A deterministic automaton over observations, which starts in state 0.
 *
 * @param edges labelled by indices into {@code observations}, in any order
 */
public record Automaton(List<Observation> observations, EdgeTable edges) {
  @Override
  public boolean equals(Object other) {
    return other instanceof Automaton automaton && edges.equals(automaton.edges);
  }

  @Override
  public int hashCode() {
    return edges.size();
  }
}
