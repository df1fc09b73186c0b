package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;

/** Finds which faults with a condition occur. {@link Space#firedEvents} tells the others. */
public final class OccurringFaults {
  private OccurringFaults() {}

  /** Returns those that occur in some run. It costs nothing if the plant has none. */
  public static BitSet withCondition(Runs runs) {
    return withCondition(runs.plant(), runs::occurring, runs.assumptions());
  }

  /** Does the same for the runs under some assumptions. */
  public static BitSet withCondition(
      Plant plant, Occurring occurring, List<Assumption> assumptions) {
    List<Integer> faults = plant.faultsWithCondition();
    var found = new BitSet();
    if (!faults.isEmpty()) {
      occurring.among(faults.stream().map(f -> sign(plant, f)).toList(), assumptions).stream()
          .map(faults::get)
          .forEach(found::set);
    }
    return found;
  }

  /** Returns what holds somewhere if a fault occurs. A condition that holds has risen. */
  public static Expr sign(Plant plant, int fault) {
    return plant.events().get(fault).details().condition().orElse(plant.occurrence(fault));
  }
}
