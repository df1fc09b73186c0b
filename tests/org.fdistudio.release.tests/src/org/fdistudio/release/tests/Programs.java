package org.fdistudio.release.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what the build has packed, and runs it. */
final class Programs {
  static final Path ROOT = Path.of(System.getProperty("fdi.root"));

  private Programs() {}

  /** Returns the command that starts an installation of Eclipse. */
  static List<String> eclipse(Path installation, String... arguments) throws IOException {
    try (var launchers =
        Files.newDirectoryStream(installation.resolve("plugins"), "*.equinox.launcher_*.jar")) {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      List<String> command =
          new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar"));
      command.add(launchers.iterator().next().toString());
      command.addAll(List.of(arguments));
      return command;
    }
  }

  /** Returns the command by which an Eclipse installs features from the update site into itself. */
  static List<String> install(Path installation, Path site, String features) throws IOException {
    List<String> command = eclipse(installation, "-application", "org.eclipse.equinox.p2.director");
    command.addAll(List.of("-repository", "jar:" + site.toUri() + "!/", "-installIU", features));
    return command;
  }

  static void assertNoErrorIn(Path workspace) {
    String log = read(workspace.resolve(".metadata/.log"));
    assertFalse(Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(log).find(), log);
  }

  /** Ends a workbench, and then its virtual screen. */
  static void end(Process workbench) throws InterruptedException {
    List<ProcessHandle> started = workbench.descendants().toList();
    started.stream().filter(Programs::isJava).forEach(ProcessHandle::destroyForcibly);
    workbench.waitFor(10, TimeUnit.SECONDS);
    started.forEach(ProcessHandle::destroy);
  }

  static Path archive(String ending) throws IOException {
    try (Stream<Path> archives = Files.list(ROOT.resolve("releng/archives/target/dist"))) {
      return archives.filter(file -> file.toString().endsWith(ending)).findFirst().orElseThrow();
    }
  }

  static String run(Path folder, String... command) throws Exception {
    return finish(
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true), 0);
  }

  static String finish(ProcessBuilder command, int exit) throws Exception {
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(exit, process.waitFor(), output);
    return output;
  }

  static String read(Path file) {
    try {
      return Files.exists(file) ? Files.readString(file) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isJava(ProcessHandle process) {
    return process
        .info()
        .commandLine()
        .filter(line -> line.contains("equinox.launcher"))
        .isPresent();
  }
}
