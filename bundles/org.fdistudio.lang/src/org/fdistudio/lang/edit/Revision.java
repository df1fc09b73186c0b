package org.fdistudio.lang.edit;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.library.Library;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** A model in the course of one edit, which may take several steps and must leave no new error. */
final class Revision {
  private static final String CODE = "edit";

  private final Workspace before;
  private final Map<Path, String> changed = new TreeMap<>();
  private Document document;

  /** Starts from a document, unless it or one of its imports has a syntax error. */
  Revision(Document document) {
    for (ModelResource file : document.program().files()) {
      if (!file.syntaxErrors().isEmpty()) {
        throw refusal(
            "First mend the syntax error in " + place(file.syntaxErrors().get(0).source()) + ".");
      }
    }
    this.before = document.workspace();
    this.document = document;
  }

  static InputException refusal(String message) {
    return new InputException(CODE, Source.NONE, message);
  }

  static String place(Source source) {
    return Path.of(source.file()).getFileName() + ", line " + source.line();
  }

  /** Returns a name as it was typed, without any backticks around it. */
  static String name(String typed) {
    String name = typed.strip().replaceFirst("^`(.*)`$", "$1");
    if (name.isBlank() || name.equals("_") || !name.matches("[^`\\p{Cc}]+")) {
      throw refusal("A name is one line with no backtick in it, and is neither empty nor '_'.");
    }
    return name;
  }

  /** Returns typed code, unless it could reach beyond the declaration that it is for. */
  static String code(String typed) {
    for (Token token : Token.scan(typed)) {
      boolean open = "\"`".indexOf(token.text().charAt(0)) >= 0 && !token.isClosed();
      if (open || token.type() == Token.Type.COMMENT || token.is("{") || token.is("}")) {
        throw refusal("'" + token.text() + "' cannot stand here. Write it in the text.");
      }
    }
    return typed.strip();
  }

  /** Returns the document after the steps so far. Elements of earlier ones are out of date. */
  Document document() {
    return document;
  }

  /** Takes a step in the file that holds an element. */
  void edit(EObject within, List<Edit> edits) {
    ModelResource file = ModelResource.of(within);
    if (Library.name(file.path()).isPresent()) {
      throw refusal("This comes from the library, which cannot be changed.");
    }
    changed.put(file.path(), Edit.apply(file.text(), edits));
    document = before.with(changed).document(document.file());
    for (ModelResource read : document.program().files()) {
      if (!read.syntaxErrors().isEmpty()) {
        throw refusal(read.syntaxErrors().get(0).message());
      }
    }
  }

  void edit(EObject within, Function<Placement, Edit> edit) {
    edit(within, List.of(edit.apply(Placement.in(within))));
  }

  /** Returns the edit of each file, unless a model that reads one would have a new error. */
  Map<Path, List<Edit>> finish() {
    Set<Path> users = new LinkedHashSet<>(changed.keySet());
    users.add(document.file());
    before.models().stream()
        .filter(model -> !Collections.disjoint(before.imports(model), changed.keySet()))
        .sorted()
        .forEach(users::add);
    users.forEach(this::requireNoNewError);
    Map<Path, List<Edit>> edits = new TreeMap<>();
    changed.forEach(
        (file, text) -> {
          if (!text.equals(before.text(file))) {
            edits.put(file, List.of(difference(before.text(file), text)));
          }
        });
    return edits;
  }

  private void requireNoNewError(Path file) {
    List<Diagnostic> errors =
        document.workspace().diagnostics(file).stream().filter(Diagnostic::isError).toList();
    if (errors.isEmpty()) {
      return;
    }
    // Lines move with an edit, and messages name them, so errors are counted by their code.
    List<String> old =
        new ArrayList<>(
            before.diagnostics(file).stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::code)
                .toList());
    for (Diagnostic error : errors) {
      if (!old.remove(error.code())) {
        throw refusal(
            "That would be an error in " + place(error.source()) + ": " + error.message());
      }
    }
  }

  private static Edit difference(String old, String text) {
    int start = Strings.commonPrefix(old, text).length();
    int same = Strings.commonSuffix(old.substring(start), text.substring(start)).length();
    return new Edit(
        new Span(start, old.length() - same), text.substring(start, text.length() - same));
  }
}
