package org.fdistudio.cli.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The frozen C program. {@link CorpusTest} holds the frozen models to their frozen JSON. */
class CompatibilityTest {
  private static final Path FIRST_RELEASE = Checkout.COMPATIBILITY.resolve("0.1");

  @TempDir Path folder;

  @Test
  void aProgramWrittenAgainstTheFirstHeaderStillWorks() throws Exception {
    Answer.of(FIRST_RELEASE, "synthesize", "spec.aslk", "-o", folder.resolve("pump.c").toString())
        .exits(0);
    String user = FIRST_RELEASE.resolve("user.c").toString();
    run(
        "cc",
        "-std=c99",
        "-pedantic",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-I.",
        user,
        "pump.c",
        "-o",
        "user");
    run(folder.resolve("user").toString());
  }

  private void run(String... command) throws Exception {
    FdiProcess.run(new ProcessBuilder(command).directory(folder.toFile())).exits(0);
  }
}
