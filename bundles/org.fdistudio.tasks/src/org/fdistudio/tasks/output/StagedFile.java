package org.fdistudio.tasks.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32C;
import org.fdistudio.model.LimitException;

/** A hidden file beside a target, which takes the target's place once it is whole. */
final class StagedFile extends OutputStream {
  private final Path target;
  private final Path temporary;
  private final FileChannel channel;
  private final BooleanSupplier cancelled;
  private final CRC32C checksum = new CRC32C();

  StagedFile(Path file, BooleanSupplier cancelled) throws IOException {
    this.cancelled = cancelled;
    // A link stays a link: what it points to is replaced.
    target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (!Files.isDirectory(target.getParent())) {
      Files.createDirectories(target.getParent());
    }
    temporary =
        target.resolveSibling(
            ".fdi-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    temporary.toFile().deleteOnExit();
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    stopIfCancelled();
    checksum.update(bytes, offset, length);
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  /** Puts everything on the disk, where a lack of space may show only now. */
  void finish(boolean generated) throws IOException {
    channel.force(false);
    channel.close();
    if (generated) {
      Provenance.stamp(temporary, checksum);
    }
    var view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      var permissions = Files.getPosixFilePermissions(target);
      if (!permissions.equals(view.readAttributes().permissions())) {
        view.setPermissions(permissions);
      }
    }
    stopIfCancelled();
  }

  void commit() throws IOException {
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes what has not been committed. */
  void discard() {
    try {
      channel.close();
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // The first failure is the one to report, and the file is tried again on exit.
    }
  }

  private void stopIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new LimitException(LimitException.Kind.CANCELLED, "writing was stopped");
    }
  }
}
