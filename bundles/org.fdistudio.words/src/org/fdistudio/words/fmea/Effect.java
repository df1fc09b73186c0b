package org.fdistudio.words.fmea;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;

/** A feared event, and the cut set of one fault or none that leads to it. */
public record Effect(Safety.Feared feared, CutSets.CutSet cause) {
  /**
   * Returns the feared events of which some faults are a cut set.
   *
   * @param faults one fault; or none, for the events that need no fault and so are in no row
   * @return nothing if a limit has left some feared event open
   */
  public static Optional<List<Effect>> in(CutSets found, List<Integer> faults) {
    return found.stopped().isPresent()
        ? Optional.empty()
        : Optional.of(
            found.trees().stream()
                .flatMap(
                    tree ->
                        tree.sets().stream()
                            .filter(set -> set.faults().equals(faults))
                            .map(set -> new Effect(tree.feared(), set)))
                .toList());
  }
}
