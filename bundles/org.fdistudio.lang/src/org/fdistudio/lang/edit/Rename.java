package org.fdistudio.lang.edit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Navigation;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Symbol;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.library.Library;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** Renames a declaration in every file, or refuses with an {@link InputException} that says why. */
public final class Rename {
  private static final String CODE = "rename";

  private Rename() {}

  /** Returns the name at an offset, if it can be renamed. */
  public static Occurrence subject(Document document, int offset) {
    Occurrence name =
        Occurrence.at(document.occurrences(), offset)
            .orElseThrow(() -> refusal("There is no declared name here."));
    if (!FileKind.isModel(Path.of(name.symbol().source().file()))) {
      throw refusal("This name comes from another tool's file, and can be changed only there.");
    } else if (Library.name(Path.of(name.symbol().source().file())).isPresent()) {
      throw refusal("This name comes from the library, which cannot be changed.");
    }
    return name;
  }

  /** Returns the edits of each file. The new name gets backticks if it needs them. */
  public static Map<Path, List<Edit>> edits(Document document, int offset, String newName) {
    Symbol symbol = subject(document, offset).symbol();
    String name = Revision.name(newName);

    List<Document> users = Navigation.users(document, symbol);
    users.forEach(user -> requireParsed(user, symbol));
    Workspace workspace = document.workspace();
    Map<Path, List<Edit>> edits = new TreeMap<>();
    Map<Path, String> texts = new HashMap<>();
    Navigation.references(users, symbol)
        .forEach(
            (file, names) -> {
              edits.put(
                  file, names.stream().map(old -> new Edit(old.span(), Name.quote(name))).toList());
              texts.put(file, Edit.apply(workspace.text(file), edits.get(file)));
            });
    Workspace renamed = workspace.with(texts);
    users.forEach(user -> requireNoNewError(workspace, renamed, user.file()));
    users.forEach(user -> requireSameMeaning(user, renamed.document(user.file()), edits));
    return edits;
  }

  /** Past a syntax error, occurrences could be missed. */
  private static void requireParsed(Document user, Symbol symbol) {
    Optional<Diagnostic> error = user.program().main().syntaxErrors().stream().findFirst();
    if (error.isPresent() && user.text().contains(symbol.name())) {
      throw refusal("First mend the syntax error in " + Revision.place(error.get().source()) + ".");
    }
  }

  private static void requireNoNewError(Workspace before, Workspace after, Path file) {
    List<Diagnostic> old = before.diagnostics(file).stream().filter(Diagnostic::isError).toList();
    for (Diagnostic found : after.diagnostics(file)) {
      boolean known =
          old.stream()
              .anyMatch(
                  e -> e.code().equals(found.code()) && e.source().line() == found.source().line());
      if (found.isError() && !known && !found.code().equals(Codes.IMPORTED_ERROR)) {
        throw refusal(
            "That would be an error in " + Revision.place(found.source()) + ": " + found.message());
      }
    }
  }

  /** The new name may hide another, or be hidden, with no error to show for it. */
  private static void requireSameMeaning(
      Document before, Document after, Map<Path, List<Edit>> edits) {
    for (int i = 0; i < before.program().files().size(); i++) {
      ModelResource file = before.program().files().get(i);
      Map<Integer, Source> targets = new HashMap<>();
      after
          .occurrencesIn(after.program().files().get(i))
          .forEach(name -> targets.put(name.span().start(), name.symbol().source()));
      for (Occurrence name : before.occurrencesIn(file)) {
        Source was = name.symbol().source();
        Source is = targets.get(moved(edits, file.path(), name.span().start()));
        if (is == null
            || !is.file().equals(was.file())
            || is.offset() != moved(edits, Path.of(was.file()), was.offset())) {
          throw refusal(
              "That would change what '%s' means in %s."
                  .formatted(
                      name.symbol().name(), Revision.place(file.source(name.span().start(), 0))));
        }
      }
    }
  }

  private static int moved(Map<Path, List<Edit>> edits, Path file, int offset) {
    int moved = offset;
    for (Edit edit : edits.getOrDefault(file, List.of())) {
      if (edit.span().start() >= offset) {
        break;
      }
      moved += edit.text().length() - edit.span().length();
    }
    return moved;
  }

  static InputException refusal(String message) {
    return new InputException(CODE, Source.NONE, message);
  }
}
