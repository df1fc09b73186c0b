package org.fdistudio.lang.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.lang.library.Library;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.text.Token;

/** Reads and writes the file names in imports. */
public final class Imports {
  private static final int FOLDER_DEPTH = 3;

  private Imports() {}

  /** Returns the strings that follow {@code import}. */
  public static List<Token> in(List<Token> code) {
    return IntStream.range(1, code.size())
        .filter(i -> code.get(i - 1).is("import") && code.get(i).type() == Token.Type.STRING)
        .mapToObj(code::get)
        .toList();
  }

  /** Returns the name by which one file imports another, the same on every platform. */
  public static String name(Path importer, Path imported) {
    Path path =
        importer.getRoot().equals(imported.getRoot())
            ? importer.getParent().relativize(imported)
            : imported;
    return Library.name(imported)
        .orElse(path.toString().replace(path.getFileSystem().getSeparator(), "/"));
  }

  /** Returns the line by which one file imports another. */
  public static String line(Path importer, Path imported) {
    return "import \"" + name(importer, imported) + "\"";
  }

  /**
   * Returns the names of the files that could be imported from a folder or a little below it, and
   * from the library.
   */
  public static List<String> choices(Path importer, String folder) {
    Stream<String> own =
        Program.imported(importer, folder).stream()
            .flatMap(
                found ->
                    Folders.find(found, FOLDER_DEPTH, file -> Program.mayImport(importer, file))
                        .stream())
            .filter(file -> !file.equals(importer))
            .map(file -> name(importer, file));
    return Stream.concat(own, folder.isEmpty() ? Library.names().stream() : Stream.empty())
        .toList();
  }
}
