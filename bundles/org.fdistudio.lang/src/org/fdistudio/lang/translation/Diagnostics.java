package org.fdistudio.lang.translation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.lang.checks.DiagnosticList;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;

/** The errors and warnings that an editor shows for one file. */
public final class Diagnostics {
  private Diagnostics() {}

  /**
   * Returns those of a program's main file, by place. A limit is an error here, and the errors of
   * imported files show as one error on their import.
   */
  public static List<Diagnostic> of(Program program) {
    List<Diagnostic> all;
    try {
      all = Translation.of(program, Optional.empty(), Map.of()).diagnostics();
    } catch (LimitException e) {
      all = List.of(limit(e));
    }
    String file = program.main().path().toString();
    DiagnosticList shown = new DiagnosticList();
    for (Diagnostic diagnostic : all) {
      if (diagnostic.source().file().equals(file)) {
        shown.add(diagnostic);
      } else if (diagnostic.isError()) {
        shown.add(onImport(program, diagnostic));
      }
    }
    return shown.diagnostics();
  }

  /** Returns a limit as the error that an editor shows. */
  public static Diagnostic limit(LimitException e) {
    return Diagnostic.error(Codes.LIMIT, e.source(), e.getMessage());
  }

  private static Diagnostic onImport(Program program, Diagnostic error) {
    Source there = error.source();
    Source here =
        program
            .importOf(there.file())
            .map(line -> Nodes.source(line, PlantPackage.Literals.IMPORT__PATH))
            .orElseGet(() -> program.main().source(0, 0));
    String place =
        Path.of(there.file()).getFileName() + (there.line() > 0 ? ":" + there.line() : "");
    return Diagnostic.error(Codes.IMPORTED_ERROR, here, place + ": " + error.message());
  }
}
