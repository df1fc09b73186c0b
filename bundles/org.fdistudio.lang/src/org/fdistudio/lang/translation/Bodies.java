package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Any;
import org.fdistudio.lang.plant.plant.Assignment;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;

/** Translates what plants, components and diagnosers have in common: variables and transitions. */
final class Bodies {
  /** What a transition does, which all of its events share that bind the same indices. */
  private record Effect(
      Expr guard, List<Update> updates, String guardText, String updateText, Set<Integer> events) {}

  private final Context context;
  private final Expressions expressions;
  private final InstanceTree tree;
  private final Environment outside;

  Bodies(Context context, InstanceTree tree, Environment outside) {
    this.outside = outside;
    this.context = context;
    this.expressions = context.expressions;
    this.tree = tree;
  }

  static List<Integer> initialStates(Frame frame) {
    return frame.members(StateDecl.class).stream()
        .filter(StateDecl::isInitial)
        .map(frame.indices::get)
        .toList();
  }

  /** Translates a frame's parameters, definitions and variables. */
  void declarations(Frame frame) {
    if (frame.body instanceof ComponentDecl component) {
      for (ParameterDecl parameter : component.getParameters()) {
        var slot = new Slot(frame, parameter);
        if (Kind.of(parameter) == Kind.EVENT_PARAMETER) {
          context.attempt(() -> context.paths.event(slot));
        } else {
          context.attempt(() -> expressions.definition(slot, outside));
        }
      }
    }
    frame.members(DefDecl.class).forEach(def -> context.define(outside.in(frame), def));
    for (Slot variable : tree.slots(frame, VarDecl.class)) {
      context.attempt(() -> tree.variables.set(variable.number(), variable(variable)));
    }
  }

  /** Translates a frame's transitions, in the order in which they are written. */
  List<Transition> transitions(Frame frame, ToIntBiFunction<Reference, Environment> events) {
    List<Transition> found = new ArrayList<>();
    for (Element member : frame.body.getMembers()) {
      if (member instanceof On on) {
        context.attempt(() -> add(found, frame, on, Transition.NO_STATE, events));
      } else if (member instanceof StateDecl state) {
        for (On on : state.getTransitions()) {
          context.attempt(() -> add(found, frame, on, frame.indices.get(state), events));
        }
      }
    }
    return List.copyOf(found);
  }

  /** Returns the index of one of a frame's own states. */
  int index(Frame frame, Reference reference) {
    return frame.indices.get(context.names.target(reference).orElseThrow());
  }

  /** Returns the type of a boolean or of an enumeration's value, and nothing for an integer. */
  Optional<Type> finiteType(Declaration declaration) {
    ValueType type = context.program.types().of(declaration);
    return switch (type.sort()) {
      case BOOL -> Optional.of(Type.bool());
      case ENUMERATION -> Optional.of(expressions.enumeration(type.enumeration()));
      default -> Optional.empty();
    };
  }

  private void add(
      List<Transition> found,
      Frame frame,
      On on,
      int from,
      ToIntBiFunction<Reference, Environment> events) {
    int to = on.getTarget() == null ? Transition.NO_STATE : index(frame, on.getTarget());
    Source source = Nodes.source(on);
    Map<Environment.Local, Effect> effects = new HashMap<>();
    for (Reference path : on.getEvents()) {
      context.paths.each(
          path,
          outside.in(frame),
          bound -> {
            int event = events.applyAsInt(path, bound);
            Effect effect = effects.computeIfAbsent(bound.locals(), key -> effect(on, bound));
            if (effect.events.add(event)) {
              found.add(
                  new Transition(
                      event,
                      from,
                      to,
                      effect.guard,
                      effect.updates,
                      effect.guardText,
                      effect.updateText,
                      source));
            }
          });
    }
  }

  private Effect effect(On on, Environment here) {
    Expr guard = on.getGuard() == null ? Expr.TRUE : expressions.of(on.getGuard(), here);
    Map<Integer, Update> updates = new LinkedHashMap<>();
    for (Assignment update : on.getUpdates()) {
      context.paths.each(
          update.getVariable(),
          here,
          bound -> {
            Slot variable = context.paths.locate(update.getVariable(), bound);
            if (updates.put(variable.number(), update(variable.number(), update, bound)) != null) {
              throw here.frame()
                  .error(
                      Codes.DUPLICATE,
                      update.getVariable(),
                      Wording.quoted(variable.name().last())
                          + " is written twice in one transition");
            }
          });
    }
    return new Effect(
        guard,
        List.copyOf(updates.values()),
        on.getGuard() == null ? "" : context.text(on.getGuard(), here),
        on.getUpdates().stream()
            .map(update -> context.text(update, here))
            .collect(Collectors.joining(", ")),
        new HashSet<>());
  }

  private Update update(int index, Assignment update, Environment here) {
    Source source = Nodes.source(update);
    if (!(update.getValue() instanceof Any any)) {
      return Update.to(index, expressions.of(update.getValue(), here), source);
    } else if (any.getLow() != null) {
      return new Update(
          index, expressions.of(any.getLow(), here), expressions.of(any.getHigh(), here), source);
    }
    Variable variable = tree.variables.get(index);
    if (variable == null) {
      throw new Constants.Undetermined();
    }
    Type type = variable.type();
    return new Update(
        index, Exprs.constant(type, type.min()), Exprs.constant(type, type.max()), source);
  }

  private Variable variable(Slot slot) {
    VarDecl variable = (VarDecl) slot.declaration();
    Environment here = slot.inside(outside);
    Type type = finiteType(variable).orElseGet(() -> range(variable, here));
    int least = type.min();
    int greatest = type.max();
    if (!(variable.getInitial() instanceof Any any)) {
      least = initial(slot, variable.getInitial(), type);
      greatest = least;
    } else if (any.getLow() != null) {
      least = initial(slot, any.getLow(), type);
      greatest = initial(slot, any.getHigh(), type);
      requireNotEmpty(slot.frame(), any, least, greatest);
    }
    return new Variable(
        slot.name(), type, slot.frame().index, least, greatest, Nodes.source(variable));
  }

  private Type range(VarDecl variable, Environment here) {
    int min =
        expressions.constant(variable.getLow(), here, "a bound of a range", Limits.RANGE_BOUND);
    int max =
        expressions.constant(variable.getHigh(), here, "a bound of a range", Limits.RANGE_BOUND);
    requireNotEmpty(here.frame(), variable, min, max);
    return new Type.Range(min, max);
  }

  private static void requireNotEmpty(Frame frame, EObject place, int min, int max) {
    if (min > max) {
      throw frame.error(Codes.RANGE, place, "the range " + min + ".." + max + " is empty");
    }
  }

  private int initial(Slot variable, Expression written, Type type) {
    BigInteger value = expressions.constant(written, variable.inside(outside), "an initial value");
    if (value.bitLength() >= Integer.SIZE
        || value.intValue() < type.min()
        || value.intValue() > type.max()) {
      throw variable
          .frame()
          .error(
              Codes.RANGE,
              written,
              Wording.quoted(variable.index().name(Name.ROOT, variable.declaration()).written())
                  + " would start at "
                  + value
                  + ", outside its range "
                  + type);
    }
    return value.intValue();
  }
}
