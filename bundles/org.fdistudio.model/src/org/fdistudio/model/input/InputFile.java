package org.fdistudio.model.input;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;

/**
 * A file as it was when it was read.
 *
 * @param path absolute
 * @param sha256 of the bytes that were read, in hexadecimal
 * @param unsaved whether an editor's text stood in for the file
 * @param libraryName the name by which it is imported, if it is of the library and not the user's
 */
public record InputFile(String path, String sha256, boolean unsaved, Optional<String> libraryName) {
  /** Describes a file of the user's. */
  public InputFile(String path, String sha256, boolean unsaved) {
    this(path, sha256, unsaved, Optional.empty());
  }

  /** Takes the bytes that were read from a file. */
  public static InputFile of(String path, byte[] bytes) {
    return new InputFile(path, hash(bytes), false);
  }

  /** Takes the bytes of a file of the library. */
  public static InputFile ofLibrary(String path, byte[] bytes, String libraryName) {
    return new InputFile(path, hash(bytes), false, Optional.of(libraryName));
  }

  /** Takes a {@link #newDigest} through which all of a file has been streamed. */
  public static InputFile of(String path, MessageDigest digest) {
    return new InputFile(path, HexFormat.of().formatHex(digest.digest()), false);
  }

  /** Takes an editor's text, whose hash is the one that it will have once saved as UTF-8. */
  public static InputFile unsaved(String path, String text) {
    return new InputFile(path, hash(text.getBytes(StandardCharsets.UTF_8)), true);
  }

  /** Returns a digest for a file that is too large to be held whole. */
  public static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  static String hash(byte[] bytes) {
    return HexFormat.of().formatHex(newDigest().digest(bytes));
  }
}
