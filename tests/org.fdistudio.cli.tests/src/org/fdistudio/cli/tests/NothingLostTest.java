package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fdistudio.cli.Main;
import org.fdistudio.cli.session.ProcessContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest {
  private static final String MINE = "// My own work.\n";

  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder, "door.plant", Models.DOOR);
    Models.write(folder, "endless.plant", Models.ENDLESS);
    Models.write(folder, "door.aslk", "import \"door.plant\"\nalarm Rust = FiniteDel(rust)\n");
    Models.write(folder, "log.csv", "event,stiff\nknock,false\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "synthesize door.aslk -o door.plant",
        "run door.aslk log.csv -o log.csv",
        "synthesize door.aslk -o link.plant"
      })
  void anInputIsNeverReplaced(String command) throws IOException {
    Files.createSymbolicLink(folder.resolve("link.plant"), folder.resolve("door.plant"));
    Map<Path, String> before = contents();
    Answer.of(folder, (command + " --force").split(" ", -1))
        .exits(2)
        .complains("one of the inputs");
    assertEquals(before, contents());
  }

  @ParameterizedTest
  @CsvSource({
    "synthesize door.aslk -o out.plant, out.plant",
    "synthesize door.aslk -o out.c, out.h",
    "draw door.aslk -o out.svg, out.svg",
    "report door.aslk -o out.html, out.html",
    "run door.aslk log.csv -o out.csv, out.csv"
  })
  void aHandwrittenFileIsReplacedOnlyByForce(String command, String file) throws IOException {
    Models.write(folder, file, MINE);
    Map<Path, String> before = contents();
    Answer.of(folder, command.split(" ", -1)).exits(2).complains("--force");
    assertEquals(before, contents());
    Answer.of(folder, (command + " --force").split(" ", -1)).exits(0);
    assertNotEquals(MINE, Files.readString(folder.resolve(file)));
  }

  @Test
  void aFormattedFileIsStillHandwritten() throws IOException {
    Models.write(folder, "mine.plant", "plant   Mine {   observable a\n on a }");
    Answer.of(folder, "format", "--check", "mine.plant").exits(1).prints("Would format mine.plant");
    Answer.of(folder, "format", "mine.plant").exits(0).prints("Formatted mine.plant");
    Answer.of(folder, "format", "--check", "mine.plant").exits(0);
    Answer.of(folder, "synthesize", "door.aslk", "-o", "mine.plant").exits(2);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,false",
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true"
  })
  void formattingKeepsTheEncodingTheMarkAndTheLineEnds(Charset charset, boolean marked)
      throws IOException {
    String text = (marked ? "\uFEFF" : "") + "// Überdruck, 5 €\r\nplant Mine {}\r\n";
    Path file =
        Files.write(folder.resolve("mine.plant"), text.replace("Mine", "  Mine").getBytes(charset));
    Answer.of(folder, "format", "mine.plant").exits(0).prints("Formatted mine.plant");
    assertArrayEquals(text.getBytes(charset), Files.readAllBytes(file));
  }

  @Test
  void formattingRefusesAFileWhoseBytesItCouldNotWriteBack() throws IOException {
    byte[] bytes = "// こんにちは。\nplant   Mine {}\n".getBytes(Charset.forName("Shift_JIS"));
    Path file = Files.write(folder.resolve("mine.plant"), bytes);
    Answer.of(folder, "format", "mine.plant").exits(2).complains("save it as UTF-8");
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @Test
  void aTimeoutLeavesTheEarlierDiagnoserWhole() throws IOException {
    Answer.of(folder, "synthesize", "door.aslk", "-o", "out.plant").exits(0);
    Map<Path, String> before = contents();
    Answer answer =
        Answer.of(
            folder, "synthesize", "endless.plant", "-o", "out.plant", "--timeout", "0.5", "--json");
    answer.exits(3).complains("the time limit of 0.5 s was reached");
    assertEquals("time", answer.json().getAsJsonObject("stopped").get("limit").getAsString());
    assertEquals(before, contents());
  }

  @Test
  void aBadRowLeavesTheEarlierCsvWhole() throws IOException {
    Answer.of(folder, "run", "door.aslk", "log.csv", "-o", "out.csv").exits(0);
    Models.write(folder, "log.csv", "event,stiff\nknock,false\nknock,maybe\n");
    Map<Path, String> before = contents();
    Answer.of(folder, "run", "door.aslk", "log.csv", "-o", "out.csv", "--force").exits(2);
    assertEquals(before, contents());
  }

  @Test
  void aKillWhileWritingLeavesTheEarlierFileWhole() throws Exception {
    Models.write(folder, "out.csv", MINE);
    Process process =
        FdiProcess.in(folder, "run", "door.aslk", "-", "-o", "out.csv", "--force", "--csv").start();
    try {
      process
          .getOutputStream()
          .write("event,stiff\nknock,false\n".getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      assertEquals(
          List.of("event,stiff,Rust", "knock,false,no"),
          process.inputReader().lines().limit(2).toList());
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertEquals(MINE, Files.readString(folder.resolve("out.csv")));
  }

  @Test
  void anOutputThatCannotBeWrittenIsAnError() {
    var full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    var err = new ByteArrayOutputStream();
    assertEquals(
        2,
        Main.run(
            ProcessContext.of(InputStream.nullInputStream(), full, err, folder),
            "check",
            "door.aslk"));
    assertTrue(err.toString(StandardCharsets.UTF_8).contains("cannot be written: No space left"));
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    for (Path file : Checkout.find(folder, "")) {
      contents.put(file, Files.readString(file));
    }
    return contents;
  }
}
