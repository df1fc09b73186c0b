package org.fdistudio.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: the start script, pipes, the heap and the locale. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModels() throws IOException {
    Models.write(folder, "door.plant", Models.DOOR);
  }

  @Test
  void standardInputIsAnsweredLineByLine() throws Exception {
    Process process = FdiProcess.in(folder, "run", "door.plant", "-", "--json").start();
    try (Writer in = process.outputWriter(UTF_8);
        BufferedReader out = process.inputReader(UTF_8)) {
      in.append("event,stiff\nknock,false\n").flush();
      assertEquals("{\"steps\":[", out.readLine());
      assertEquals("{\"line\":2,\"alarms\":{\"rust\":\"no\"}}", out.readLine());
      in.append("_,true\n").flush();
      assertEquals(",{\"line\":3,\"alarms\":{\"rust\":\"yes\"}}", out.readLine());
      in.append("knock,true\n").flush();
      assertTrue(out.readLine().startsWith("],\"unexpectedAt\":2,"));
      assertEquals(1, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    Models.write(folder, "long.csv", "event,stiff\n" + "knock,false\n".repeat(50_000));
    Process process = FdiProcess.in(folder, "run", "door.plant", "long.csv", "--quiet").start();
    try {
      process.getInputStream().close();
      assertEquals("", new String(process.getErrorStream().readAllBytes(), UTF_8));
      assertEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void runningOutOfMemoryIsALimit() throws Exception {
    Models.write(folder, "endless.plant", Models.ENDLESS);
    ProcessBuilder command =
        FdiProcess.in(folder, "synthesize", "endless.plant", "-o", "out.plant", "--memory", "48M");
    Answer answer = FdiProcess.run(command).exits(3).complains("memory");
    assertFalse(answer.err().contains("\tat "), answer::err);
    assertFalse(Files.exists(folder.resolve("out.plant")));
  }

  @Test
  void anArrayThatCannotFitIsRefusedAtItsLine() throws Exception {
    Models.write(folder, "wide.plant", "plant P {\n  hidden e[i in 1..900000]\n}\n");
    FdiProcess.run(FdiProcess.in(folder, "stats", "wide.plant", "--memory", "64M"))
        .exits(3)
        .complains("wide.plant:2:")
        .complains("too large to be written out");
  }

  @Test
  void aModelThatExpandsPastTheMemoryIsRefusedAtItsLine() throws Exception {
    String arrays = "MODULE main VAR a : array 1..9999 of 0..9;\n" + "INVAR a = a ".repeat(999);
    Models.write(folder, "wide.smv", arrays);
    FdiProcess.run(FdiProcess.in(folder, "stats", "wide.smv", "--memory", "48M"))
        .exits(3)
        .complains("wide.smv:2:")
        .complains("memory limit");
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    Models.write(
        folder,
        "spec.aslk",
        "import \"door.plant\"\nalarm `İğne` \"Übergröße\" = FiniteDel(rust)\n");
    // Through a script, since this process's own locale may not be able to pass the name.
    Models.write(
        folder,
        "run.sh",
        "cp spec.aslk é.aslk; \"$1\" check é.aslk --alarm İğne --engine EXPLICIT -q; rm é.aslk");
    ProcessBuilder command = FdiProcess.in(folder);
    command.command("sh", "run.sh", command.command().get(0));
    command.environment().put("LC_ALL", "C");
    command
        .environment()
        .put("FDI_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9");
    Answer answer = FdiProcess.run(command).prints("İğne").prints("Übergröße");
    assertEquals(Answer.of(folder, "check", "spec.aslk"), answer);
  }

  @Test
  void theScriptSaysWhatIsMissing() throws Exception {
    ProcessBuilder noJava = FdiProcess.in(folder, "--version");
    noJava.environment().put("JAVA_HOME", folder.toString());
    FdiProcess.run(noJava).exits(4).complains("install Java 17");
    FdiProcess.run(FdiProcess.in(folder, "ide", "nowhere")).exits(2).complains("not a folder");
    FdiProcess.run(FdiProcess.in(folder, "stats", "door.plant", "--memory=1M"))
        .exits(2)
        .complains("32M");
  }
}
