package org.fdistudio.ui.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;

/**
 * Why some work gave no result.
 *
 * @param diagnostics what is wrong with the input, if that is the reason
 */
public record Trouble(Icon sign, String reason, List<Diagnostic> diagnostics) {
  /** Returns a place as {@code model.plant:12}, or nothing if it is none. */
  public static String place(Source source) {
    return Path.of(source.file()).getFileName() + (source.line() > 0 ? ":" + source.line() : "");
  }

  /** Returns the reason, which for a limit starts with "undecided". */
  public String message() {
    return sign == Icon.UNDECIDED ? "undecided: " + reason : reason;
  }

  /** Returns the message, after the place of the error if there is one. */
  public String located() {
    return firstError()
        .filter(error -> !error.source().file().isEmpty())
        .map(error -> place(error.source()) + ": " + message())
        .orElse(message());
  }

  /** Returns the first error in the input, if that is the reason. */
  public Optional<Diagnostic> firstError() {
    return diagnostics.stream().filter(Diagnostic::isError).findFirst();
  }

  /** Tells whether the reason is an error with some code. */
  public boolean is(String code) {
    return firstError().filter(error -> error.code().equals(code)).isPresent();
  }

  /** Puts a failure into words. One that is the tool's own fault is logged as well. */
  public static Trouble of(Throwable failure) {
    if (failure instanceof InputException input) {
      return new Trouble(Icon.FAILS, input.getMessage(), input.diagnostics());
    } else if (failure instanceof LimitException) {
      return new Trouble(Icon.UNDECIDED, failure.getMessage(), List.of());
    } else if (failure instanceof OutOfMemoryError) {
      return new Trouble(Icon.UNDECIDED, "out of memory", List.of());
    } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
      return new Trouble(Icon.FAILS, failure.getMessage(), List.of());
    }
    ILog.of(Trouble.class).error("Background work failed", failure);
    return new Trouble(Icon.FAILS, "FDI Studio itself failed: " + failure, List.of());
  }
}
