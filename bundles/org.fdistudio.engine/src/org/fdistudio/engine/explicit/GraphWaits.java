package org.fdistudio.engine.explicit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.model.Delay;
import org.fdistudio.model.run.Run;

/** Waits as paths of a graph. A deadline is met if the longest path is short enough. */
final class GraphWaits implements Waits {
  private static final int UNBOUNDED = Integer.MAX_VALUE;

  private final EdgeGraph graph;
  private final RunReader reader;
  private final List<IntPredicate> fair;
  private final IntPredicate trigger;
  private final IntPredicate goal;
  private final Budget budget;
  private final Components waiting;

  /** The fair sets, the trigger and the goal are tests on labels. An idle edge passes none. */
  GraphWaits(
      EdgeGraph graph,
      RunReader reader,
      List<IntPredicate> fair,
      IntPredicate trigger,
      IntPredicate goal,
      Budget budget) {
    this.graph = graph;
    this.reader = reader;
    this.fair = fair;
    this.trigger = trigger;
    this.goal = goal;
    this.budget = budget;
    waiting = new Components(graph, goal.negate(), budget);
    budget.spend(graph.edges());
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (startsWait(edge)) {
        waiting.explore(graph.target(edge));
      }
    }
  }

  private boolean startsWait(int edge) {
    return trigger.test(graph.label(edge)) && !goal.test(graph.label(edge));
  }

  @Override
  public Optional<Marked> miss(Optional<Delay> deadline) {
    if (deadline.isEmpty()) {
      return forEver(fair);
    }
    Delay delay = deadline.get();
    Optional<Marked> late = new Lengths(delay).waitOf(delay.count() + 1);
    if (delay.clocked()) {
      return late.or(() -> forEver(fair));
    }
    return late.map(
        wait -> new Marked(wait.run().prefix(wait.run().length() - 1), wait.position()));
  }

  @Override
  public Marked longest(int clock) {
    var lengths = new Lengths(new Delay(0, clock));
    int most = 0;
    for (int edge = 0; edge < graph.edges(); edge++) {
      most = startsWait(edge) ? Math.max(most, lengths.from(graph.target(edge))) : most;
    }
    if (most == UNBOUNDED) {
      return forEver(List.of(lengths::countsLabel)).orElseThrow();
    } else if (most > 0) {
      return lengths.waitOf(most).orElseThrow();
    }
    Run run =
        reader.run(graph, graph.pathThrough(graph.firstEdge(e -> trigger.test(graph.label(e)))));
    return new Marked(run, run.length());
  }

  private int event(int label) {
    return reader.events().applyAsInt(label);
  }

  private Optional<Marked> forEver(List<IntPredicate> sets) {
    Components.Cycles cycles = waiting.cycles(sets);
    int start = graph.firstEdge(e -> startsWait(e) && cycles.reachableFrom(graph.target(e)));
    if (start < 0) {
      return Optional.empty();
    }
    Ints path = graph.pathThrough(start);
    int position = reader.position(graph, path);
    return Optional.of(new Marked(cycles.close(path, reader), position));
  }

  /** For each component, the most counted steps up to the goal, that step included. */
  private final class Lengths {
    private final Delay unit;
    private final int[] most = new int[waiting.size()];

    Lengths(Delay unit) {
      this.unit = unit;
      for (int component = 0; component < most.length; component++) {
        measure(component);
      }
    }

    private void measure(int component) {
      waiting.anyEdge(
          component,
          edge -> {
            boolean cycles = waiting.isInside(edge, component) && counts(edge);
            most[component] = Math.max(most[component], cycles ? UNBOUNDED : through(edge));
            return most[component] == UNBOUNDED;
          });
    }

    int from(int node) {
      return most[waiting.of(node)];
    }

    private boolean counts(int edge) {
      return countsLabel(graph.label(edge));
    }

    boolean countsLabel(int label) {
      int event = event(label);
      return event != RunReader.IDLE && unit.counts(event);
    }

    private int through(int edge) {
      int rest = goal.test(graph.label(edge)) ? 0 : from(graph.target(edge));
      return rest == UNBOUNDED || !counts(edge) ? rest : rest + 1;
    }

    /** Finds a wait that ends with so many counted steps, none but the last of them a goal. */
    Optional<Marked> waitOf(int count) {
      int start = graph.firstEdge(edge -> startsWait(edge) && from(graph.target(edge)) >= count);
      if (start < 0) {
        return Optional.empty();
      }
      Ints path = graph.pathThrough(start);
      int position = reader.position(graph, path);
      var finder = new PathFinder(graph, budget);
      for (int left = count; left > 0; left--) {
        int needed = left;
        finder.extend(
            path,
            edge -> !counts(edge) && through(edge) >= needed,
            edge -> counts(edge) && through(edge) >= needed);
      }
      return Optional.of(new Marked(reader.run(graph, path), position));
    }
  }
}
