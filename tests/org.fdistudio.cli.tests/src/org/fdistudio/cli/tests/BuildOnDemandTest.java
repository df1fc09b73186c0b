package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./fdi} in a checkout whose Maven is a script that counts its calls. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BuildOnDemandTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>builds
      if grep -q broken bundles/org.fdistudio.model/Source; then echo '[ERROR] it is broken'; exit 1; fi
      sleep 1
      mkdir -p bundles/org.fdistudio.cli/target
      cp "$BUILT_JAR" bundles/org.fdistudio.cli/target/fdi.jar
      """;

  @TempDir Path scratch;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = scratch.resolve("my checkout");
    Checkout.copy(Checkout.ROOT.resolve("releng/launcher"), checkout.resolve("releng/launcher"));
    Files.copy(
        Checkout.ROOT.resolve("fdi"), checkout.resolve("fdi"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(scratch.resolve("link"), checkout.resolve("fdi"));
    for (String bundle :
        List.of(
            "model", "engine", "formats", "lang", "diagram", "words", "codegen", "report", "tasks",
            "cli", "ui")) {
      Files.createDirectories(checkout.resolve("bundles/org.fdistudio." + bundle));
    }
    for (String input : List.of("pom.xml", ".mvn", "targetplatform")) {
      Files.createFile(checkout.resolve(input));
    }
    source = Files.writeString(checkout.resolve("bundles/org.fdistudio.model/Source"), "first");
    assertTrue(Files.writeString(checkout.resolve("mvnw"), MAVEN).toFile().setExecutable(true));
  }

  @Test
  void twoFirstRunsBuildOnceAndOnlyAChangeThatMattersBuildsAgain() throws Exception {
    Process other = fdi().start();
    FdiProcess.run(fdi()).exits(0).prints("FDI Studio");
    assertEquals(0, other.waitFor());
    assertEquals(1, builds());

    Files.writeString(checkout.resolve("bundles/org.fdistudio.ui/Source"), "not in the command");
    assertEquals("", FdiProcess.run(fdi()).exits(0).err());
    Files.writeString(source, "second");
    FdiProcess.run(fdi()).exits(0).complains("Building the command line");
    assertEquals(2, builds());
  }

  @Test
  void aBuildThatFailsIsExit4AndTheLockOfADeadOneIsTakenOver() throws Exception {
    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Path lock = Files.createDirectories(checkout.resolve("target/launcher")).resolve("lock");
    Files.createSymbolicLink(lock, Path.of(Long.toString(dead.pid())));
    Files.writeString(source, "broken");
    assertEquals("", FdiProcess.run(fdi()).exits(4).complains("it is broken").out());
    assertFalse(Files.isSymbolicLink(lock));
  }

  private ProcessBuilder fdi() {
    ProcessBuilder command =
        FdiProcess.in(scratch).command(scratch.resolve("link").toString(), "--version");
    command.environment().put("BUILT_JAR", command.environment().remove("FDI_JAR"));
    return command;
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }
}
