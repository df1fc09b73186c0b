package org.fdistudio.lang.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Source;

/** Goes from a name to its declaration, and to its other occurrences. */
public final class Navigation {
  /** Some text, and the place that it leads to. */
  public record Link(Span span, Source target) {}

  private Navigation() {}

  /** Returns the declaration of the name at an offset, or the file that is imported there. */
  public static Optional<Link> definition(
      Path file, List<Token> tokens, List<Occurrence> names, int offset) {
    for (Token name : Imports.in(tokens)) {
      if (name.span().touches(offset)) {
        return Program.imported(file, name.value())
            .filter(Files::isRegularFile)
            .map(imported -> new Link(name.span(), Source.ofFile(imported.toString())));
      }
    }
    return Occurrence.at(names, offset)
        .map(name -> new Link(name.span(), name.symbol().source()))
        .filter(link -> !link.target().file().isEmpty());
  }

  /** Returns every occurrence of the name at an offset, its declaration too, by file. */
  public static Map<Path, List<Occurrence>> references(Document document, int offset) {
    return Occurrence.at(document.occurrences(), offset)
        .map(name -> references(users(document, name.symbol()), name.symbol()))
        .orElse(Map.of());
  }

  /** Returns the occurrences of a symbol in some documents, by file. */
  public static Map<Path, List<Occurrence>> references(List<Document> users, Symbol symbol) {
    Map<Path, Map<Integer, Occurrence>> found = new TreeMap<>();
    for (Document user : users) {
      for (ModelResource file : user.program().files()) {
        if (file.text().contains(symbol.name())) {
          for (Occurrence name : Occurrence.of(user.occurrencesIn(file), symbol)) {
            found
                .computeIfAbsent(file.path(), key -> new TreeMap<>())
                .put(name.span().start(), name);
          }
        }
      }
    }
    Map<Path, List<Occurrence>> lists = new TreeMap<>();
    found.forEach((file, names) -> lists.put(file, List.copyOf(names.values())));
    return lists;
  }

  /** Returns the documents that can see a symbol: its own file, then those that import it. */
  public static List<Document> users(Document document, Symbol symbol) {
    Workspace workspace = document.workspace();
    Path home = Path.of(symbol.source().file());
    Set<Path> files = new TreeSet<>(workspace.models());
    files.add(document.file());
    document.program().files().forEach(file -> files.add(file.path()));
    return files.stream()
        .filter(file -> file.equals(home) || workspace.imports(file).contains(home))
        .sorted(Comparator.comparing(file -> !file.equals(home)))
        .map(workspace::document)
        .toList();
  }
}
