package org.fdistudio.codegen.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Optional;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.Status;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.code.TestVectors.Call;
import org.fdistudio.codegen.code.TestVectors.Vector;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Observation;

/**
 * A vector for every transition of a diagnoser, and then one unexpected observation for each state.
 */
final class TableVectors extends AbstractList<Vector> {
  private final Diagnoser diagnoser;
  private final EdgeTable edges;
  private final int[] sources;

  TableVectors(Diagnoser diagnoser) {
    this.diagnoser = diagnoser;
    this.edges = diagnoser.edges();
    this.sources = new int[edges.size() + edges.states()];
    for (int state = 0; state < edges.states(); state++) {
      Arrays.fill(sources, edges.first(state), edges.end(state), state);
      sources[edges.size() + state] = state;
    }
  }

  TestVectors all() {
    var states =
        new TestVectors.States(
            new ConstantTable(
                "STARTS", "The state in which each vector starts.", size(), i -> sources[i]),
            new ConstantTable("ENDS", "The state in which each vector ends.", size(), this::end));
    return new TestVectors(
        "which cover all " + edges.size() + " transitions", this, Optional.of(states));
  }

  @Override
  public int size() {
    return sources.length;
  }

  @Override
  public Vector get(int index) {
    boolean expected = index < edges.size();
    return new Vector(
        Call.STEP,
        expected
            ? Optional.of(diagnoser.observations().get(edges.label(index)))
            : lacking(sources[index]),
        expected ? Status.OK : Status.UNEXPECTED,
        diagnoser.verdicts(end(index)));
  }

  private int end(int index) {
    return index < edges.size() ? edges.target(index) : sources[index];
  }

  /** Returns the first observation that other states take and this one does not. */
  private Optional<Observation> lacking(int state) {
    int label = 0;
    while (edges.first(state) + label < edges.end(state)
        && edges.label(edges.first(state) + label) == label) {
      label++;
    }
    return label < diagnoser.observations().size()
        ? Optional.of(diagnoser.observations().get(label))
        : Optional.empty();
  }
}
