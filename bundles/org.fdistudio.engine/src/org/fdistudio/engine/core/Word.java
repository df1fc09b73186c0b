package org.fdistudio.engine.core;

import java.util.List;
import java.util.OptionalInt;
import org.fdistudio.model.run.Observation;

/**
 * A sequence of observations.
 *
 * @param loop if present, the observations from this index on repeat for ever
 */
public record Word(List<Observation> observations, OptionalInt loop) {
  /** Returns the finite sequence. */
  public static Word of(List<Observation> observations) {
    return new Word(observations, OptionalInt.empty());
  }

  /** Returns the number of observations that are listed. */
  public int size() {
    return observations.size();
  }

  /** Returns the same sequence with its loop starting as early as it can. */
  public Word shortest() {
    int start = loop.orElse(0);
    int end = size();
    while (start > 0 && observations.get(start - 1).equals(observations.get(end - 1))) {
      start--;
      end--;
    }
    return loop.isEmpty() ? this : new Word(observations.subList(0, end), OptionalInt.of(start));
  }
}
