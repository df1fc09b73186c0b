package org.fdistudio.engine.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;

/** A plant and a specification that imports it as {@code model.plant}; no file is on disk. */
public record Texts(String plant, String specification) {
  private static final Path FOLDER = Path.of("unsaved").toAbsolutePath();
  private static final Path SPECIFICATION = FOLDER.resolve("spec.aslk");
  private static final Path DIAGNOSER = FOLDER.resolve("diagnoser.plant");
  private static final String IMPORT = "import \"model.plant\"\n";

  /** Adds the import to a specification. */
  public static Texts of(String plant, String declarations) {
    return new Texts(plant, IMPORT + declarations);
  }

  /** A problem, and a diagnoser that is bound to it. */
  public record Diagnosed(Problem problem, DiagnoserProgram diagnoser) {}

  /** Loads the problem. */
  public Problem load() {
    return loader("").load(List.of(SPECIFICATION), List.of(), List.of()).problem();
  }

  /** Loads the problem and a diagnoser, which is given without its import. */
  public Diagnosed loadWith(String diagnoser) {
    Loader loader = loader(diagnoser);
    var loaded = loader.load(List.of(SPECIFICATION), List.of(), List.of());
    return new Diagnosed(loaded.problem(), loader.loadDiagnoser(DIAGNOSER, loaded));
  }

  private Loader loader(String diagnoser) {
    return new Loader(
        Map.of(
            FOLDER.resolve("model.plant"),
            plant,
            SPECIFICATION,
            specification,
            DIAGNOSER,
            IMPORT + diagnoser));
  }

  @Override
  public String toString() {
    return plant + "\n" + specification;
  }
}
