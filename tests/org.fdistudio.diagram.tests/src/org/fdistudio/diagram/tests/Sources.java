package org.fdistudio.diagram.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Problem;

/** Loads the checkout's models, and models given as text. */
final class Sources {
  static final Path ROOT = Path.of(System.getProperty("fdi.root")).toAbsolutePath().normalize();
  static final Path PLANT = ROOT.resolve("unsaved.plant");

  private Sources() {}

  static Problem file(String path) {
    return new Loader(Map.of()).load(List.of(ROOT.resolve(path)), List.of(), List.of()).problem();
  }

  static Problem plant(String text) {
    return new Loader(Map.of(PLANT, text)).load(List.of(PLANT), List.of(), List.of()).problem();
  }

  static Problem specification(String plant, String text) {
    Path file = ROOT.resolve("unsaved.aslk");
    return new Loader(Map.of(PLANT, plant, file, "import \"unsaved.plant\"\n" + text))
        .load(List.of(file), List.of(), List.of())
        .problem();
  }

  /** Returns a text for each number below a count, with the number for "#" and the next for "@". */
  static String repeat(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                text.replace("#", Integer.toString(i))
                    .replace("@", Integer.toString((i + 1) % count)))
        .collect(Collectors.joining("\n"));
  }
}
