package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdistudio.codegen.FileText;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.words.Phrases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
  private static final String MARKED = "// " + Phrases.GENERATED + "\n";

  @TempDir Path folder;
  private final OutputFiles output = new OutputFiles(List.of(), false, () -> false);

  private static String refusal(Executable writing) {
    return assertThrows(InputException.class, writing).diagnostics().get(0).code();
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void aHandWrittenFileIsKeptUnlessForced() throws IOException {
    Path file = Files.writeString(folder.resolve("d.plant"), "// Not " + Phrases.GENERATED);
    assertEquals(
        OutputFiles.NOT_GENERATED, refusal(() -> output.write(file, out -> out.write("new"))));
    assertEquals("// Not " + Phrases.GENERATED, Files.readString(file));
    new OutputFiles(List.of(), true, () -> false).write(file, out -> out.write("é"));
    assertEquals("é", Files.readString(file));
  }

  @Test
  void aCopyOfAGeneratedFileIsKnownByItsMark() throws IOException {
    Path file = Files.writeString(folder.resolve("d.plant"), MARKED + "old");
    output.write(file, out -> out.write(MARKED + "new"));
    assertEquals(MARKED + "new", Files.readString(file));
  }

  @Test
  void aFileWithNoMarkIsReplacedOnlyWhileItIsAsItWasWritten() throws IOException {
    Path file = folder.resolve("new").resolve("verdicts.csv");
    output.write(file, out -> out.write("first"));
    if (hasExtendedAttributes()) {
      output.writeBytes(file, new byte[] {'2'});
      assertEquals("2", Files.readString(file));
    }
    Files.writeString(file, "3");
    assertEquals(OutputFiles.NOT_GENERATED, refusal(() -> output.check(file)));
  }

  private boolean hasExtendedAttributes() {
    try {
      Files.setAttribute(folder, "user:probe", new byte[1]);
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  @Test
  void anInputIsNeverReplacedEvenByAnotherName() throws IOException {
    Path input = Files.writeString(folder.resolve("model.plant"), MARKED);
    Path link = Files.createSymbolicLink(folder.resolve("link.plant"), input);
    OutputFiles forced = new OutputFiles(List.of(input.toString()), true, () -> false);
    assertEquals("output-is-input", refusal(() -> forced.write(link, out -> out.write("new"))));
    assertEquals("unwritable", refusal(() -> forced.check(folder)));
    assertEquals(
        "unwritable", refusal(() -> forced.write(input.resolve("below"), out -> out.write("new"))));
  }

  @Test
  void aFailureInOneFileOfAPairLeavesBothWhole() throws IOException {
    Path source = Files.writeString(folder.resolve("d.c"), MARKED);
    Path header = Files.writeString(folder.resolve("d.h"), MARKED);
    FileText failing =
        out -> {
          out.write("x".repeat(200_000));
          // This is what a kill would leave.
          assertEquals(
              List.of(MARKED, MARKED), List.of(Files.readString(source), Files.readString(header)));
          throw new IOException("No space left on device");
        };
    InputException error =
        assertThrows(
            InputException.class,
            () -> output.write(Map.of(source, out -> out.write("new"), header, failing)));
    assertTrue(error.getMessage().contains("No space left"));
    assertEquals(MARKED, Files.readString(source));
    assertEquals(List.of("d.c", "d.h"), names());
  }

  @Test
  void cancellingStopsEndlessWritingAndLeavesTheEarlierFile() throws IOException {
    Path file = Files.writeString(folder.resolve("d.plant"), MARKED);
    int[] polls = {0};
    FileText endless =
        out -> {
          while (true) {
            out.write("state S\n");
          }
        };
    LimitException stop =
        assertThrows(
            LimitException.class,
            () -> new OutputFiles(List.of(), false, () -> ++polls[0] > 3).write(file, endless));
    assertEquals(LimitException.Kind.CANCELLED, stop.kind());
    assertEquals(MARKED, Files.readString(file));
    assertEquals(List.of("d.plant"), names());
  }

  @Test
  void linksAndPermissionsStay() throws IOException {
    Path file = Files.writeString(folder.resolve("d.plant"), MARKED);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.plant"), file);
    output.write(link, out -> out.write("new"));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }
}
