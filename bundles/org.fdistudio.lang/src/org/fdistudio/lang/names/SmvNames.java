package org.fdistudio.lang.names;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.formats.smv.flat.FlatModel;
import org.fdistudio.formats.smv.values.Value;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.PlantFactory;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/**
 * The names of an imported SMV model. Its literals are all of one enumeration, which has no name.
 * An array is declared as its elements are, so an index changes neither its kind nor its type.
 */
public final class SmvNames extends ImportedNames {
  private final FlatModel model;
  private final SmvPlace root;
  private final EnumDecl literals = PlantFactory.eINSTANCE.createEnumDecl();
  private final Map<String, Declaration> literalsByName = new HashMap<>();
  private final Map<Name, Type> types = new HashMap<>();
  private final Map<Name, Scope> scopes = new HashMap<>();
  private final Map<Declaration, SmvPlace> places = new HashMap<>();
  private final Declaration step;

  SmvNames(FlatModel model) {
    this.model = model;
    root = SmvPlace.root(model);
    scopes.put(Name.ROOT, new Members(root));
    for (Sensor probe : model.plant().probes()) {
      types.put(probe.name(), probe.type());
    }
    model.literals().forEach(this::addLiteral);
    Event event = model.plant().events().get(Constraints.STEP);
    EventGroup group = PlantFactory.eINSTANCE.createEventGroup();
    group.setKeyword("hidden");
    group.getEvents().add(PlantFactory.eINSTANCE.createEventDecl());
    step =
        declare(
            group.getEvents().get(0),
            event.name(),
            new Expr.Fired(Constraints.STEP),
            event.source());
  }

  private void addLiteral(String name, Source source) {
    LiteralDecl literal = PlantFactory.eINSTANCE.createLiteralDecl();
    var value = new Expr.Literal(new Type.Enumeration("", List.of(name)), 0);
    literalsByName.put(name, declare(literal, Name.of(name), value, source));
    literals.getLiterals().add(literal);
  }

  /** Returns the model. */
  public FlatModel model() {
    return model;
  }

  /** Returns the place of {@code main}. */
  public SmvPlace root() {
    return root;
  }

  /** Tells whether a path has led to a value of the sort that was declared for its array. */
  public boolean isAlike(SmvPlace place, Declaration declaration) {
    return place.entry().map(FlatModel.Entry::sort).equals(sort(declaration));
  }

  /** Tells whether a variable or a define is of an enumeration. */
  boolean isSymbolic(Declaration declaration) {
    return sort(declaration).isPresent() && type(declaration).isOfSmv();
  }

  /** Returns what a made-up variable, def or instance stands for. */
  public Optional<SmvPlace> place(Declaration declaration) {
    return Optional.ofNullable(places.get(declaration));
  }

  /** Returns the type of a variable or a define, or of an array's elements, with its values. */
  public Optional<Type> values(Declaration declaration) {
    return place(declaration).map(place -> types.get(place.innermost().path()));
  }

  /** Returns a made-up declaration's type or module in words, or nothing. */
  public String written(Declaration declaration) {
    SmvPlace place = places.get(declaration);
    if (place == null) {
      return "";
    }
    String element = values(declaration).map(Type::toString).orElse(place.innermost().module());
    return place.isArray()
        ? ("array " + place.indices() + (element.isEmpty() ? "" : " of " + element))
        : element;
  }

  /** Tells whether a variable or a define can be a literal and can be a number. */
  boolean isMixed(Declaration declaration) {
    return sort(declaration).equals(Optional.of(Value.Sort.MIXED));
  }

  /** Returns the literal of a name. */
  Optional<Declaration> literal(String name) {
    return Optional.ofNullable(literalsByName.get(name));
  }

  @Override
  Collection<EnumDecl> enumerations() {
    return List.of(literals);
  }

  @Override
  Scope scope(Name path) {
    return scopes.get(path);
  }

  @Override
  ValueType type(Declaration declaration) {
    return switch (sort(declaration).orElseThrow()) {
      case BOOLEAN -> ValueType.BOOL;
      case INTEGER -> ValueType.INT;
      case SYMBOLIC, MIXED -> ValueType.of(literals);
    };
  }

  private Optional<Value.Sort> sort(Declaration declaration) {
    return place(declaration)
        .flatMap(place -> place.innermost().entry())
        .map(FlatModel.Entry::sort);
  }

  private Declaration declaration(String name, SmvPlace place) {
    SmvPlace typical = place.innermost();
    Declaration made = PlantFactory.eINSTANCE.createInstanceDecl();
    if (typical.isVariable()) {
      made = PlantFactory.eINSTANCE.createVarDecl();
    } else if (typical.entry().isPresent()) {
      DefDecl def = PlantFactory.eINSTANCE.createDefDecl();
      def.setKeyword("def");
      made = def;
    } else {
      scopes.computeIfAbsent(typical.path(), path -> new Members(typical));
    }
    places.put(made, place);
    Expr value = place.entry().flatMap(FlatModel.Entry::value).orElse(null);
    // A parameter has a name of its own for what it stands for.
    declare(made, typical.path(), value, place.source()).setName(name);
    return made;
  }

  /** What lies directly below an instance, or below the start of dotted names. */
  private final class Members implements Scope {
    private final SmvPlace owner;
    private final Map<String, Declaration> made = new HashMap<>();

    Members(SmvPlace owner) {
      this.owner = owner;
    }

    @Override
    public Declaration find(String name, boolean leading) {
      boolean isStep = owner.equals(root) && name.equals(step.getName()) && literal(name).isEmpty();
      return owner
          .member(name)
          .map(place -> made.computeIfAbsent(name, key -> declaration(name, place)))
          .orElse(isStep ? step : null);
    }

    @Override
    public Collection<Declaration> all() {
      return owner.memberNames().stream().map(name -> find(name, false)).toList();
    }
  }
}
