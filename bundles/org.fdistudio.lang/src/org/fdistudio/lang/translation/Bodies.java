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
import org.fdistudio.lang.names.Types;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Any;
import org.fdistudio.lang.plant.plant.Assignment;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.LimitException;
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
  private final Intervals intervals =
      new Intervals(leaf -> variable(((Expr.Var) leaf).index()).type());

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
          context.attempt(() -> requireType(slot));
        }
      }
    }
    for (DefDecl def : frame.members(DefDecl.class)) {
      context.define(outside.in(frame), def);
      if (def.getParameters().isEmpty()) {
        context
            .elements(outside.in(frame), def)
            .forEach(slot -> context.attempt(() -> requireType(slot)));
      }
    }
    for (Slot variable : tree.slots(frame, VarDecl.class)) {
      context.attempt(() -> variable(variable.number()));
    }
  }

  /** The value comes first, since a cycle in that is the plainer error. */
  private void requireType(Slot slot) {
    expressions.definition(slot, outside);
    type(slot);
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
  Optional<Type> finiteType(Slot slot) {
    ValueType type = type(slot);
    return switch (type.sort()) {
      case BOOL -> Optional.of(Type.bool());
      case ENUMERATION -> Optional.of(expressions.enumeration(type.enumeration()));
      default -> Optional.empty();
    };
  }

  /** Returns the type that a declaration has in one instance, whose arguments settle it. */
  private ValueType type(Slot slot) {
    Types types = context.program.types();
    ValueType type = types.of(slot.declaration());
    for (Frame at = slot.frame(); type.sort() == ValueType.Sort.OF_PARAMETER; at = at.parent) {
      if (at.parent == null) {
        throw new Constants.Undetermined();
      }
      type = types.outside((InstanceDecl) at.declared.declaration(), type);
    }
    if (type.equals(ValueType.UNKNOWN)) {
      throw slot.frame()
          .error(
              Codes.CYCLE,
              slot.declaration(),
              "the type of "
                  + Wording.name(slot.declaration().getName())
                  + " depends on itself; feed it back through a variable that states its type");
    }
    return type;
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
    List<Assignment> written =
        expressions.branches.rulesOut(guard, on) ? List.of() : on.getUpdates();
    Map<Integer, Update> updates = new LinkedHashMap<>();
    for (Assignment update : written) {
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
        written.stream()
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

  /** Variables are translated as they are needed, since one may take its range from others. */
  private Variable variable(int index) {
    if (tree.variables.get(index) == null) {
      Slot slot = tree.variableSlots.get(index);
      tree.variables.set(index, expressions.guarded(slot, () -> variable(slot)));
    }
    return tree.variables.get(index);
  }

  private Variable variable(Slot slot) {
    VarDecl variable = (VarDecl) slot.declaration();
    Environment here = slot.inside(outside);
    Type type = finiteType(slot).orElseGet(() -> range(variable, here));
    int least = type.min();
    int greatest = type.max();
    if (variable.getInitial() == null) {
      greatest = least;
    } else if (!(variable.getInitial() instanceof Any any)) {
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

  /** Returns the range that holds every value of an integer, unless that is past the limit. */
  Optional<Type> range(Expr value) {
    Intervals.Interval interval = intervals.of(value);
    BigInteger widest = interval.min().abs().max(interval.max().abs());
    return widest.compareTo(BigInteger.valueOf(Limits.RANGE_BOUND)) > 0
        ? Optional.empty()
        : Optional.of(new Type.Range(interval.min().intValue(), interval.max().intValue()));
  }

  private Type range(VarDecl variable, Environment here) {
    if (variable.getLike() != null) {
      Expr value = expressions.of(variable.getLike(), here);
      if (tree.outermost().body instanceof ComponentDecl) {
        throw new Constants.Undetermined();
      }
      return range(value).orElseThrow(() -> tooWide("variable", variable));
    }
    int min =
        expressions.constant(variable.getLow(), here, "a bound of a range", Limits.RANGE_BOUND);
    int max =
        expressions.constant(variable.getHigh(), here, "a bound of a range", Limits.RANGE_BOUND);
    requireNotEmpty(here.frame(), variable, min, max);
    return new Type.Range(min, max);
  }

  static LimitException tooWide(String what, EObject place) {
    return new LimitException(
        LimitException.Kind.SIZE,
        Nodes.source(place),
        "a bound of this " + what + "'s range is above the limit of " + Limits.RANGE_BOUND);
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
