package org.fdistudio.lang.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Import;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.plant.plant.PlantDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.model.Name;

/** Which scopes are seen from each place of a program, and which of them hides which. */
final class Scopes {
  final List<Declaration> topLevel = new ArrayList<>();
  final List<Declaration> specified = new ArrayList<>();
  final Scope ofSpecification;
  private final Scope ofTopLevel;
  private final Optional<PlantDecl> plant;
  private final Optional<ImportedNames> imported;
  private final Function<Import, List<DefDecl>> replaceable;
  private final Map<EObject, List<Reference>> bindingPaths = new HashMap<>();
  private final Map<String, List<LiteralDecl>> literals = new LinkedHashMap<>();
  private final Map<EObject, Scope> byOwner = new HashMap<>();

  Scopes(
      List<ModelFile> files,
      Optional<PlantDecl> plant,
      Optional<ImportedNames> imported,
      Function<Import, List<DefDecl>> replaceable) {
    this.replaceable = replaceable;
    this.plant = plant;
    this.imported = imported;
    // Imported files come first, so that a clash is blamed on the file that is being edited.
    for (int i = files.size() - 1; i >= 0; i--) {
      ModelFile file = files.get(i);
      (file instanceof Specification ? specified : topLevel).addAll(Declarations.in(file));
    }
    ofSpecification = Scope.of(specified);
    List<Declaration> all = new ArrayList<>(topLevel);
    imported.ifPresent(automata -> all.addAll(automata.enumerations()));
    ofTopLevel = Scope.of(all);
    for (EnumDecl enumeration : EcoreUtil2.typeSelect(all, EnumDecl.class)) {
      for (Declaration literal : of(enumeration).all()) {
        literals
            .computeIfAbsent(literal.getName(), name -> new ArrayList<>())
            .add((LiteralDecl) literal);
      }
    }
  }

  /** Returns the scope of a body or an enumeration. */
  Scope of(EObject owner) {
    return byOwner.computeIfAbsent(owner, key -> Scope.of(Declarations.in(key)));
  }

  List<LiteralDecl> literals(String name) {
    return literals.getOrDefault(name, List.of());
  }

  List<Reference> bindingPaths(EObject line) {
    List<Reference> paths = Binders.sharedBy(line);
    return paths.isEmpty()
        ? paths
        : bindingPaths.computeIfAbsent(
            line, key -> paths.stream().filter(path -> !Binders.in(path).isEmpty()).toList());
  }

  List<Declaration> visible(EObject place, Role role) {
    Map<String, Declaration> byName = new LinkedHashMap<>();
    for (Scope scope : seenFrom(place, role)) {
      scope.all().forEach(declaration -> byName.putIfAbsent(declaration.getName(), declaration));
    }
    literals.forEach(
        (name, sharing) -> {
          if (sharing.size() == 1 && yieldsToLiteral(byName.get(name), role)) {
            byName.put(name, sharing.get(0));
          }
        });
    return List.copyOf(byName.values());
  }

  /** Returns what a name means at a place, literals aside, or null. */
  Declaration innermost(EObject place, Role role, String name, boolean leading) {
    Declaration innermost = null;
    for (Scope scope : seenFrom(place, role)) {
      Declaration found = scope.find(name, leading);
      if (found != null && (!leading || Kind.of(found).hasMembers())) {
        return found;
      }
      innermost = innermost == null ? found : innermost;
    }
    return innermost;
  }

  /** A literal may share its name with a component or an enumeration, which is never a value. */
  static boolean yieldsToLiteral(Declaration found, Role role) {
    return found == null
        || (role.accepts(Kind.LITERAL) && (found instanceof Body || found instanceof EnumDecl));
  }

  /** Innermost first, except that a scope that can never hold what is asked for comes last. */
  private List<Scope> seenFrom(EObject place, Role role) {
    List<Scope> chain = new ArrayList<>(4);
    EObject part = null;
    for (EObject next = place; next != null; part = next, next = next.eContainer()) {
      if (role == Role.CONSTANT && next instanceof Import line) {
        return List.of(byOwner.computeIfAbsent(line, key -> Scope.of(replaceable.apply(line))));
      } else if (next instanceof Body || next instanceof Specification) {
        int locals = chain.size();
        chain.add(next instanceof Body ? of(next) : ofSpecification);
        if (next instanceof DiagnoserDecl || next instanceof Specification) {
          chain.add(role.isOfPlant() ? locals : chain.size(), ofPlant());
        }
      } else {
        List<? extends Declaration> locals = Binders.seenFrom(part, next, bindingPaths(next));
        if (!locals.isEmpty()) {
          chain.add(Scope.of(locals));
        }
      }
    }
    chain.add(role == Role.COMPONENT || role == Role.ENUMERATION ? 0 : chain.size(), ofTopLevel);
    return chain;
  }

  Scope ofPlant() {
    return plant
        .map(this::of)
        .or(() -> imported.map(automata -> automata.scope(Name.ROOT)))
        .orElse(Scope.EMPTY);
  }
}
