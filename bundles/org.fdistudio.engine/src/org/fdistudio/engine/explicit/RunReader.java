package org.fdistudio.engine.explicit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/**
 * Turns paths of a graph into runs of the plant.
 *
 * @param events gives the event of a label, {@link EdgeLabels#START}, or {@link #IDLE}
 * @param states gives the plant's state at a node
 */
record RunReader(IntUnaryOperator events, IntFunction<State> states) {
  /** The event of an edge on which the run at hand takes no step. */
  static final int IDLE = -3;

  /** Returns the position at the end of a path from the root. */
  int position(EdgeGraph graph, Ints path) {
    int position = -1;
    for (int i = 0; i < path.size(); i++) {
      position += events.applyAsInt(graph.label(path.get(i))) == IDLE ? 0 : 1;
    }
    return position;
  }

  Run run(EdgeGraph graph, Ints path) {
    return run(graph, path, OptionalInt.empty());
  }

  Run run(EdgeGraph graph, Ints path, OptionalInt loop) {
    List<State> visited = new ArrayList<>();
    List<Integer> steps = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      int event = events.applyAsInt(graph.label(path.get(i)));
      if (event != IDLE) {
        visited.add(states.apply(graph.target(path.get(i))));
        if (event != EdgeLabels.START) {
          steps.add(event);
        }
      }
    }
    return new Run(visited, steps, loop);
  }
}
