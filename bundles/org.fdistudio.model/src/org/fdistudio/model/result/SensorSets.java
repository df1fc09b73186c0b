package org.fdistudio.model.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.run.Observer;

/**
 * The minimal sets of observable events and sensors that keep the {@code system} alarms realizable.
 *
 * @param candidates what is chosen from: all that is seen, or if the specification has candidates,
 *     those of them that are not
 * @param minimal sets of paths; the sets and the list are sorted by code point
 * @param costs that of each minimal set, if the specification has candidates
 * @param unrealizable the alarms that fail even with everything; {@code minimal} is then empty
 * @param observer what reads their witnesses, where that sees more than the specification does
 * @param stopped the limit that was reached; each listed set is minimal, but there may be more
 */
public record SensorSets(
    List<String> candidates,
    List<List<String>> minimal,
    Optional<List<Long>> costs,
    List<Outcome.Decided> unrealizable,
    Optional<Observer> observer,
    Optional<LimitException> stopped) {
  /** Makes the sets of a specification with no candidate. */
  public SensorSets(
      List<String> candidates,
      List<List<String>> minimal,
      List<Outcome.Decided> unrealizable,
      Optional<LimitException> stopped) {
    this(candidates, minimal, Optional.empty(), unrealizable, Optional.empty(), stopped);
  }

  /** Returns the indices of the minimal sets, those of the cheapest first. */
  public List<Integer> cheapestFirst() {
    return IntStream.range(0, minimal.size())
        .boxed()
        .sorted(Comparator.comparing(set -> costs.map(all -> all.get(set)).orElse(0L)))
        .toList();
  }
}
