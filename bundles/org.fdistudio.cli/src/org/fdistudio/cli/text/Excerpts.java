package org.fdistudio.cli.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** Quotes the line of a place in a file, with carets below it. */
public final class Excerpts {
  private static final int SHOWN = 88;
  private static final int BEFORE_CARET = 50;

  /** Larger files are automata or logs, which are not worth reading again for one line. */
  private static final long LARGEST_BYTES = 8L << 20;

  private final Map<String, List<String>> files = new HashMap<>();

  /** Returns the two lines, or none if the place has no line that can be read. */
  public List<String> of(Source source) {
    List<String> lines =
        source.line() > 0 ? files.computeIfAbsent(source.file(), Excerpts::read) : List.of();
    if (source.line() <= 0 || source.line() > lines.size()) {
      return List.of();
    }
    String line = lines.get(source.line() - 1);
    int column = Math.min(line.length(), Math.max(0, source.column() - 1));
    int start = line.length() <= SHOWN ? 0 : Math.max(0, column - BEFORE_CARET);
    int end = Math.min(line.length(), start + SHOWN);
    int carets = Math.max(1, Math.min(source.length(), end - column));
    String number = "  " + source.line();
    return List.of(
        number + " | " + line.substring(start, end),
        " ".repeat(number.length()) + " | " + " ".repeat(column - start) + "^".repeat(carets));
  }

  private static List<String> read(String file) {
    try {
      Path path = Path.of(file);
      boolean readable =
          path.isAbsolute() && Files.isRegularFile(path) && Files.size(path) <= LARGEST_BYTES;
      return readable ? TextFiles.read(path).lines().toList() : List.of();
    } catch (IOException | InputException | InvalidPathException e) {
      return List.of();
    }
  }
}
