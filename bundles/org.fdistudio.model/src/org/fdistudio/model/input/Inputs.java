package org.fdistudio.model.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a problem was read from. It is recorded during reading, so no later change shows in it.
 *
 * @param files every file that was read, the one asked for first
 * @param imports what another file must import to have the same plant
 * @param constants the values that were given from outside the files, by name
 */
public record Inputs(List<InputFile> files, List<Import> imports, Map<String, String> constants) {
  /** Those of a problem that a program has built. */
  public static final Inputs NONE = new Inputs(List.of(), List.of());

  /** Returns these, followed by those of some further files that are not among them. */
  public Inputs and(List<InputFile> further) {
    return new Inputs(
        Stream.concat(files.stream(), further.stream()).distinct().toList(), imports, constants);
  }

  /**
   * An import line.
   *
   * @param path absolute
   * @param components those chosen of a {@code .wmod}; empty for all
   * @param constants those that are replaced, by name, each with its value as a model writes it
   */
  public record Import(String path, List<String> components, Map<String, String> constants) {
    /** Imports a file with its own constants. */
    public Import(String path, List<String> components) {
      this(path, components, Map.of());
    }
  }

  /** Takes files that were read with their own constants. */
  public Inputs(List<InputFile> files, List<Import> imports) {
    this(files, imports, Map.of());
  }

  /** Returns the SHA-256 of the files' hashes and of the given constants, each on a line. */
  public String sha256() {
    String lines = files.stream().map(file -> file.sha256() + "\n").collect(Collectors.joining());
    String given =
        constants.keySet().stream()
            .sorted()
            .map(name -> name + "=" + constants.get(name) + "\n")
            .collect(Collectors.joining());
    return InputFile.hash((lines + given).getBytes(StandardCharsets.UTF_8));
  }
}
