package org.fdistudio.codegen.c;

import java.util.Arrays;
import java.util.List;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.codegen.tables.ConstantTable;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/**
 * A vector for every transition of a diagnoser, and then one unexpected observation for each state.
 */
final class TestVectors {
  private final Diagnoser diagnoser;
  private final EdgeTable edges;
  private final List<Observation> inputs;
  private final int[] sources;

  TestVectors(Diagnoser diagnoser) {
    this.diagnoser = diagnoser;
    this.edges = diagnoser.edges();
    this.inputs = diagnoser.observations();
    this.sources = new int[size()];
    for (int state = 0; state < edges.states(); state++) {
      Arrays.fill(sources, edges.first(state), edges.end(state), state);
      sources[edges.size() + state] = state;
    }
  }

  int size() {
    return edges.size() + edges.states();
  }

  /**
   * Returns the first observation that a state lacks; past the last, the harness gives no event's
   * code.
   */
  private int lacking(int state) {
    int label = 0;
    while (edges.first(state) + label < edges.end(state)
        && edges.label(edges.first(state) + label) == label) {
      label++;
    }
    return label;
  }

  List<ConstantTable> tables() {
    int alarms = diagnoser.problem().alarms().size();
    int width = 1 + diagnoser.problem().view().sensors().size();
    ConstantTable known =
        ConstantTable.observations(
            "INPUTS",
            "Rows of an event and readings. The last row's event does not exist.",
            inputs,
            diagnoser.problem().view());
    return List.of(
        new ConstantTable(
            known.name(),
            known.comment(),
            known.size() + width,
            i -> i < known.size() ? known.entries().applyAsInt(i) : -1),
        new ConstantTable(
            "STARTS",
            "The state in which each vector starts; an earlier vector has reached it.",
            size(),
            i -> sources[i]),
        new ConstantTable(
            "GIVEN",
            "The row of inputs of each vector.",
            size(),
            i -> i < edges.size() ? edges.label(i) : lacking(sources[i])),
        new ConstantTable(
            "ENDS",
            "The state in which each vector ends.",
            size(),
            i -> i < edges.size() ? edges.target(i) : sources[i]),
        new ConstantTable(
            "EXPECTED",
            "For each state, the verdict on each alarm.",
            edges.states() * alarms,
            i -> VerdictRows.code(diagnoser.verdict(i / alarms, i % alarms))),
        new ConstantTable(
            "LEFT",
            "For each state, the verdict on each alarm after an unexpected observation there.",
            edges.states() * alarms,
            i -> VerdictRows.code(left(i / alarms, i % alarms))));
  }

  private Knowledge left(int state, int alarm) {
    boolean lasts =
        diagnoser.verdict(state, alarm) == Knowledge.YES
            && ConstantTable.isLasting(diagnoser.problem().alarms().get(alarm));
    return lasts ? Knowledge.YES : Knowledge.UNKNOWN;
  }
}
