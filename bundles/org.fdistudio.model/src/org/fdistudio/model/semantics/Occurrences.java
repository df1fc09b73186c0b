package org.fdistudio.model.semantics;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/** Tells which faults occur where: those that are events, and those with a condition. */
public final class Occurrences {
  private final Plant plant;
  private final List<Integer> withCondition;

  /** Prepares to read the runs of a plant. */
  public Occurrences(Plant plant) {
    this.plant = plant;
    this.withCondition = plant.faultsWithCondition();
  }

  /**
   * Returns the faults that occur in a step, its event first.
   *
   * @param from absent at position 0, whose event is {@link Event#NONE}
   */
  public List<Integer> ofStep(Optional<State> from, int event, State to) {
    List<Integer> faults = new ArrayList<>();
    if (plant.isFault(event)) {
      faults.add(event);
    }
    for (int fault : withCondition) {
      if (holds(fault, to) && from.filter(before -> holds(fault, before)).isEmpty()) {
        faults.add(fault);
      }
    }
    return faults;
  }

  /** Returns the faults that occur at a position, which a loop allows to lie past the end. */
  public List<Integer> at(Run run, int position) {
    return position == 0
        ? ofStep(Optional.empty(), Event.NONE, run.state(0))
        : ofStep(
            Optional.of(run.state(position - 1)), run.eventInto(position), run.state(position));
  }

  /** Returns the faults of a run, in the order in which they first occur. */
  public Set<Integer> in(Run run) {
    return new LinkedHashSet<>(from(run, 0));
  }

  /** Returns a fault for each occurrence from a position to the end of the listed steps. */
  public List<Integer> from(Run run, int first) {
    return IntStream.rangeClosed(first, run.length())
        .boxed()
        .flatMap(position -> at(run, position).stream())
        .toList();
  }

  /** Tells whether a run keeps to every budget among some assumptions, its loop for ever. */
  public boolean isWithinBudgets(Run run, List<Assumption> assumptions) {
    List<Integer> all = from(run, 0);
    List<Integer> endless = from(run, run.loop().orElse(run.length()) + 1);
    return assumptions.stream()
        .allMatch(
            assumption ->
                !(assumption instanceof Assumption.AtMostFaults budget)
                    || (allows(budget, all) && endless.stream().noneMatch(budget::counts)));
  }

  /** Tells whether some occurrences, each given as its fault, are few enough for a budget. */
  public static boolean allows(Assumption.AtMostFaults budget, List<Integer> occurrences) {
    return occurrences.stream().filter(budget::counts).count() <= budget.count();
  }

  private boolean holds(int fault, State state) {
    return Arithmetic.over(state::get)
        .holds(plant.events().get(fault).details().condition().orElseThrow());
  }
}
