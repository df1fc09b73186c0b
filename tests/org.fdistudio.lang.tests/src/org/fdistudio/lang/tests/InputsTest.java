package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.Loaded;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.input.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loading records the hash of what it read, and the imports that give the plant. */
class InputsTest {
  private static final String MODULE =
      "<Module xmlns='http://waters.sourceforge.net/xsd/module' Name='m'><ComponentList>%s</ComponentList></Module>";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static InputFile onDisk(Path file) throws IOException {
    return InputFile.of(file.toString(), Files.readAllBytes(file));
  }

  @Test
  void theHashesAreThoseOfSha256sum() throws IOException {
    Inputs inputs = Texts.load(write("m.plant", "plant P {}"), Map.of()).inputs();
    assertEquals(
        "cf7aab0f0f15b94cacf416ca4f5ce4a21bc4e2c3b29a867db50af9e464701e74",
        inputs.files().get(0).sha256());
    assertEquals(
        "123b3581ab8fea90bba3213474e985e1efc7188266d6e7bc455176051ef91e21", inputs.sha256());
  }

  @Test
  void aSavedFileIsHashedByItsBytesAndAnUnsavedOneByItsText() throws IOException {
    Path plant = folder.resolve("m.plant");
    Files.writeString(plant, "\uFEFFplant P {} // é\r\n", StandardCharsets.UTF_16LE);
    Path specification = write("s.aslk", "not what the editor has");
    String text = "import \"m.plant\" // é";
    Loaded loaded = Texts.load(specification, Map.of(specification, text));
    List<InputFile> expected =
        List.of(
            new InputFile(specification.toString(), onDisk(write("s.aslk", text)).sha256(), true),
            onDisk(plant));
    Files.delete(plant);
    assertEquals(expected, loaded.inputs().files());
    assertEquals(
        List.of(new Inputs.Import(plant.toString(), List.of())), loaded.inputs().imports());
  }

  @Test
  void automataAndTheModulesThatTheyInstantiateAreHashedWhole() throws IOException {
    Path fsm = write("a.fsm", "\uFEFF1\n\ns\t0\t1\ne\ts\tc\to\n" + "\n".repeat(200_000));
    Path gen =
        write(
            "b.gen",
            "<Generator> b <Alphabet> e </Alphabet> <States> s </States> <TransRel> s e s </TransRel>"
                + " <InitStates> s </InitStates> <MarkedStates/> </Generator>");
    Path inner =
        write(
            "inner.wmod",
            MODULE.formatted(
                "<SimpleComponent Kind='PLANT' Name='c'><Graph><NodeList><SimpleNode Name='s' Initial='true'/></NodeList></Graph></SimpleComponent>"));
    Path outer = write("outer.wmod", MODULE.formatted("<Instance Name='i' ModuleName='inner'/>"));
    Path specification =
        write("s.aslk", "import \"a.fsm\" import \"b.gen\" import \"outer.wmod\" (PLANT)");
    Inputs inputs = Texts.load(specification, Map.of()).inputs();
    assertEquals(
        List.of(onDisk(specification), onDisk(fsm), onDisk(gen), onDisk(outer), onDisk(inner)),
        inputs.files());
    assertEquals(
        List.of(
            new Inputs.Import(fsm.toString(), List.of()),
            new Inputs.Import(gen.toString(), List.of()),
            new Inputs.Import(outer.toString(), List.of("PLANT"))),
        inputs.imports());
  }
}
