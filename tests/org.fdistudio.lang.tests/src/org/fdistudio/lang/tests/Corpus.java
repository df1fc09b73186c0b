package org.fdistudio.lang.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.formats.FileKind;

/** The models of the examples and the cases. */
final class Corpus {
  static final Path ROOT = Path.of(System.getProperty("fdi.root")).toAbsolutePath().normalize();

  private Corpus() {}

  /** Returns every plant and specification that has no error. */
  static List<Path> models() throws IOException {
    List<Path> models = new ArrayList<>();
    for (String folder : List.of("examples", "tests/cases")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
        files
            .filter(file -> FileKind.PLANT.matches(file) || FileKind.SPECIFICATION.matches(file))
            .filter(file -> !file.getParent().endsWith("bad-input"))
            .sorted()
            .forEach(models::add);
      }
    }
    return models;
  }
}
