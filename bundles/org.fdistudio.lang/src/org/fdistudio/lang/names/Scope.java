package org.fdistudio.lang.names;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.plant.plant.Declaration;

/** The names that one body, file level, enumeration or automaton declares. */
interface Scope {
  /** Declares nothing. */
  Scope EMPTY = of(List.of());

  /**
   * Returns the declaration of a name, or null.
   *
   * @param leading whether the path goes on, which tells an automaton from an event of its name
   */
  Declaration find(String name, boolean leading);

  /** Returns the declarations in their order. */
  Collection<Declaration> all();

  /** Returns the scope of some declarations. Of two with one name, the first counts. */
  static Scope of(List<? extends Declaration> declarations) {
    Map<String, Declaration> byName = new LinkedHashMap<>();
    for (Declaration declaration : declarations) {
      if (declaration.getName() != null) {
        byName.putIfAbsent(declaration.getName(), declaration);
      }
    }
    return new Scope() {
      @Override
      public Declaration find(String name, boolean leading) {
        return byName.get(name);
      }

      @Override
      public Collection<Declaration> all() {
        return byName.values();
      }
    };
  }
}
