package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.fdistudio.lang.Loader;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Folders;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;

/** Some unsaved files, with a caret at the {@code |} in the last one. */
final class Desk {
  static final String PLANT =
      """
      // The most that the tank holds.
      const CAPACITY = 2 * 3
      enum Level { Low, High }
      enum Speed { Slow, Fast, Off }
      enum Power { Off, Full }

      component Tank(event tick, filling: bool) {
        fault leak // a crack in the wall
        var volume: 0..CAPACITY = 0
        sensor level = if volume > 3 then High else Low
        initial state Sound { on leak -> Leaking }
        state Leaking
        on tick when filling do volume := min(CAPACITY, volume + 1)
      }

      plant Works {
        hidden tick
        observable start
        var speed: Speed = Slow
        on start do speed := Fast
        instance tank = Tank(tick, speed == Fast)
      }
      """;

  private static final Path FOLDER = Path.of("no such folder").toAbsolutePath();

  private final Map<Path, String> texts = new TreeMap<>();
  private Path file;
  private int caret;

  /** Returns the usual plant, with a part of it replaced. */
  static Desk plant(String part, String replacement) {
    assertTrue(PLANT.contains(part), part);
    return new Desk().with("model.plant", PLANT.replaceFirst(Pattern.quote(part), replacement));
  }

  /** Returns a specification of the usual plant. */
  static Desk specification(String text) {
    return new Desk()
        .with("model.plant", PLANT)
        .with("spec.aslk", "import \"model.plant\"\n" + text);
  }

  static Path path(String name) {
    return FOLDER.resolve(name);
  }

  /** Returns the plants and specifications of the examples. */
  static List<Path> examples() {
    return Folders.below(example(""));
  }

  static Path example(String name) {
    return Path.of(System.getProperty("fdi.root"), "examples", name).toAbsolutePath().normalize();
  }

  Desk with(String name, String text) {
    return with(path(name), text);
  }

  Desk with(Path path, String text) {
    file = path;
    caret = text.indexOf('|');
    texts.put(file, text.replace("|", ""));
    return this;
  }

  int caret() {
    return caret;
  }

  Workspace workspace() {
    return new Workspace(texts, texts::keySet);
  }

  Document document() {
    return workspace().document(file);
  }

  List<String> problems() {
    return workspace().diagnostics(file).stream().map(Diagnostic::message).toList();
  }

  /** Edits the last file, and returns its text. */
  String apply(List<Edit> edits) {
    return texts.compute(file, (path, text) -> Edit.apply(text, edits));
  }

  Problem load() {
    return new Loader(texts).load(List.of(file), List.of(), List.of()).problem();
  }
}
