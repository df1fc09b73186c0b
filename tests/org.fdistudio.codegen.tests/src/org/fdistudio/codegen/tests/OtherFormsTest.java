package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Diagnoser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class OtherFormsTest {
  private static final String AWKWARD = "tests/cases/awkward-names/spec.aslk";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.fdistudio.codegen.tests.Diagnosers#specifications")
  void theAutomatonAndTheGraphHaveTheDiagnosersSize(String specification) throws Exception {
    Diagnoser diagnoser = Diagnosers.of(specification).diagnoser();
    Plant plant =
        Diagnosers.load(Diagnosers.write(diagnoser, folder.resolve("d.fsm"))).problem().plant();
    EdgeTable table = plant.instances().get(1).table().orElseThrow();
    assertEquals(
        List.of(diagnoser.states(), diagnoser.transitions()),
        List.of(table.states(), table.size()));
    assertEquals(diagnoser.observations().size(), plant.events().size());
    Diagnosers.write(diagnoser, folder.resolve("d.dot"));
    // Graphviz's counter parses as dot does, and spares the layout of the large ones.
    String count = Diagnosers.run(0, folder, "", List.of("gc", "-n", "d.dot"));
    assertEquals((diagnoser.states() + 1) + " diagnoser (d.dot)", count.strip());
  }

  @ParameterizedTest
  @CsvSource({"d.plant, 0, 0", "d.plant, 1, 1", "d.c, 1, 0"})
  void aModelThatCannotBeLoadedAgainGetsAWarning(String name, int excess, int warnings)
      throws Exception {
    try (var file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(Limits.MODEL_BYTES + excess);
    }
    assertEquals(
        warnings, DiagnoserFiles.warnings(folder.resolve(name), DiagnoserFiles.Extras.NONE).size());
  }

  @Test
  void graphvizDrawsNamesAsText() throws Exception {
    Path file =
        Diagnosers.save(
            folder,
            "plant P { observable `\"\\N &lt; <b>`  on `\"\\N &lt; <b>` }",
            "alarm `" + "é".repeat(9_000) + "` = FiniteDel(true)");
    Diagnosers.write(Diagnosers.of(file).diagnoser(), folder.resolve("d.dot"));
    assertTrue(
        Diagnosers.run(0, folder, "", List.of("dot", "-Tsvg", "d.dot"))
            .contains(">`&quot;\\N &amp;lt; &lt;b&gt;`<"));
  }

  @ParameterizedTest
  @EnumSource(DiagnoserFiles.Form.class)
  void everyFormIsTheSameEachTimeAndACopyIsKnownAsGenerated(DiagnoserFiles.Form form)
      throws IOException {
    Diagnoser diagnoser = Diagnosers.of(AWKWARD).diagnoser();
    Path file = folder.resolve("d" + form.ending());
    String first = Files.readString(Diagnosers.write(diagnoser, file));
    Files.delete(file);
    if (form != DiagnoserFiles.Form.FSM) {
      Files.writeString(file, first);
    }
    assertEquals(first, Files.readString(Diagnosers.write(diagnoser, file)));
  }

  @Test
  void anUnknownEndingIsRefused() {
    assertTrue(
        assertThrows(InputException.class, () -> DiagnoserFiles.Form.of(Path.of("d.py")))
            .getMessage()
            .contains(".smv"));
  }
}
