package org.fdistudio.cli.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The frozen programs. {@link CorpusTest} holds the frozen models to their frozen JSON. */
class CompatibilityTest {
  private static final Path FIRST_RELEASE = Checkout.COMPATIBILITY.resolve("0.1");
  private static final Path SECOND_RELEASE = Checkout.COMPATIBILITY.resolve("0.2");

  @TempDir Path folder;

  @Test
  void aProgramWrittenAgainstTheFirstHeaderStillWorks() throws Exception {
    Answer.of(FIRST_RELEASE, "synthesize", "spec.aslk", "-o", folder.resolve("pump.c").toString())
        .exits(0);
    runInC(FIRST_RELEASE, "pump.c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "tracker"})
  void programsThatUseRulesRestartsAndCalibrationsStillWork(String form) throws Exception {
    for (String file : new String[] {"bath.c", "Bath.java"}) {
      String out = folder.resolve(file).toString();
      Answer.of(
              SECOND_RELEASE, "synthesize", "recovery.aslk", "--resync", "--form", form, "-o", out)
          .exits(0);
    }
    runInC(SECOND_RELEASE, "bath.c");
    Path jdk = Path.of(System.getProperty("java.home"), "bin");
    String user = SECOND_RELEASE.resolve("User.java").toString();
    run(jdk.resolve("javac").toString(), "-d", ".", user, "Bath.java");
    run(jdk.resolve("java").toString(), "-cp", ".", "User");
  }

  private void runInC(Path release, String generated) throws Exception {
    String user = release.resolve("user.c").toString();
    run(
        "cc",
        "-std=c99",
        "-pedantic",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-I.",
        user,
        generated,
        "-o",
        "user");
    run(folder.resolve("user").toString());
  }

  private void run(String... command) throws Exception {
    FdiProcess.run(new ProcessBuilder(command).directory(folder.toFile())).exits(0);
  }
}
