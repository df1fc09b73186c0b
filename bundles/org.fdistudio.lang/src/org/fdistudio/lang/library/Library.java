package org.fdistudio.lang.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdistudio.model.input.InputFile;

/**
 * The files that {@code import "fdi:sensors.plant"} and its like name. They are always read from
 * the product itself. Each has a path in the user's cache, where a copy is kept so that an editor
 * or a message can lead to a line of it.
 */
public final class Library {
  /** What the name of each file starts with in an import. */
  public static final String PREFIX = "fdi:";

  private static final List<String> FILES = List.of("actuators.plant", "sensors.plant");

  private Library() {}

  /** Made on first use, so that a model that imports no part pays nothing. */
  private static final class Cache {
    static final Path FOLDER = cacheFolder();
  }

  /** Returns the names by which the files are imported. */
  public static List<String> names() {
    return FILES.stream().map(file -> PREFIX + file).toList();
  }

  /** Returns the path of the file that an import names, if it is one of these. */
  public static Optional<Path> path(String name) {
    return Optional.of(name)
        .filter(names()::contains)
        .map(found -> Cache.FOLDER.resolve(found.substring(PREFIX.length())));
  }

  /** Returns the name by which a file is imported, if it is one of these. */
  public static Optional<String> name(Path file) {
    return Optional.of(String.valueOf(file.getFileName()))
        .filter(last -> FILES.contains(last) && Cache.FOLDER.equals(file.getParent()))
        .map(last -> PREFIX + last);
  }

  /**
   * Returns the content of a file, if it is one of these, and sees to it that its copy is there.
   */
  public static Optional<byte[]> read(Path file) {
    if (name(file).isEmpty()) {
      return Optional.empty();
    }
    byte[] content = shipped(file.getFileName().toString());
    keepCopy(file, content);
    return Optional.of(content);
  }

  private static byte[] shipped(String file) {
    try (InputStream in = Library.class.getResourceAsStream(file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void keepCopy(Path file, byte[] content) {
    try {
      if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
        Path staged = Files.createTempFile(Files.createDirectories(file.getParent()), "part", "");
        Files.write(staged, content).toFile().setReadOnly();
        Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // The copy is only for people to read, so a cache that cannot be written stops nothing.
    }
  }

  /** The folder is named by its content, so that two releases do not take turns at it. */
  private static Path cacheFolder() {
    String texts =
        FILES.stream()
            .map(file -> new String(shipped(file), StandardCharsets.UTF_8))
            .collect(Collectors.joining());
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    return (cache.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(cache))
        .resolve("fdi-studio")
        .resolve("library-" + InputFile.unsaved("", texts).sha256().substring(0, 8))
        .toAbsolutePath()
        .normalize();
  }
}
