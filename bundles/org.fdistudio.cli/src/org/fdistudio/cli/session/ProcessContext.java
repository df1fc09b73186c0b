package org.fdistudio.cli.session;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * What a command gets from its process.
 *
 * @param folder the absolute path that relative ones start from
 * @param colour whether standard output takes colours
 * @param liveProgress whether standard error is a terminal, on which a line can be rewritten
 */
public record ProcessContext(
    InputStream in,
    OutputStream out,
    OutputStream err,
    Path folder,
    boolean colour,
    boolean liveProgress) {

  /** Returns streams that are not terminals. */
  public static ProcessContext of(InputStream in, OutputStream out, OutputStream err, Path folder) {
    return new ProcessContext(in, out, err, folder, false, false);
  }

  /** Returns the absolute path of an argument. */
  public Path resolve(Path argument) {
    return folder.resolve(argument).normalize();
  }

  /** Returns a file as the user would name it: from the working folder, if it lies below. */
  public String display(String file) {
    String prefix = folder + folder.getFileSystem().getSeparator();
    return file.startsWith(prefix) ? file.substring(prefix.length()) : file;
  }
}
