package org.fdistudio.tasks.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.fdistudio.words.Phrases;

/**
 * Tells the tool's files from other people's. A file is stamped with its size and checksum in an
 * extended attribute, which also serves formats with no comments and shows later edits. Where a
 * copy or the file system has lost the stamp, a comment that starts with the mark decides.
 */
final class Provenance {
  enum Origin {
    GENERATED,
    EDITED,
    FOREIGN
  }

  private static final String ATTRIBUTE = "fdistudio.generated";
  private static final int HEAD_BYTES = 1024;
  private static final Pattern MARKED =
      Pattern.compile("(?://|/\\*|--|content=\")\\s*" + Pattern.quote(Phrases.GENERATED));

  private Provenance() {}

  static void stamp(Path file, CRC32C checksum) {
    var view = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    try {
      if (view != null) {
        view.write(ATTRIBUTE, stampOf(file, checksum));
      }
    } catch (IOException e) {
      // Not every file system has such attributes; the mark is then all there is.
    }
  }

  static Origin of(Path file) throws IOException {
    if (Files.size(file) == 0) {
      return Origin.GENERATED; // There is nothing to lose.
    }
    Optional<ByteBuffer> stamp = readStamp(file);
    try (InputStream in = Files.newInputStream(file)) {
      if (stamp.isPresent()) {
        CRC32C checksum = new CRC32C();
        new CheckedInputStream(in, checksum).transferTo(OutputStream.nullOutputStream());
        return stamp.get().equals(stampOf(file, checksum)) ? Origin.GENERATED : Origin.EDITED;
      }
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
      return MARKED.matcher(head).find() ? Origin.GENERATED : Origin.FOREIGN;
    }
  }

  private static ByteBuffer stampOf(Path file, CRC32C checksum) throws IOException {
    return StandardCharsets.US_ASCII.encode(Files.size(file) + " " + checksum.getValue());
  }

  private static Optional<ByteBuffer> readStamp(Path file) {
    var view = Files.getFileAttributeView(file, UserDefinedFileAttributeView.class);
    if (view == null) {
      return Optional.empty();
    }
    try {
      ByteBuffer stamp = ByteBuffer.allocate(view.size(ATTRIBUTE));
      view.read(ATTRIBUTE, stamp);
      return Optional.of(stamp.flip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
