package org.fdistudio.ui.check;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.LimitException;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.parts.Sheet;

/**
 * What an analysis has found, ready to show.
 *
 * @param sheets the tables, of which one is shown at a time
 * @param warnings listed below the table
 */
record Findings(Icon sign, String headline, List<Sheet> sheets, List<Sheet.Row> warnings) {
  /** Returns findings that hold or fail, unless a limit has kept some out. */
  static Findings of(
      boolean holds, String headline, Optional<LimitException> stopped, List<Sheet> sheets) {
    Icon finished = stopped.isPresent() ? Icon.UNDECIDED : Icon.HOLDS;
    return new Findings(
        holds ? finished : Icon.FAILS,
        headline
            + stopped.map(limit -> "; the rest is undecided: " + limit.getMessage()).orElse(""),
        sheets,
        List.of());
  }
}
