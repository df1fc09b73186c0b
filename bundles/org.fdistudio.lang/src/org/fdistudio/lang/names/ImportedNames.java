package org.fdistudio.lang.names;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** The names of another tool's plant, for which declarations are made up. */
public abstract class ImportedNames {
  /**
   * What a made-up declaration stands for.
   *
   * @param value null for what has none, such as an automaton
   */
  public record Meaning(Name path, Expr value, Source source) {}

  private final Map<Declaration, Meaning> meanings = new HashMap<>();

  ImportedNames() {}

  static ImportedNames of(Automata.Imported imported) {
    return imported
        .smv()
        .<ImportedNames>map(SmvNames::new)
        .orElseGet(() -> new AutomataNames(imported.plant()));
  }

  /** Returns what a declaration stands for, if it is a made-up one. */
  public final Optional<Meaning> meaning(Declaration declaration) {
    return Optional.ofNullable(meanings.get(declaration));
  }

  abstract Collection<EnumDecl> enumerations();

  /** Returns what lies directly below an instance. */
  abstract Scope scope(Name path);

  /** Returns the type of a made-up variable or def. */
  abstract ValueType type(Declaration declaration);

  final Declaration declare(Declaration declaration, Name path, Expr value, Source source) {
    declaration.setName(path.last());
    meanings.put(declaration, new Meaning(path, value, source));
    return declaration;
  }
}
