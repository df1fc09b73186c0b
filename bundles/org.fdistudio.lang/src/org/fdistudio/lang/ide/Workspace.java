package org.fdistudio.lang.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.Loader;
import org.fdistudio.lang.library.Library;
import org.fdistudio.lang.names.ModelFiles;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;

/** The files at one moment, as an editor sees them. One thread at a time may use it. */
public final class Workspace {
  private final Map<Path, String> unsaved;
  private final Supplier<Collection<Path>> models;
  private final ModelFiles parsed;
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, List<Path>> directImports = new HashMap<>();

  /**
   * Takes texts that stand in for the files at their absolute paths.
   *
   * @param models the plants and specifications in which to look for references
   */
  public Workspace(Map<Path, String> unsaved, Supplier<Collection<Path>> models) {
    this.unsaved = Map.copyOf(unsaved);
    this.models = models;
    parsed = Languages.files(unsaved, AutomataCache::read);
  }

  /** Returns the same workspace with other texts for some files. */
  public Workspace with(Map<Path, String> changed) {
    Map<Path, String> all = new HashMap<>(unsaved);
    all.putAll(changed);
    return new Workspace(all, models);
  }

  /** Returns the known plants and specifications. */
  public Collection<Path> models() {
    return models.get();
  }

  /** Returns a file's text. It is empty if the file cannot be read; its diagnostics say why. */
  public String text(Path file) {
    return texts.computeIfAbsent(file, this::read);
  }

  /** Returns a parsed plant or specification, however broken it is. */
  public Document document(Path file) {
    return new Document(this, parsed.program(parsed.open(file, text(file))));
  }

  /** Returns the static errors and warnings of a model or an automata file. */
  public List<Diagnostic> diagnostics(Path file) {
    return loader().diagnostics(file);
  }

  /** Returns the problem that a file poses, unless it has errors. */
  public Optional<Problem> problem(Path file) {
    try {
      return Optional.of(loader().load(List.of(file), List.of(), List.of()).problem());
    } catch (InputException | LimitException e) {
      return Optional.empty();
    }
  }

  /** Tells whether a file is on disk, or has a text that stands in for it. */
  public boolean exists(Path file) {
    return unsaved.containsKey(file) || Files.isRegularFile(file);
  }

  /** Returns what a file imports, directly or not, and whether or not it exists. Parses nothing. */
  public Set<Path> imports(Path file) {
    Set<Path> found = new LinkedHashSet<>();
    Deque<Path> open = new ArrayDeque<>(List.of(file));
    while (!open.isEmpty()) {
      Path next = open.poll();
      for (Path imported : directImports.computeIfAbsent(next, this::scanImports)) {
        if (found.add(imported)) {
          open.add(imported);
        }
      }
    }
    return found;
  }

  private List<Path> scanImports(Path file) {
    if (!FileKind.isModel(file) || !text(file).contains("import")) {
      return List.of();
    }
    return Imports.in(Token.code(text(file))).stream()
        .flatMap(name -> Program.imported(file, name.value()).stream())
        .toList();
  }

  private Loader loader() {
    return new Loader(parsed);
  }

  private String read(Path file) {
    try {
      return unsaved.containsKey(file)
          ? unsaved.get(file)
          : Library.read(file)
              .map(bytes -> TextFiles.decode(bytes, file))
              .orElseGet(() -> exists(file) ? TextFiles.read(file) : "");
    } catch (InputException | LimitException e) {
      return "";
    }
  }
}
