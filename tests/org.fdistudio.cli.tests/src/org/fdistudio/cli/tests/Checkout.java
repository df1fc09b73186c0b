package org.fdistudio.cli.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the project. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("fdi.root"));
  static final Path EXAMPLES = ROOT.resolve("examples");
  static final Path CASES = ROOT.resolve("tests/cases");
  static final Path COMPATIBILITY = ROOT.resolve("tests/compatibility");

  private Checkout() {}

  /** Returns the files below a folder whose names end in some text, in order. */
  static List<Path> find(Path folder, String ending) {
    try (Stream<Path> below = Files.walk(folder)) {
      return below
          .filter(f -> Files.isRegularFile(f) && f.toString().endsWith(ending))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies what is in one folder into another. */
  static void copy(Path from, Path to) throws IOException {
    for (Path file : find(from, "")) {
      Path copy = to.resolve(from.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }
}
