package org.fdistudio.tasks.study;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;

/**
 * What a task has found. A limit is a result too: it leaves something undecided.
 *
 * @param grade is {@code UNDECIDED} after a limit, unless something is known to fail
 * @param summary one line, with no full stop
 * @param undecided names each thing that a limit has left open, or that a report has left out
 * @param warnings those of loading, and those of the task
 * @param stopped the first limit that was reached
 */
public record Result<T>(
    T found,
    Grade grade,
    String summary,
    List<String> undecided,
    List<Diagnostic> warnings,
    Optional<LimitException> stopped) {

  /**
   * Returns the summary with the limit and the number of warnings, for a line that stands alone.
   */
  public String headline() {
    return summary
        + stopped.map(limit -> "; stopped: " + limit.getMessage()).orElse("")
        + (warnings.isEmpty() ? "" : "; " + Phrases.count(warnings.size(), "warning"));
  }
}
