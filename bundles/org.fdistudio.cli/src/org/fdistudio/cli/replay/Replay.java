package org.fdistudio.cli.replay;

import java.util.List;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** Prints the verdicts along a log as they come, and keeps none of them. */
public interface Replay {
  /** Takes a row and the verdicts after it. The row need not be an observation. */
  void row(LogRow row, List<Knowledge> verdicts);

  /** Ends the replay at a row that no run produces. */
  void unexpected(LogRow row, List<Observation> expected);

  /** Ends the replay at the end of the log. */
  default void end() {}
}
