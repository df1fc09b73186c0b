package org.fdistudio.diagram.blocks;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.diagram.plant.Owners;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/**
 * What expressions read, by name. A signal is a variable, a state, a def or a sensor: like a {@link
 * Sensor}, a named function of the plant's state.
 */
final class Signals {
  /** The type of a def whose values are too large for it to be among the plant's probes. */
  private static final Type WIDE = new Type.Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private final Plant plant;
  private final Owners owners;
  private final Map<Integer, List<Expr>> constraints = new HashMap<>();
  private final Map<Name, Sensor> declared = new HashMap<>();
  private final Map<Name, List<Definition>> definitions = new HashMap<>();
  private final Map<Definition, Set<Sensor>> arguments = new HashMap<>();

  Signals(Plant plant) {
    this.plant = plant;
    owners = new Owners(plant);
    plant.constraints().stream()
        .flatMap(all -> all.all().stream())
        .forEach(
            c ->
                constraints
                    .computeIfAbsent(c.instance(), i -> new ArrayList<>())
                    .add(c.condition()));
    List<Expr> roots = new ArrayList<>();
    for (Sensor signal : Iterables.concat(plant.probes(), plant.sensors())) {
      declared.put(signal.name(), signal);
      roots.add(signal.value());
    }
    IntStream.range(0, plant.instances().size()).forEach(i -> roots.addAll(inBehaviour(i)));
    Exprs.visit(
        Exprs.all(roots),
        expr -> {
          if (expr instanceof Expr.Ref ref
              && ref.definition().kind() != Definition.Kind.CONST
              && isNamed(ref)) {
            definitions
                .computeIfAbsent(owners.of(ref.definition().name()), n -> new ArrayList<>())
                .add(ref.definition());
          }
        });
  }

  /** Returns the path of the instance that declares something. */
  Name owner(Name path) {
    return owners.of(path);
  }

  /** Returns an instance's guards and the values of its updates, or its constraints. */
  List<Expr> inBehaviour(int instance) {
    List<Expr> found = new ArrayList<>(constraints.getOrDefault(instance, List.of()));
    for (Transition transition : plant.instances().get(instance).transitions()) {
      found.add(transition.guard());
      transition.updates().forEach(update -> found.addAll(List.of(update.min(), update.max())));
    }
    return found;
  }

  /** Returns the defs and sensors of an instance, and the parameters that it reads. */
  List<Definition> definedBy(Instance instance) {
    return definitions.getOrDefault(instance.name(), List.of());
  }

  /** Returns the signals that an expression names, with a parameter standing for its argument. */
  Set<Sensor> readBy(Expr expr) {
    Set<Sensor> found = new LinkedHashSet<>();
    for (Expr name : namesIn(expr)) {
      parameter(name).ifPresentOrElse(p -> found.addAll(passedAs(p)), () -> found.add(of(name)));
    }
    return found;
  }

  /** Returns the signals in a parameter's argument. */
  Set<Sensor> passedAs(Definition parameter) {
    // Remembered, since parameters that are handed down can be exponentially large written out.
    Set<Sensor> found = arguments.get(parameter);
    if (found == null) {
      found = readBy(parameter.body());
      arguments.put(parameter, found);
    }
    return found;
  }

  /** Returns the uses of signals and parameters in an expression, without looking into them. */
  static List<Expr> namesIn(Expr expr) {
    List<Expr> found = new ArrayList<>();
    Set<Definition> opened = new HashSet<>();
    Deque<Expr> waiting = new ArrayDeque<>(List.of(expr));
    while (!waiting.isEmpty()) {
      Expr next = waiting.pop();
      if (next instanceof Expr.Var || next instanceof Expr.InState) {
        found.add(next);
      } else if (next instanceof Expr.Next later) {
        found.add(new Expr.Var(later.variable()));
      } else if (!(next instanceof Expr.Ref ref)) {
        Lists.reverse(Exprs.operands(next)).forEach(waiting::push);
      } else if (!isNamed(ref)) {
        if (opened.add(ref.definition())) {
          waiting.push(ref.definition().body());
        }
      } else if (ref.definition().kind() != Definition.Kind.CONST) {
        found.add(next);
      }
    }
    return found;
  }

  /** A definition with no name only lets a part of an expression be shared. */
  private static boolean isNamed(Expr.Ref use) {
    return !use.definition().name().equals(Name.ROOT);
  }

  static Optional<Definition> parameter(Expr name) {
    return name instanceof Expr.Ref ref && ref.definition().kind() == Definition.Kind.PARAMETER
        ? Optional.of(ref.definition())
        : Optional.empty();
  }

  /** Returns the signal of a variable, a state or a definition. */
  Sensor of(Expr name) {
    if (name instanceof Expr.Var use) {
      Variable variable = plant.variables().get(use.index());
      return new Sensor(variable.name(), variable.type(), name, variable.source());
    } else if (name instanceof Expr.InState in) {
      Variable variable = plant.variables().get(in.variable());
      Instance instance = plant.instances().get(variable.instance());
      return new Sensor(
          instance.name().child(variable.type().format(in.state())),
          Type.bool(),
          name,
          instance.stateSource(in.state()));
    }
    Definition definition = ((Expr.Ref) name).definition();
    return declared.getOrDefault(
        definition.name(), new Sensor(definition.name(), WIDE, name, definition.source()));
  }
}
