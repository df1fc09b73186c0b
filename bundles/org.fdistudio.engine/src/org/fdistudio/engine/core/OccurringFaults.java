package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fdistudio.model.Plant;

/** Finds which faults with a condition occur. {@link Space#firedEvents} tells the others. */
public final class OccurringFaults {
  private OccurringFaults() {}

  /** Returns those that occur in some run. It costs nothing if the plant has none. */
  public static BitSet withCondition(Runs runs) {
    Plant plant = runs.plant();
    List<Integer> faults = plant.faultsWithCondition();
    var found = new BitSet();
    if (!faults.isEmpty()) {
      // A condition that holds somewhere has risen, and takes no tester.
      try (Space space =
          runs.space(
              faults.stream()
                  .map(fault -> plant.events().get(fault).details().condition().orElseThrow())
                  .toList())) {
        IntStream.range(0, faults.size())
            .filter(space::occurs)
            .map(faults::get)
            .forEach(found::set);
      }
    }
    return found;
  }
}
