package org.fdistudio.lang.ide.server;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.text.Token;

/**
 * Converts between a client's URIs and paths. A document that is no file gets a path at which there
 * is none, and from which its imports are found.
 */
final class Addresses {
  private static final Pattern PARTS =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*):(?://([^/]*))?(.*)", Pattern.DOTALL);

  /** What a client should have escaped in a path. */
  private static final Pattern RAW =
      Pattern.compile("[^A-Za-z0-9/:@!$&'()*+,;=._~%-]|%(?![0-9A-Fa-f]{2})");

  private static final Set<String> PLANT_WORDS = Set.of("plant", "component", "diagnoser", "enum");

  private final Map<Path, String> spellings = new HashMap<>();
  private final Map<String, Path> standIns = new HashMap<>();
  private final Set<Path> copies = new HashSet<>();

  /** Returns the path of a file, or of another document that has been opened. */
  Optional<Path> path(String uri) {
    Matcher parts = PARTS.matcher(uri);
    if (!parts.matches() || !parts.group(1).equalsIgnoreCase("file")) {
      return Optional.ofNullable(standIns.get(uri));
    }
    String host = parts.group(2) == null ? "" : parts.group(2);
    return local((host.equalsIgnoreCase("localhost") ? "" : host) + parts.group(3));
  }

  /** Clients compare addresses as text, so an open file keeps the spelling that it came with. */
  String uri(Path file) {
    return spellings.getOrDefault(file, file.toUri().toASCIIString());
  }

  /** Tells whether a path stands for another version of a file, which a rename must leave alone. */
  boolean isCopy(Path file) {
    return copies.contains(file);
  }

  /**
   * Returns the path of a document that is opened or changed.
   *
   * @param folder where a document with no folder of its own looks for its imports
   */
  Optional<Path> open(String uri, String text, Path folder) {
    Matcher parts = PARTS.matcher(uri);
    if (parts.matches() && !parts.group(1).equalsIgnoreCase("file")) {
      Path file = standIn(parts, folder);
      standIns.put(
          uri,
          FileKind.isModel(file) ? file : file.resolveSibling(file.getFileName() + ending(text)));
    }
    Optional<Path> file = path(uri);
    file.ifPresent(path -> spellings.put(path, uri));
    return file;
  }

  private Path standIn(Matcher parts, Path folder) {
    String[] pathAndQuery = parts.group(3).split("[?#]", 2);
    String host = parts.group(2) == null ? "" : parts.group(2);
    String origin =
        parts.group(1) + "-" + hash(host + (pathAndQuery.length > 1 ? pathAndQuery[1] : ""));
    Optional<Path> named =
        pathAndQuery[0].startsWith("/")
            ? local(pathAndQuery[0]).filter(path -> path.getNameCount() > 0)
            : Optional.empty();
    if (named.isEmpty()) {
      String ending = pathAndQuery[0].replaceFirst("(?is).*?(\\.plant|\\.aslk)?$", "$1");
      return folder.resolve("." + parts.group(1) + "-" + hash(parts.group()) + ending);
    }
    Path file = named.get();
    if (!host.isEmpty() || !Files.isDirectory(file.getParent())) {
      // Documents from one remote place import each other.
      return file.getRoot().resolve("." + origin).resolve(file.getRoot().relativize(file));
    }
    Path beside = file.resolveSibling("." + origin + "-" + file.getFileName());
    if (Files.exists(file)) {
      copies.add(beside);
    }
    return beside;
  }

  private static String hash(String text) {
    return Integer.toHexString(text.hashCode());
  }

  /** Tells the language of a text with no name by the words before its first brace. */
  private static String ending(String text) {
    boolean isPlant =
        Token.code(text).stream()
            .takeWhile(token -> !token.is("{"))
            .anyMatch(token -> PLANT_WORDS.contains(token.text()));
    return isPlant ? ".plant" : ".aslk";
  }

  private static Optional<Path> local(String hostAndPath) {
    HexFormat escapes = HexFormat.of().withPrefix("%");
    String escaped =
        RAW.matcher(hostAndPath)
            .replaceAll(raw -> escapes.formatHex(raw.group().getBytes(StandardCharsets.UTF_8)));
    try {
      return Optional.of(Path.of(URI.create("file://" + escaped)).normalize());
    } catch (IllegalArgumentException notOnThisSystem) {
      return Optional.empty();
    }
  }
}
