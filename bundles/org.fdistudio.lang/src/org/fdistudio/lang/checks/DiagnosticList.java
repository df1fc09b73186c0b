package org.fdistudio.lang.checks;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Source;

/** Collects errors and warnings, one of a kind for each place. */
public final class DiagnosticList {
  /** More errors than this help nobody, and each may cost a search for a near name. */
  private static final int MOST_ERRORS = 100;

  private record Key(String code, Source source) {}

  private final Map<Key, Diagnostic> found = new LinkedHashMap<>();
  private int errors;

  /** Adds a diagnostic, unless its place has one with the same code. */
  public void add(Diagnostic diagnostic) {
    if (!isFull()
        && found.putIfAbsent(new Key(diagnostic.code(), diagnostic.source()), diagnostic) == null
        && diagnostic.isError()) {
      errors++;
    }
  }

  /** Adds an error about a whole element. */
  public void error(String code, EObject place, String message) {
    error(code, Nodes.source(place), message);
  }

  /** Adds an error. */
  public void error(String code, Source place, String message) {
    add(Diagnostic.error(code, place, message));
  }

  /** Adds a warning. */
  public void warning(String code, Source place, String message) {
    add(Diagnostic.warning(code, place, message));
  }

  /** Tells whether there is an error. */
  public boolean hasErrors() {
    return errors > 0;
  }

  /** Tells whether further errors would be dropped. */
  public boolean isFull() {
    return errors >= MOST_ERRORS;
  }

  /** Returns the errors and then the warnings, each by file and place. */
  public List<Diagnostic> diagnostics() {
    return found.values().stream()
        .sorted(
            Comparator.comparing(Diagnostic::severity)
                .thenComparing(diagnostic -> diagnostic.source().file())
                .thenComparingInt(diagnostic -> diagnostic.source().line())
                .thenComparingInt(diagnostic -> diagnostic.source().column()))
        .toList();
  }
}
