package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts each script through links, where {@code readlink} has no {@code -f}, as on macOS 11. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StartScriptsTest {
  private static final String READLINK =
      """
      #!/bin/sh
      case $1 in -[!-]*) echo "readlink: illegal option" >&2 && exit 1 ;; esac
      PATH=${PATH#*:} exec readlink "$@"
      """;

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"checkout", "fdi", "fdi-studio"})
  void aScriptFindsItsFolderAndJava(String name) throws Exception {
    ProcessBuilder command = FdiProcess.in(scratch);
    Path archive = scratch.resolve("an archive");
    Checkout.copy(Checkout.ROOT.resolve("releng/launcher"), archive);
    Files.copy(Path.of(command.environment().get("FDI_JAR")), archive.resolve("lib/fdi.jar"));
    archive.resolve("fdi").toFile().setExecutable(true);
    archive.resolve("fdi-studio").toFile().setExecutable(true);

    Path bin = Files.createDirectories(scratch.resolve("deep/bin"));
    Files.writeString(bin.resolve("readlink"), READLINK).toFile().setExecutable(true);
    link(bin, "java", Path.of(command.environment().remove("JAVA_HOME"), "bin", "java"));
    link(
        bin,
        "start",
        name.equals("checkout") ? Checkout.ROOT.resolve("fdi") : archive.resolve(name));
    // Through this link, the .. of a relative link must be taken from the real folder.
    Path linked = Files.createSymbolicLink(scratch.resolve("bin"), bin);
    command.environment().merge("PATH", linked.toString(), (old, first) -> first + ":" + old);
    command.environment().put("XDG_CACHE_HOME", "/dev/null/none");

    Answer answer = FdiProcess.run(command.command("bin/start", "--help"));
    answer.exits(0).prints(name.equals("fdi-studio") ? "fdi ide" : "check");
    assertEquals("", answer.err());
  }

  /** Makes a relative link to an absolute one. */
  private void link(Path folder, String name, Path target) throws IOException {
    Files.createSymbolicLink(folder.resolveSibling(name + " link"), target);
    Files.createSymbolicLink(folder.resolve(name), Path.of("..", name + " link"));
  }
}
