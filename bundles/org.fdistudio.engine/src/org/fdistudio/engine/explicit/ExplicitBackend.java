package org.fdistudio.engine.explicit;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Circuit;
import org.fdistudio.engine.core.Space;
import org.fdistudio.model.Plant;
import org.fdistudio.model.View;
import org.fdistudio.model.run.State;

/** The engine that lists states, packed into words, and their edges. */
public final class ExplicitBackend implements Backend {
  private static final int NUMBERINGS_KEPT = 4;

  private final PlantGraph graph;
  private final Budget budget;
  private final Map<View, ObservationNumbers> numberings = new LinkedHashMap<>(16, 0.75f, true);
  private Circuit lastCircuit;
  private ExplicitSpace lastSpace;

  /** Compiles a plant. */
  public ExplicitBackend(Plant plant, Budget budget) {
    this.graph = new PlantGraph(plant, budget);
    this.budget = budget;
  }

  /** Tells whether a plant plainly starts in more states than a table holds. */
  public static boolean cannotList(Plant plant) {
    double starts =
        IntStream.range(0, plant.variables().size())
            .mapToDouble(variable -> PlantGraph.initialChoices(plant, variable))
            .reduce(1, (a, b) -> a * b);
    return plant.initially().isEmpty()
        && plant.constraints().isEmpty()
        && starts > KeyTable.MOST_SLOTS;
  }

  private ObservationNumbers observed(View view) {
    ObservationNumbers observed =
        numberings.computeIfAbsent(view, absent -> new ObservationNumbers(graph, view, budget));
    if (numberings.size() > NUMBERINGS_KEPT) {
      numberings.remove(numberings.keySet().iterator().next());
    }
    return observed;
  }

  @Override
  public Survey survey(View view) {
    return new Surveyor(graph, List.of(observed(View.of(graph.plant())), observed(view)), budget)
        .survey();
  }

  @Override
  public BigInteger countStates() {
    return survey(View.of(graph.plant())).states();
  }

  @Override
  public List<State> initialStates(int most) {
    return IntStream.of(graph.initial(most)).limit(most).mapToObj(graph::state).toList();
  }

  @Override
  public Optional<List<Integer>> sharedReadings(View view) {
    ObservationNumbers observed = observed(view);
    int[] distinct =
        IntStream.of(graph.initial()).map(observed::readings).distinct().limit(2).toArray();
    return distinct.length == 1 ? Optional.of(observed.values(distinct[0])) : Optional.empty();
  }

  @Override
  public Space space(Circuit circuit) {
    // An analysis often asks for the same runs again, with fewer outputs.
    if (lastSpace != null && circuit.isPartOf(lastCircuit)) {
      return new ExplicitSpace(
          lastSpace, circuit.outputs().stream().map(lastCircuit.outputs()::indexOf).toList());
    }
    lastSpace = null;
    lastCircuit = circuit;
    lastSpace = new SpaceExplorer(graph, circuit, this::observed, budget).explore();
    return lastSpace;
  }

  @Override
  public boolean sharesSpaces() {
    return false;
  }
}
