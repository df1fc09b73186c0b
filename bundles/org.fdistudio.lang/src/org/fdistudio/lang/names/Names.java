package org.fdistudio.lang.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.Marking;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Parenthesized;
import org.fdistudio.lang.plant.plant.PlantDecl;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/**
 * What each name of a program refers to, and what could be named at each place. Every method
 * tolerates half-typed text.
 */
public final class Names {
  private final Optional<PlantDecl> plant;
  private final Optional<ImportedNames> imported;
  private final List<Declaration> topLevel = new ArrayList<>();
  private final Scope topScope;
  private final Map<String, List<LiteralDecl>> literals = new LinkedHashMap<>();
  private final Map<EObject, Scope> scopes = new HashMap<>();
  private final Map<Reference, List<Declaration>> resolved = new HashMap<>();

  Names(List<ModelFile> files, Optional<PlantDecl> plant, Optional<ImportedNames> imported) {
    this.plant = plant;
    this.imported = imported;
    // Imported files come first, so that a clash is blamed on the file that is being edited.
    for (int i = files.size() - 1; i >= 0; i--) {
      if (!(files.get(i) instanceof Specification)) {
        topLevel.addAll(Declarations.in(files.get(i)));
      }
    }
    List<Declaration> all = new ArrayList<>(topLevel);
    imported.ifPresent(automata -> all.addAll(automata.enumerations()));
    topScope = Scope.of(all);
    for (EnumDecl enumeration : EcoreUtil2.typeSelect(all, EnumDecl.class)) {
      for (Declaration literal : scope(enumeration).all()) {
        literals
            .computeIfAbsent(literal.getName(), name -> new ArrayList<>())
            .add((LiteralDecl) literal);
      }
    }
  }

  /** Returns what the plant files declare at their top level, which is one scope. */
  public List<Declaration> topLevel() {
    return Collections.unmodifiableList(topLevel);
  }

  /** Returns what each segment of a path refers to, up to the first that refers to nothing. */
  public List<Declaration> resolve(Reference reference) {
    List<Declaration> path = resolved.get(reference);
    if (path == null) {
      path = lookUp(reference);
      resolved.put(reference, path);
    }
    return path;
  }

  /** Returns what a whole path refers to. The reference may be null. */
  public Optional<Declaration> target(Reference reference) {
    List<Declaration> path = reference == null ? List.of() : resolve(reference);
    return path.isEmpty() || path.size() < reference.getSegments().size()
        ? Optional.empty()
        : Optional.of(path.get(path.size() - 1));
  }

  /** Returns what one segment of a path refers to. */
  public Optional<Declaration> target(Segment segment) {
    Reference reference = (Reference) segment.eContainer();
    return resolve(reference).stream().skip(reference.getSegments().indexOf(segment)).findFirst();
  }

  /** Returns the component of an instance. */
  public Optional<ComponentDecl> component(InstanceDecl instance) {
    return target(instance.getComponent())
        .filter(ComponentDecl.class::isInstance)
        .map(ComponentDecl.class::cast);
  }

  /** Returns the parameter that an instance's argument is given for. */
  public Optional<ParameterDecl> parameter(Expression argument) {
    if (!(argument.eContainer() instanceof InstanceDecl instance)) {
      return Optional.empty();
    }
    int position = instance.getArguments().indexOf(argument);
    return component(instance)
        .map(ComponentDecl::getParameters)
        .filter(parameters -> position >= 0 && position < parameters.size())
        .map(parameters -> parameters.get(position));
  }

  /** Returns what the place of a reference asks for. */
  public Role role(Reference reference) {
    EObject holder = reference.eContainer();
    if (holder instanceof Marking marking) {
      return switch (marking.getKeyword()) {
        case "hide" -> Role.HIDDEN;
        case "observe" -> Role.OBSERVED;
        case "fault" -> Role.EVENT;
        default -> throw new IllegalArgumentException(marking.getKeyword());
      };
    }
    Role role = Demand.of(reference).role();
    return role == Role.VALUE ? operandRole(reference) : role;
  }

  private Role operandRole(Reference reference) {
    Expression whole = reference;
    while (whole.eContainer() instanceof Parenthesized parenthesized) {
      whole = parenthesized;
    }
    if (parameter(whole).map(Kind::of).orElse(null) == Kind.EVENT_PARAMETER) {
      return Role.EVENT;
    }
    return EcoreUtil.getRootContainer(whole) instanceof Specification ? Role.FORMULA : Role.VALUE;
  }

  /** Tells whether a reference is a diagnoser's {@code _}, the observation with no event name. */
  public static boolean isUnnamedObservation(Reference reference) {
    return reference.eContainingFeature().equals(PlantPackage.Literals.ON__EVENTS)
        && Declarations.body(reference) instanceof DiagnoserDecl
        && reference.getSegments().size() == 1
        && Nodes.name(reference.getSegments().get(0)).equals("_");
  }

  /**
   * Returns what the first segment of a path could refer to at or in an element, innermost first.
   * It includes declarations that the role does not accept, and no literal that is ambiguous.
   */
  public List<Declaration> visible(EObject place, Role role) {
    Map<String, Declaration> byName = new LinkedHashMap<>();
    for (Scope scope : scopes(place, role)) {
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

  /** Returns what a path can name after an instance or an enumeration. */
  public List<Declaration> members(Declaration declaration) {
    return List.copyOf(below(declaration).all());
  }

  /** Returns what a segment could refer to, given the segments before it. */
  public List<Declaration> candidates(Segment segment) {
    Reference reference = (Reference) segment.eContainer();
    int position = reference.getSegments().indexOf(segment);
    if (position == 0) {
      return visible(reference, role(reference));
    }
    List<Declaration> path = resolve(reference);
    return position <= path.size() ? members(path.get(position - 1)) : List.of();
  }

  /** Returns the literals of all enumerations that have a name. */
  public List<LiteralDecl> literals(String name) {
    return literals.getOrDefault(name, List.of());
  }

  /** Returns what was probably meant by a segment that refers to nothing, as it is written. */
  public Optional<String> suggestion(Segment segment) {
    Reference reference = (Reference) segment.eContainer();
    Role role = role(reference);
    boolean leading = reference.getSegments().indexOf(segment) + 1 < reference.getSegments().size();
    Predicate<Declaration> fits =
        found -> leading ? role.passes(Kind.of(found)) : role.accepts(Kind.of(found));
    String name = Nodes.name(segment);
    List<Declaration> candidates = candidates(segment);
    for (Declaration instance : candidates) {
      Declaration member =
          role.passes(Kind.of(instance)) ? below(instance).find(name, leading) : null;
      if (member != null && fits.test(member)) {
        return Optional.of(Name.of(instance.getName(), name).written());
      }
    }
    return Wording.nearest(
            name, candidates.stream().filter(fits).map(Declaration::getName).toList())
        .map(Name::quote);
  }

  /** Returns what a declaration stands for, if it is made up for a name of imported automata. */
  public Optional<ImportedNames.Meaning> imported(Declaration declaration) {
    return imported.flatMap(automata -> automata.meaning(declaration));
  }

  /** Returns the place of a declaration's name, which may be in an automata file. */
  public Source source(Declaration declaration) {
    return imported(declaration)
        .map(ImportedNames.Meaning::source)
        .orElseGet(() -> Nodes.nameSource(declaration));
  }

  /** Returns the type of a variable of imported automata. */
  Optional<ValueType> importedType(VarDecl variable) {
    return imported(variable)
        .map(meaning -> imported.orElseThrow().type((Expr.Var) meaning.value()));
  }

  private List<Declaration> lookUp(Reference reference) {
    List<Segment> segments = reference.getSegments();
    List<Declaration> path = new ArrayList<>(segments.size());
    for (int i = 0; i < segments.size(); i++) {
      String name = Nodes.name(segments.get(i));
      boolean leading = i + 1 < segments.size();
      Declaration found =
          i == 0 ? first(reference, name, leading) : below(path.get(i - 1)).find(name, leading);
      if (found == null) {
        break;
      }
      path.add(found);
    }
    return path;
  }

  private Declaration first(Reference reference, String name, boolean leading) {
    Role role = role(reference);
    Declaration innermost = null;
    for (Scope scope : scopes(reference, role)) {
      Declaration found = scope.find(name, leading);
      if (found != null && (!leading || Kind.of(found).hasMembers())) {
        innermost = found;
        break;
      }
      innermost = innermost == null ? found : innermost;
    }
    List<LiteralDecl> sharing = literals(name);
    if (!leading && !sharing.isEmpty() && yieldsToLiteral(innermost, role)) {
      return sharing.size() == 1 ? sharing.get(0) : null;
    }
    return innermost;
  }

  /** A literal may share its name with a component or an enumeration, which is never a value. */
  private static boolean yieldsToLiteral(Declaration found, Role role) {
    return found == null
        || (role.accepts(Kind.LITERAL) && (found instanceof Body || found instanceof EnumDecl));
  }

  /** Innermost first, except that a scope that can never hold what is asked for comes last. */
  private List<Scope> scopes(EObject place, Role role) {
    List<Scope> chain = new ArrayList<>(4);
    for (EObject next = place; next != null; next = next.eContainer()) {
      if (next instanceof Body || next instanceof AlarmDecl || next instanceof Specification) {
        chain.add(scope(next));
      }
      if (next instanceof DiagnoserDecl || next instanceof Specification) {
        boolean ofPlant = role == Role.EVENT || role == Role.HIDDEN || role == Role.OBSERVED;
        chain.add(ofPlant ? 0 : chain.size(), plantScope());
      }
    }
    chain.add(role == Role.COMPONENT || role == Role.ENUMERATION ? 0 : chain.size(), topScope);
    return chain;
  }

  private Scope plantScope() {
    return plant
        .map(this::scope)
        .or(() -> imported.map(automata -> automata.scope(Name.ROOT)))
        .orElse(Scope.EMPTY);
  }

  private Scope below(Declaration declaration) {
    if (declaration instanceof InstanceDecl instance) {
      return imported(instance)
          .map(meaning -> imported.orElseThrow().scope(meaning.path()))
          .or(() -> componentByName(instance).map(this::scope))
          .orElse(Scope.EMPTY);
    }
    return declaration instanceof EnumDecl ? scope(declaration) : Scope.EMPTY;
  }

  /** A component's name is never a path, and following one could lead back to this instance. */
  private Optional<ComponentDecl> componentByName(InstanceDecl instance) {
    Reference reference = instance.getComponent();
    return reference != null && reference.getSegments().size() == 1
        ? component(instance)
        : Optional.empty();
  }

  private Scope scope(EObject owner) {
    return scopes.computeIfAbsent(owner, key -> Scope.of(Declarations.in(key)));
  }
}
