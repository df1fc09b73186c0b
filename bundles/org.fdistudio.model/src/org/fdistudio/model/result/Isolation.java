package org.fdistudio.model.result;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.LimitException;

/**
 * For each fault, whether it is detected and isolated.
 *
 * @param stopped the limit that was reached; the rows then hold only what was decided
 */
public record Isolation(List<Row> rows, Optional<LimitException> stopped) {
  /**
   * One fault.
   *
   * @param detected whether, after it, the observer comes to know that some fault has occurred
   * @param isolated whether it comes to know that this one has: {@code FiniteDel(fault)}
   * @param confusedWith the other faults that can stand in for it for ever, in a run without it,
   *     where something is known to be wrong: each alone, or if none can, together
   * @param confusedWithNormal whether a run with no fault at all can
   */
  public record Row(
      int fault,
      Verdict detected,
      Outcome.Decided isolated,
      List<Integer> confusedWith,
      boolean confusedWithNormal) {}
}
