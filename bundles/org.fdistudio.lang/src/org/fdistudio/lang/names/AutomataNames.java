package org.fdistudio.lang.names;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.PlantFactory;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/**
 * The names of imported automata. An automaton may have a million states, so a declaration is made
 * only for a name that is asked for.
 */
final class AutomataNames extends ImportedNames {
  /** The most states of one automaton that are offered as suggestions. */
  private static final int LISTED_STATES = 1_000;

  private final Plant plant;
  private final Map<Type.Enumeration, EnumDecl> enumerations = new LinkedHashMap<>();
  private final Map<Name, Level> levels = new HashMap<>();

  AutomataNames(Plant plant) {
    this.plant = plant;
    level(Name.ROOT);
    for (Instance instance : plant.instances()) {
      level(instance.name()).automaton = instance;
    }
    for (int e = 0; e < plant.events().size(); e++) {
      enter(plant.events().get(e).name(), new Expr.Fired(e));
    }
    for (int v = 0; v < plant.variables().size(); v++) {
      if (!plant.isStateVariable(v)) {
        Variable variable = plant.variables().get(v);
        enter(variable.name(), new Expr.Var(v));
        if (variable.type() instanceof Type.Enumeration type) {
          enumerations.computeIfAbsent(type, key -> enumeration(key, variable.source()));
        }
      }
    }
  }

  @Override
  Collection<EnumDecl> enumerations() {
    return enumerations.values();
  }

  @Override
  Scope scope(Name path) {
    return levels.get(path);
  }

  @Override
  ValueType type(Declaration declaration) {
    var variable = (Expr.Var) meaning(declaration).orElseThrow().value();
    Type type = plant.variables().get(variable.index()).type();
    if (type instanceof Type.Enumeration) {
      return ValueType.of(enumerations.get(type));
    }
    return type instanceof Type.Bool ? ValueType.BOOL : ValueType.INT;
  }

  private void enter(Name path, Expr value) {
    level(parent(path)).values.putIfAbsent(path.last(), value);
  }

  private Level level(Name path) {
    Level level = levels.get(path);
    if (level == null) {
      level = new Level(path);
      levels.put(path, level);
      if (!path.equals(Name.ROOT)) {
        level(parent(path)).children.put(path.last(), level);
      }
    }
    return level;
  }

  private static Name parent(Name path) {
    return new Name(path.segments().subList(0, path.segments().size() - 1));
  }

  private EnumDecl enumeration(Type.Enumeration type, Source source) {
    EnumDecl enumeration = PlantFactory.eINSTANCE.createEnumDecl();
    Name path = Name.of(type.name());
    for (int i = 0; i < type.literals().size(); i++) {
      LiteralDecl literal = PlantFactory.eINSTANCE.createLiteralDecl();
      declare(literal, path.child(type.format(i)), new Expr.Literal(type, i), source);
      enumeration.getLiterals().add(literal);
    }
    declare(enumeration, path, null, source);
    return enumeration;
  }

  /** What lies directly below one path. */
  private final class Level implements Scope {
    private final Name path;
    private final Map<String, Level> children = new LinkedHashMap<>();
    private final Map<String, Expr> values = new LinkedHashMap<>();
    private final Map<String, Optional<Declaration>> asked = new HashMap<>();
    private Instance automaton;
    private Declaration declaration;

    Level(Name path) {
      this.path = path;
    }

    @Override
    public Declaration find(String name, boolean leading) {
      Level child = children.get(name);
      Declaration value =
          leading && child != null ? null : asked.computeIfAbsent(name, this::value).orElse(null);
      return value != null || child == null ? value : child.declaration();
    }

    @Override
    public Collection<Declaration> all() {
      return Stream.concat(
              children.values().stream().map(Level::declaration),
              Stream.concat(values.keySet().stream(), states().stream().limit(LISTED_STATES))
                  .map(name -> find(name, false)))
          .toList();
    }

    private Declaration declaration() {
      if (declaration == null) {
        Source source = automaton == null ? plant.source() : automaton.source();
        declaration = declare(PlantFactory.eINSTANCE.createInstanceDecl(), path, null, source);
      }
      return declaration;
    }

    private List<String> states() {
      return automaton != null && automaton.hasStates()
          ? ((Type.Enumeration) plant.variables().get(automaton.stateVariable()).type()).literals()
          : List.of();
    }

    private Optional<Declaration> value(String name) {
      Expr value = values.get(name);
      if (value instanceof Expr.Fired fired) {
        Event event = plant.events().get(fired.event());
        EventGroup group = PlantFactory.eINSTANCE.createEventGroup();
        group.setKeyword(event.kind().name().toLowerCase(Locale.ROOT));
        group.getEvents().add(PlantFactory.eINSTANCE.createEventDecl());
        return Optional.of(
            declare(group.getEvents().get(0), path.child(name), value, event.source()));
      } else if (value instanceof Expr.Var variable) {
        Source source = plant.variables().get(variable.index()).source();
        return Optional.of(
            declare(PlantFactory.eINSTANCE.createVarDecl(), path.child(name), value, source));
      }
      int state = states().indexOf(name);
      return state < 0
          ? Optional.empty()
          : Optional.of(
              declare(
                  PlantFactory.eINSTANCE.createStateDecl(),
                  path.child(name),
                  new Expr.InState(automaton.stateVariable(), state),
                  automaton.stateSource(state)));
    }
  }
}
