package org.fdistudio.engine.explicit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/** Walks all of a plant's states breadth first, for its size, its deadlocks and its errors. */
final class Surveyor {
  private static final int INITIAL = -1;

  private final PlantGraph graph;
  private final Plant plant;
  private final List<ObservationNumbers> numberings;
  private final Budget budget;
  private final Ints queue = new Ints();
  private final Ints parents = new Ints();

  /** A bit for each state stays in the processor's cache, where its parent would not. */
  private final BitSet seen = new BitSet();

  private final BitSet counted = new BitSet();
  private final BitSet fired = new BitSet();
  private long deadlocks;
  private int firstDeadlock = -1;

  Surveyor(PlantGraph graph, List<ObservationNumbers> numberings, Budget budget) {
    this.graph = graph;
    this.plant = graph.plant();
    this.numberings = numberings;
    this.budget = budget;
  }

  Backend.Survey survey() {
    budget.status(() -> "exploring the plant: " + graph.size() + " states");
    if (!graph.cannotStart()) {
      IntStream.of(graph.initial()).forEach(node -> discover(node, INITIAL));
    }
    for (int head = 0; head < queue.size(); head++) {
      try {
        visit(queue.get(head));
      } catch (Stepper.OutOfRange | InputException e) {
        return result(Optional.of(runTo(queue.get(head))));
      }
    }
    return result(Optional.empty());
  }

  private void visit(int node) {
    for (ObservationNumbers observed : numberings) {
      observed.readings(node);
    }
    int first = graph.first(node);
    int state = graph.withoutInputs(node);
    if (counted.get(state)) {
      return;
    }
    counted.set(state);
    if (graph.isDeadlock(node) && deadlocks++ == 0) {
      firstDeadlock = node;
    }
    for (int edge = first; edge < graph.end(node); edge++) {
      budget.spend(1);
      if (graph.event(edge) != Event.NONE) {
        fired.set(graph.event(edge));
        discover(graph.target(edge), node);
      }
    }
  }

  private void discover(int node, int parent) {
    if (!seen.get(node)) {
      seen.set(node);
      parents.pad(node + 1, INITIAL);
      parents.set(node, parent);
      queue.add(node);
    }
  }

  private Backend.Survey result(Optional<Run> error) {
    return new Backend.Survey(
        error,
        BigInteger.valueOf(counted.cardinality()),
        true,
        BigInteger.valueOf(deadlocks),
        deadlocks == 0 ? Optional.empty() : Optional.of(runTo(firstDeadlock)),
        fired,
        plant.instances().stream().map(this::reachedStates).toList());
  }

  private BitSet reachedStates(Instance instance) {
    var reached = new BitSet();
    if (instance.hasStates()) {
      budget.spend(queue.size() / 2);
      for (int i = 0; i < queue.size(); i++) {
        reached.set(graph.value(queue.get(i), instance.stateVariable()));
      }
    }
    return reached;
  }

  private Run runTo(int last) {
    List<State> states = new ArrayList<>(List.of(graph.state(last)));
    List<Integer> events = new ArrayList<>();
    for (int node = last; parents.get(node) != INITIAL; node = parents.get(node)) {
      int edge = graph.first(parents.get(node));
      while (graph.target(edge) != node) {
        edge++;
      }
      events.add(graph.event(edge));
      states.add(graph.state(parents.get(node)));
    }
    Collections.reverse(states);
    Collections.reverse(events);
    return new Run(states, events, OptionalInt.empty());
  }
}
