package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.input.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void importsMayFormCyclesAndDiamonds() throws IOException {
    write("lib #1/a.plant", "import \"../m.plant\" import \"./base.plant\" const A = BASE");
    write("lib #1/b.plant", "import \"../link/base.plant\" import \"b.plant\" const B = BASE + A");
    write("lib #1/base.plant", "const BASE = 2");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("lib #1"));
    Path main =
        write(
            "m.plant",
            "import \"lib #1/a.plant\" import \"lib #1/b.plant\" plant P { var x: 0..9 = B }");
    Problem problem = Texts.load(main, Map.of()).problem();
    assertEquals(4, problem.plant().variables().get(0).initialMin());
    assertEquals(main.toString(), problem.files().get(0));
    assertEquals(4, problem.files().size());
  }

  @Test
  void unsavedTextCountsAndItsErrorShowsOnTheImport() throws IOException {
    Path plant = write("m.plant", Texts.DOOR);
    write("all.plant", "import \"m.plant\"");
    Path spec = folder.resolve("s.aslk");
    Map<Path, String> texts = Map.of(spec, "import \"all.plant\"", plant, "plant P {\n on knock }");
    Texts.expectOne(
        spec, texts, "imported-error", "\"all.plant\"", "m.plant:2: 'knock' is not declared");
    InputException error = assertThrows(InputException.class, () -> Texts.load(spec, texts));
    assertEquals(plant.toString(), error.diagnostics().get(0).source().file());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void placesIgnoreTheMarkAndAnyLineEnd(String lineEnd) throws IOException {
    String text = "// Größe 🙂" + lineEnd + "plant `Tür` {" + lineEnd + "  on oops }";
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file = Files.writeString(folder.resolve("tür.plant"), "\uFEFF" + text, charset);
      assertEquals(
          new Source(file.toString(), 3, 6, text.indexOf("oops"), 4),
          Texts.diagnostics(file, Map.of()).get(0).source());
    }
  }

  @Test
  void specificationNamesTheEventsAndStatesOfAutomata() throws IOException {
    write("go.fsm", "2\n\n0 0 2\ngo 0 c o\nf-1 1 uc o\n\n1 0 1\ngo 1 c o\n".replace(' ', '\t'));
    Path spec = write("s.aslk", "import \"go.fsm\" fault `f-1` alarm A = FiniteDel(go.`1` and go)");
    Problem problem = Texts.load(spec, Map.of()).problem();
    assertEquals(
        "go.`1` and go",
        new ExprPrinter(problem.plant()).print(problem.alarms().get(0).condition()));
    assertEquals(1, problem.plant().faults().size());
    assertEquals(1, problem.view().events().size());
    Path diagnoser = write("d.plant", "import \"go.fsm\" diagnoser D { on go  alarm A = false }");
    DiagnoserProgram program =
        new Loader(Map.of()).loadDiagnoser(diagnoser, new Loaded(problem, List.of(), Inputs.NONE));
    assertEquals(problem.view().events().get(0), program.transitions().get(0).event());
  }

  @Test
  void requestsThatMakeNoSenseAreRefused() throws IOException {
    Path plant = write("m.plant", Texts.DOOR);
    Path spec = write("s.aslk", "import \"m.plant\"");
    Loader loader = new Loader(Map.of());
    List<String> none = List.of();
    for (Runnable request :
        List.<Runnable>of(
            () -> loader.load(List.of(plant, spec), none, none),
            () -> loader.load(List.of(spec), List.of("rust"), none),
            () -> loader.load(List.of(plant), none, List.of("c")),
            () -> loader.load(List.of(folder), none, none),
            () -> loader.loadDiagnoser(plant, loader.load(List.of(spec), none, none)))) {
      assertEquals(
          "usage", assertThrows(InputException.class, request::run).diagnostics().get(0).code());
    }
  }
}
