package org.fdistudio.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Reads files in the encodings that editors save, and words what goes wrong. */
public final class TextFiles {
  /** What text is taken to be where it is not UTF-8 and has no byte-order mark. */
  public static final Charset LEGACY = Charset.forName("windows-1252");

  private TextFiles() {}

  /**
   * Returns the text of a model, without its byte-order mark and with its line ends as they are.
   */
  public static String read(Path file) {
    return decode(bytes(file, Limits.MODEL_BYTES), file);
  }

  /** Returns the bytes of a file, and refuses one above a size before reading it. */
  public static byte[] bytes(Path file, long limit) {
    Source source = source(file);
    try (InputStream in = open(file)) {
      Limits.require(Files.size(file), limit, "the file's size in bytes", source);
      if (Files.isRegularFile(file)) {
        return Files.readAllBytes(file);
      }
      byte[] bytes = in.readNBytes((int) limit + 1);
      Limits.require(bytes.length, limit, "the file's size in bytes", source);
      return bytes;
    } catch (IOException e) {
      throw unreadable(source, e);
    }
  }

  /** Opens a file, or says why it cannot be read. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("unreadable", source(file), "this is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw unreadable(source(file), e);
    }
  }

  /** Returns the error that a failure to read is. */
  public static InputException unreadable(Source source, IOException cause) {
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      return new InputException("unreadable", source, "there is no such file");
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    }
    return new InputException("unreadable", source, "the file cannot be read: " + reason);
  }

  /** Returns the place that is a whole file. */
  public static Source source(Path file) {
    return Source.ofFile(file.toAbsolutePath().normalize().toString());
  }

  /** Recognises UTF-16 from the first two bytes: a byte-order mark, or half of an ASCII letter. */
  public static Optional<Charset> utf16(byte[] head) {
    if (head.length < 2) {
      return Optional.empty();
    }
    int first = head[0] & 0xFF;
    int second = head[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second > 0)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** Returns the text in a file's bytes, and refuses a file that is not text. */
  public static String decode(byte[] bytes, Path file) {
    Optional<Charset> wide = utf16(bytes);
    String text = wide.isPresent() ? new String(bytes, wide.get()) : narrow(bytes, 0, bytes.length);
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      int line = 1 + (int) text.chars().limit(zero).filter(c -> c == '\n').count();
      throw notText(Source.ofLine(source(file).file(), line));
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns the error that a zero byte is. */
  public static InputException notText(Source source) {
    return new InputException("not-text", source, "this is not a text file: it has a zero byte");
  }

  /** Decodes bytes as UTF-8, or where they are not that, as {@link #LEGACY}. */
  public static String narrow(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    try {
      ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
      return StandardCharsets.UTF_8.newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, offset, length, LEGACY);
    }
  }
}
