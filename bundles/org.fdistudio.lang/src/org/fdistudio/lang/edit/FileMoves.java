package org.fdistudio.lang.edit;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.lang.ide.Imports;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Name;

/** Keeps imports leading to their files when files or folders are renamed or moved. */
public final class FileMoves {
  private final Workspace workspace;
  private final Map<Path, Path> moves;

  private FileMoves(Workspace workspace, Map<Path, Path> moves) {
    this.workspace = workspace;
    this.moves = moves;
  }

  /**
   * Returns the edits of each file, by the path that it has before the move. A new name that no
   * import can hold is an {@link InputException}.
   *
   * @param moves where each of some files and folders goes
   */
  public static Map<Path, List<Edit>> edits(Workspace workspace, Map<Path, Path> moves) {
    var moving = new FileMoves(workspace, moves);
    Map<Path, List<Edit>> edits = new TreeMap<>();
    for (Path file : workspace.models()) {
      List<Edit> some = Stream.concat(moving.imports(file), moving.automata(file)).toList();
      if (!some.isEmpty()) {
        edits.put(file, some);
      }
    }
    return edits;
  }

  private Path moved(Path file) {
    return moves.keySet().stream()
        .filter(file::startsWith)
        .max(Comparator.comparingInt(Path::getNameCount))
        .map(from -> moves.get(from).resolve(from.relativize(file)).normalize())
        .orElse(file);
  }

  private Stream<Edit> imports(Path file) {
    return Imports.in(Token.code(workspace.text(file))).stream()
        .filter(Token::isClosed)
        .flatMap(
            name ->
                Program.imported(file, name.value())
                    .filter(workspace::exists)
                    .flatMap(imported -> follow(name, moved(file), moved(imported)))
                    .stream());
  }

  private static Optional<Edit> follow(Token name, Path importer, Path imported) {
    if (Program.imported(importer, name.value()).equals(Optional.of(imported))) {
      return Optional.empty();
    }
    String written =
        Path.of(name.value()).isAbsolute() ? imported.toString() : Imports.name(importer, imported);
    if (written.contains("\"")) {
      throw Rename.refusal(
          importer.getFileName() + " imports it, and an import cannot hold a double quote.");
    }
    return Optional.of(new Edit(name.span(), '"' + written + '"'));
  }

  /** An automaton that is named after its file gets the file's new name. */
  private Stream<Edit> automata(Path file) {
    return workspace.imports(file).stream()
        .filter(imported -> FileKind.FSM.matches(imported) || FileKind.GEN.matches(imported))
        .filter(imported -> !Automata.stem(imported).equals(Automata.stem(moved(imported))))
        .flatMap(
            imported ->
                workspace.document(file).occurrences().stream()
                    .filter(
                        name ->
                            name.style() == Style.INSTANCE
                                && name.symbol().source().file().equals(imported.toString()))
                    .map(
                        name -> new Edit(name.span(), Name.quote(Automata.stem(moved(imported))))));
  }
}
