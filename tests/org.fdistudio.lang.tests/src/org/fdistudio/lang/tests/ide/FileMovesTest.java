package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.fdistudio.lang.edit.FileMoves;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FileMovesTest {
  private final Desk desk =
      new Desk()
          .with("lib/parts.plant", "import \"units.plant\" component Pump {}")
          .with("lib/units.plant", "const N = 1")
          .with("model.plant", "import \"./lib/parts.plant\" import \"gone.plant\" plant P {}")
          .with("spec.aslk", "// import \"model.plant\"\nimport /* it */ \"model.plant\"");

  /** Returns each changed file with its new imports. */
  private String after(String... moves) {
    Map<Path, Path> paths = new HashMap<>();
    for (int i = 0; i < moves.length; i += 2) {
      paths.put(Desk.path(moves[i]), Desk.path(moves[i + 1]));
    }
    return FileMoves.edits(desk.workspace(), paths).entrySet().stream()
        .map(
            file ->
                file.getKey().getFileName()
                    + ": "
                    + file.getValue().stream().map(Edit::text).toList())
        .collect(Collectors.joining(", "));
  }

  @Test
  void importersFollowAFileAndItsOwnImportsStayRight() {
    assertEquals("spec.aslk: [\"works.plant\"]", after("model.plant", "works.plant"));
    assertEquals(
        "model.plant: [\"../lib/parts.plant\"], spec.aslk: [\"a/model.plant\"]",
        after("model.plant", "a/model.plant"));
  }

  @Test
  void whatMovesTogetherIsLeftAlone() {
    assertEquals("model.plant: [\"library/parts.plant\"]", after("lib", "library"));
    assertEquals(
        "model.plant: [\"../lib/parts.plant\"]",
        after("model.plant", "a/model.plant", "spec.aslk", "a/spec.aslk"));
    assertEquals("", after("spec.aslk", "other.aslk"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNameThatNoImportCanHoldIsRefused() {
    assertThrows(InputException.class, () -> after("model.plant", "2\" pipe.plant"));
  }

  @Test
  void anAutomatonTakesTheNewNameOfItsFile(@TempDir Path folder) throws IOException {
    Path valve = Files.writeString(folder.resolve("valve.fsm"), "1\nShut 0 1\nvalve Shut\n");
    Desk user =
        new Desk()
            .with(folder.resolve("s.aslk"), "import \"valve.fsm\" assume valve.Shut or valve");
    var edits = FileMoves.edits(user.workspace(), Map.of(valve, folder.resolve("main-valve.fsm")));
    assertEquals(
        "import \"main-valve.fsm\" assume `main-valve`.Shut or valve",
        user.apply(edits.get(folder.resolve("s.aslk"))));
  }
}
