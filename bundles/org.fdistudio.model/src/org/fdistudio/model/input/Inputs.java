package org.fdistudio.model.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a problem was read from. It is recorded during reading, so no later change shows in it.
 *
 * @param files every file that was read, the one asked for first
 * @param imports what another file must import to have the same plant
 */
public record Inputs(List<InputFile> files, List<Import> imports) {
  /** Those of a problem that a program has built. */
  public static final Inputs NONE = new Inputs(List.of(), List.of());

  /**
   * An import line.
   *
   * @param path absolute
   * @param components those chosen of a {@code .wmod}; empty for all
   */
  public record Import(String path, List<String> components) {}

  /** Returns the SHA-256 of the files' hashes, each on a line. */
  public String sha256() {
    String lines = files.stream().map(file -> file.sha256() + "\n").collect(Collectors.joining());
    return InputFile.hash(lines.getBytes(StandardCharsets.US_ASCII));
  }
}
