package org.fdistudio.model;

import java.util.List;

/** The input is wrong, and the diagnostics say where and why. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  /** Takes at least one error, and any warnings found beside it. */
  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow().message());
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Reports one error. */
  public InputException(String code, Source source, String message) {
    this(List.of(Diagnostic.error(code, source, message)));
  }

  /** Returns the errors and warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
