package org.fdistudio.codegen;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;

/**
 * Identifies the inputs, as they are on disk.
 *
 * @param lines the SHA-256 and the name of each, as {@code sha256sum} lists them
 * @param whole the SHA-256 of their hashes, each on a line
 */
record ModelHash(List<String> lines, String whole) {
  static ModelHash of(Problem problem) {
    List<String> lines = new ArrayList<>();
    MessageDigest whole = sha256();
    for (String name : problem.files()) {
      Path file = Path.of(name);
      String hash = Files.isRegularFile(file) ? of(file) : "unsaved";
      lines.add(hash + "  " + file.getFileName());
      whole.update((hash + "\n").getBytes(StandardCharsets.US_ASCII));
    }
    return new ModelHash(lines, HexFormat.of().formatHex(whole.digest()));
  }

  private static String of(Path file) {
    MessageDigest digest = sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new InputException(
          "unreadable",
          Source.ofFile(file.toString()),
          "the file cannot be read again for its hash: " + e.getMessage());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
