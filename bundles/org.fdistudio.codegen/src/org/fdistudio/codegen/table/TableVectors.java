package org.fdistudio.codegen.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.Status;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.code.TestVectors.Call;
import org.fdistudio.codegen.code.TestVectors.Vector;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.words.Phrases;

/**
 * A vector for every transition of a diagnoser, then one unexpected observation for each state, and
 * then one for each restart.
 */
final class TableVectors extends AbstractList<Vector> {
  private final Diagnoser diagnoser;
  private final EdgeTable edges;
  private final int[] sources;

  /** The state of the restart at some readings, which stand in an observation with no event. */
  private final Map<Observation, Integer> restarts = new TreeMap<>();

  TableVectors(Diagnoser diagnoser) {
    this.diagnoser = diagnoser;
    this.edges = diagnoser.edges();
    this.sources = new int[edges.size() + edges.states() + diagnoser.restarts().size()];
    for (int state = 0; state < edges.states(); state++) {
      Arrays.fill(sources, edges.first(state), edges.end(state), state);
      sources[edges.size() + state] = state;
    }
    diagnoser.restarts().forEach(r -> restarts.put(unnamed(r.readings()), r.state()));
  }

  private static Observation unnamed(List<Integer> readings) {
    return new Observation(Event.NONE, readings);
  }

  TestVectors all() {
    var states =
        new TestVectors.States(
            new ConstantTable(
                "STARTS", "The state in which each vector starts.", size(), i -> sources[i]),
            new ConstantTable("ENDS", "The state in which each vector ends.", size(), this::end));
    String coverage =
        "which cover all "
            + edges.size()
            + " transitions"
            + (restarts.isEmpty() ? "" : " and " + Phrases.count(restarts.size(), "restart"));
    return new TestVectors(coverage, this, Optional.of(states));
  }

  @Override
  public int size() {
    return sources.length;
  }

  @Override
  public Vector get(int index) {
    List<Knowledge> verdicts = diagnoser.verdicts(end(index));
    if (index < edges.size()) {
      return new Vector(Call.STEP, given(index), Status.OK, verdicts);
    } else if (restarts.isEmpty()) {
      return new Vector(Call.STEP, given(index), Status.UNEXPECTED, verdicts);
    }
    // A state that takes every observation is made to restart.
    boolean unexpected =
        index < edges.size() + edges.states() && lacking(sources[index]).isPresent();
    return new Vector(
        unexpected ? Call.STEP : Call.RESTART, given(index), Status.RESTARTED, verdicts);
  }

  private Optional<Observation> given(int index) {
    if (index < edges.size()) {
      return Optional.of(diagnoser.observations().get(edges.label(index)));
    }
    int restart = index - edges.size() - edges.states();
    if (restart >= 0) {
      return Optional.of(unnamed(diagnoser.restarts().get(restart).readings()));
    }
    return lacking(sources[index]).or(() -> restarts.keySet().stream().findFirst());
  }

  private int end(int index) {
    if (index < edges.size()) {
      return edges.target(index);
    } else if (restarts.isEmpty()) {
      return sources[index];
    }
    return restarts.get(unnamed(given(index).orElseThrow().readings()));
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
