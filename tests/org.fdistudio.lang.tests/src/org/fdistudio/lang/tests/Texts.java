package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;

/** Loads models from strings. No file is written. */
final class Texts {
  static final Path FOLDER = Path.of("no such folder").toAbsolutePath();
  static final Path PLANT = FOLDER.resolve("m.plant");
  static final Path SPEC = FOLDER.resolve("s.aslk");
  static final Path DIAGNOSER = FOLDER.resolve("d.plant");

  static final String DOOR =
      """
      const N = 2
      enum Level { Low, High }
      component Hinge(event turn, load: int) {
        var wear: 0..N = 0
        def worn = wear == N
        on turn do wear := min(N, wear + load)
      }
      plant Door {
        observable knock, creak
        hidden tick
        fault rust
        var level: Level = Low
        sensor stiff = Rusty
        instance hinge = Hinge(tick, 1)
        initial state Oiled { on knock  on rust -> Rusty }
        state Rusty { on creak }
      }
      """;

  private Texts() {}

  static Loaded load(Path file, Map<Path, String> texts) {
    return new Loader(texts).load(List.of(file), List.of(), List.of());
  }

  static Problem plant(String text) {
    return load(PLANT, Map.of(PLANT, text)).problem();
  }

  /** Loads some lines of a specification of the door. */
  static Problem specification(String lines) {
    return load(SPEC, overDoor(SPEC, lines)).problem();
  }

  static Map<Path, String> overDoor(Path file, String lines) {
    return Map.of(PLANT, DOOR, file, "import \"m.plant\"\n" + lines);
  }

  static List<Diagnostic> diagnostics(Path file, Map<Path, String> texts) {
    return new Loader(texts).diagnostics(file);
  }

  /** Returns the characters that a place marks. */
  static String marked(Source source, Map<Path, String> texts) {
    return texts
        .get(Path.of(source.file()))
        .substring(source.offset(), source.offset() + source.length());
  }

  /** Checks that there is one diagnostic, and its code, its place and a part of its message. */
  static void expectOne(
      Path file, Map<Path, String> texts, String code, String marked, String message) {
    List<Diagnostic> found = diagnostics(file, texts);
    assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found::toString);
    assertEquals(marked, marked(found.get(0).source(), texts), found::toString);
    assertTrue(found.get(0).message().contains(message), found.get(0).message());
  }
}
