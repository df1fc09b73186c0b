package org.fdistudio.lang.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FaultMark;
import org.fdistudio.lang.aslk.aslk.Marking;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.plant.plant.Call;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Import;
import org.fdistudio.lang.plant.plant.IndexDecl;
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
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/**
 * What each name of a program refers to, and what could be named at each place. Every method
 * tolerates half-typed text.
 */
public final class Names {
  /** The functions that need no declaration. */
  public static final List<String> BUILT_IN = List.of("abs", "max", "min");

  private final Optional<ImportedNames> imported;
  private final Scopes scopes;
  private final Map<Reference, List<Declaration>> resolved = new HashMap<>();

  Names(
      List<ModelFile> files,
      Optional<PlantDecl> plant,
      Optional<ImportedNames> imported,
      Function<Import, List<DefDecl>> replaceable) {
    this.imported = imported;
    scopes = new Scopes(files, plant, imported, replaceable);
  }

  /** Returns what the plant files declare at their top level, which is one scope. */
  public List<Declaration> topLevel() {
    return Collections.unmodifiableList(scopes.topLevel);
  }

  /** Returns what the specifications declare, which is one scope too. */
  public List<Declaration> specified() {
    return Collections.unmodifiableList(scopes.specified);
  }

  /** Returns those of a line's paths that give it an index. */
  public List<Reference> bindingPaths(EObject line) {
    return scopes.bindingPaths(line);
  }

  /** Tells whether a reference is {@code min}, {@code max} or {@code abs} before its arguments. */
  public static boolean isBuiltIn(Reference reference) {
    return reference != null
        && PlantPackage.Literals.CALL__FUNCTION.equals(reference.eContainmentFeature())
        && BUILT_IN.contains(Nodes.text(reference));
  }

  /** Returns the specification's own fault whose name a path is, or null if it is a use. */
  public static FaultDecl declaredBy(Reference reference) {
    return reference.eContainer() instanceof FaultMark mark
            && mark.eContainer() instanceof FaultDecl fault
        ? fault
        : null;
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

  /** Returns the def or the condition that is called. */
  public Optional<DefDecl> function(Call call) {
    return target(call.getFunction()).filter(DefDecl.class::isInstance).map(DefDecl.class::cast);
  }

  /** Returns the parameter that an argument of an instance or of a call is given for. */
  public Optional<ParameterDecl> parameter(Expression argument) {
    List<ParameterDecl> parameters = List.of();
    int position = -1;
    if (argument.eContainer() instanceof InstanceDecl instance) {
      position = instance.getArguments().indexOf(argument);
      parameters =
          component(instance)
              .<List<ParameterDecl>>map(ComponentDecl::getParameters)
              .orElse(parameters);
    } else if (argument.eContainer() instanceof Call call && function(call).isPresent()) {
      position = call.getArguments().indexOf(argument);
      parameters = function(call).get().getParameters();
    }
    return position >= 0 && position < parameters.size()
        ? Optional.of(parameters.get(position))
        : Optional.empty();
  }

  /** Returns the binder of the array that a segment names. */
  public Optional<IndexDecl> binder(Segment segment) {
    return segment.eContainer() == null ? Optional.empty() : target(segment).map(Binders::of);
  }

  /** Returns what the place of a reference asks for. */
  public Role role(Reference reference) {
    if (reference.eContainer() instanceof Marking marking && "hide".equals(marking.getKeyword())) {
      return Role.HIDDEN;
    }
    Role role = Demand.of(reference).role();
    return role == Role.VALUE ? operandRole(reference) : role;
  }

  private Role operandRole(Reference reference) {
    Expression whole = reference;
    while (whole.eContainer() instanceof Parenthesized parenthesized) {
      whole = parenthesized;
    }
    Expression argument = whole;
    while (argument.eContainer() instanceof Parenthesized || Types.isBranch(argument)) {
      argument = (Expression) argument.eContainer();
    }
    if (parameter(argument).map(Kind::of).orElse(null) == Kind.EVENT_PARAMETER) {
      return argument.eContainer() instanceof Call ? Role.FAULT : Role.EVENT;
    } else if (whole.eContainer() instanceof Segment segment
        && binder(segment).filter(IndexDecl::isFaults).isPresent()) {
      return Role.FAULT;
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
    return scopes.visible(place, role);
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
    return scopes.literals(name);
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

  /** Returns what a declaration stands for, if it is made up for a name of another tool's plant. */
  public Optional<ImportedNames.Meaning> imported(Declaration declaration) {
    return imported.flatMap(automata -> automata.meaning(declaration));
  }

  /** Returns the place of a declaration's name, which may be in another tool's file. */
  public Source source(Declaration declaration) {
    return imported(declaration)
        .map(ImportedNames.Meaning::source)
        .orElseGet(() -> Nodes.nameSource(declaration));
  }

  /** Returns the type of an imported variable or def. */
  Optional<ValueType> importedType(Declaration declaration) {
    return imported(declaration).map(meaning -> imported.orElseThrow().type(declaration));
  }

  /** Returns the names of the SMV model, if that is what is imported. */
  public Optional<SmvNames> smv() {
    return imported.filter(SmvNames.class::isInstance).map(SmvNames.class::cast);
  }

  /** Returns what a variable, a def or an instance of an SMV model stands for. */
  public Optional<SmvPlace> smvPlace(Declaration declaration) {
    return smv().flatMap(model -> model.place(declaration));
  }

  /** Tells whether a role takes a declaration. An SMV model's instance can be observed whole. */
  public boolean accepts(Role role, Declaration declaration) {
    return role.accepts(Kind.of(declaration))
        || (role == Role.OBSERVED && smvPlace(declaration).isPresent());
  }

  /** Returns the path on the other side of the {@code ==} or {@code !=} that something is in. */
  public static Optional<Reference> comparedWith(Expression operand) {
    if (!(operand.eContainer() instanceof Chain chain)
        || chain.getOperands().size() != 2
        || !List.of("==", "!=").containsAll(chain.getOperators())) {
      return Optional.empty();
    }
    Expression other =
        Nodes.bare(chain.getOperands().get(1 - chain.getOperands().indexOf(operand)));
    return other instanceof Reference path ? Optional.of(path) : Optional.empty();
  }

  private List<Declaration> lookUp(Reference reference) {
    if (isBuiltIn(reference)) {
      return List.of();
    } else if (declaredBy(reference) != null) {
      return List.of(declaredBy(reference));
    }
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
    Declaration innermost = scopes.innermost(reference, role, name, leading);
    Optional<Declaration> unhidden =
        leading ? Optional.empty() : smv().flatMap(smv -> unhidden(smv, reference, innermost));
    if (unhidden.isPresent()) {
      return unhidden.get();
    }
    // Where a fault is asked for, the specification's own hides the plant's name, as in a formula.
    if (!leading
        && innermost != null
        && role.accepts(Kind.CONDITION_FAULT)
        && EcoreUtil.getRootContainer(reference) instanceof Specification
        && scopes.ofSpecification.find(name, false) instanceof FaultDecl own
        && !Binders.isLocal(innermost)) {
      return own;
    }
    List<LiteralDecl> sharing = literals(name);
    if (!leading && !sharing.isEmpty() && Scopes.yieldsToLiteral(innermost, role)) {
      return sharing.size() == 1 ? sharing.get(0) : null;
    }
    return innermost;
  }

  /**
   * No path leads to an SMV model's literal or outermost variable past a name that hides it. So the
   * model's name is meant where the other cannot be, as in {@code fault dead = mode == dead}.
   */
  private Optional<Declaration> unhidden(SmvNames smv, Reference use, Declaration innermost) {
    String name = Nodes.name(use.getSegments().get(0));
    if (innermost != null && (Binders.isLocal(innermost) || innermost instanceof VarDecl)) {
      return Optional.empty();
    } else if (smv.literal(name).isPresent()) {
      return comparedWith(use)
          .filter(other -> smv.literal(Nodes.name(other.getSegments().get(0))).isEmpty())
          .flatMap(this::target)
          .filter(smv::isSymbolic)
          .flatMap(other -> smv.literal(name));
    }
    FaultDecl fault = EcoreUtil2.getContainerOfType(use, FaultDecl.class);
    return innermost instanceof FaultDecl && fault != null
        ? Optional.ofNullable(scopes.ofPlant().find(name, false))
        : Optional.empty();
  }

  private Scope below(Declaration declaration) {
    if (declaration instanceof InstanceDecl instance) {
      return imported(instance)
          .map(meaning -> imported.orElseThrow().scope(meaning.path()))
          .or(() -> componentByName(instance).map(scopes::of))
          .orElse(Scope.EMPTY);
    }
    return declaration instanceof EnumDecl ? scopes.of(declaration) : Scope.EMPTY;
  }

  /** A component's name is never a path, and following one could lead back to this instance. */
  private Optional<ComponentDecl> componentByName(InstanceDecl instance) {
    Reference reference = instance.getComponent();
    return reference != null && reference.getSegments().size() == 1
        ? component(instance)
        : Optional.empty();
  }
}
