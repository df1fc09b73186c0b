package org.fdistudio.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.lang.ide.Revalidation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RevalidationTest {
  private final Revalidation queue = new Revalidation();
  private final Desk desk =
      new Desk()
          .with("lib/parts.plant", "component Pump { observable go  on go }")
          .with("model.plant", "import \"lib/parts.plant\" plant P { instance p = Pump }")
          .with("spec.aslk", "import \"model.plant\" alarm A = FiniteDel(p.go)")
          .with("waiting.aslk", "import \"later.plant\"");

  /** Empties the queue, and returns each file's name, with a mark if it has problems. */
  private List<String> drain() {
    List<String> seen = new ArrayList<>();
    for (Optional<Path> next = queue.next(); next.isPresent(); next = queue.next()) {
      boolean clean = queue.validate(desk.workspace(), next.get()).isEmpty();
      seen.add(next.get().getFileName() + (clean ? "" : "!"));
    }
    return seen;
  }

  @BeforeEach
  void validateAll() {
    queue.add(desk.workspace().models());
    assertEquals(List.of("parts.plant", "model.plant", "spec.aslk", "waiting.aslk!"), drain());
  }

  @Test
  void anEditReachesTheImportersOfImporters() {
    desk.with("lib/parts.plant", "component Pump { observable run  on run }");
    queue.changed(Desk.path("lib/parts.plant"));
    assertEquals(List.of("parts.plant", "model.plant", "spec.aslk!"), drain());
  }

  @Test
  void aNewFileReachesThoseThatMissedIt() {
    desk.with("later.plant", "plant Q { observable a  on a }");
    queue.changed(Desk.path("later.plant"));
    assertEquals(List.of("later.plant", "waiting.aslk"), drain());
  }

  @Test
  void aFolderStandsForItsFiles() {
    queue.changed(Desk.path("lib"));
    assertEquals(List.of("parts.plant", "model.plant", "spec.aslk"), drain());
    queue.changed(Desk.path("log.csv"));
    assertEquals(List.of(), drain());
  }
}
