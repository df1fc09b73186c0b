package org.fdistudio.formats.log;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Observation;

/**
 * A row of a log.
 *
 * @param source its line
 * @param cells one for each column of the header, as they were written
 * @param observation absent if the row has no event and changes no reading, or lacks one
 */
public record LogRow(
    Source source, List<String> cells, Optional<Observation> observation, Flaw flaw) {
  /** What keeps a diagnoser from following the log into a row. */
  public enum Flaw {
    NONE,
    /** Rows are missing above it. */
    GAP,
    /** One of its readings is missing. */
    MISSING
  }

  /** Tells whether the diagnoser has anything to do with it. */
  public boolean isStep() {
    return observation.isPresent() || flaw == Flaw.MISSING;
  }
}
