package org.fdistudio.model;

import java.util.Optional;
import org.fdistudio.model.run.Run;

/**
 * An error or a warning about the input.
 *
 * @param code names the kind of problem, for quick fixes and scripts
 * @param run a shortest run of the plant that leads to the problem, where one does
 */
public record Diagnostic(
    Severity severity, String code, Source source, String message, Optional<Run> run) {
  /** How bad a problem is. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Returns an error with no run. */
  public static Diagnostic error(String code, Source source, String message) {
    return new Diagnostic(Severity.ERROR, code, source, message, Optional.empty());
  }

  /** Returns a warning with no run. */
  public static Diagnostic warning(String code, Source source, String message) {
    return new Diagnostic(Severity.WARNING, code, source, message, Optional.empty());
  }

  /** Returns the same problem with the run that leads to it. */
  public Diagnostic withRun(Run leadingThere) {
    return new Diagnostic(severity, code, source, message, Optional.of(leadingThere));
  }

  /** Tells an error from a warning. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
