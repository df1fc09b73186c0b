package org.fdistudio.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.fdistudio.model.InputException;

/**
 * How the text of a file is stored, so that it can be written back in the same way.
 *
 * @param marked whether it starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
  private static final String MARK = "\uFEFF";

  /** Returns the encoding in which {@link TextFiles#decode} reads some bytes. */
  public static Encoding of(byte[] bytes) {
    Charset charset =
        TextFiles.utf16(bytes)
            .orElseGet(
                () ->
                    holds(StandardCharsets.UTF_8, bytes)
                        ? StandardCharsets.UTF_8
                        : TextFiles.LEGACY);
    return new Encoding(
        charset, new String(bytes, 0, Math.min(3, bytes.length), charset).startsWith(MARK));
  }

  /** Tells whether some bytes come out the same when they are read as text and written again. */
  private static boolean holds(Charset charset, byte[] bytes) {
    return Arrays.equals(bytes, new String(bytes, charset).getBytes(charset));
  }

  /** Returns a file's bytes for a changed text, or refuses if that would change anything else. */
  public static byte[] rewritten(Path file, byte[] before, String text) {
    Encoding found = of(before);
    if (!holds(found.charset, before) || !found.charset.newEncoder().canEncode(text)) {
      throw new InputException(
          "unwritable",
          TextFiles.source(file),
          "the file is kept: it is read as "
              + found.charset
              + ", which lacks some of its characters; save it as UTF-8");
    }
    return (found.marked ? MARK + text : text).getBytes(found.charset);
  }
}
