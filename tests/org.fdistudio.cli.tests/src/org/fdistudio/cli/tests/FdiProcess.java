package org.fdistudio.cli.tests;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.cli.Main;

/**
 * Starts the checkout's {@code ./fdi} as a process, on the classes under test and with no build.
 */
final class FdiProcess {
  private static final Path JAR = classPathJar();

  private FdiProcess() {}

  /** Returns the command, to be started in a folder. */
  static ProcessBuilder in(Path folder, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Checkout.ROOT.resolve("fdi").toString()));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("FDI_JAR", JAR.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("FDI_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    return builder;
  }

  /** Runs a command with no input to its end. */
  static Answer run(ProcessBuilder command) throws IOException, InterruptedException {
    Path errors = Files.createTempFile("fdi", ".err");
    Process process = command.redirectError(errors.toFile()).start();
    try {
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Answer(process.waitFor(), out, Files.readString(errors));
    } finally {
      process.destroyForcibly();
      Files.delete(errors);
    }
  }

  private static Path classPathJar() {
    var manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    attributes.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    try {
      Path jar = Files.createTempFile("fdi", ".jar");
      jar.toFile().deleteOnExit();
      new JarOutputStream(Files.newOutputStream(jar), manifest).close();
      return jar;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
