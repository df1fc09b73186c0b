package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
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
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;

/** Translates what plants, components and diagnosers have in common: variables and transitions. */
final class Bodies {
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
        if (Kind.of(parameter) == Kind.EVENT_PARAMETER) {
          context.attempt(() -> expressions.event(frame, parameter));
        } else {
          context.attempt(() -> expressions.definition(outside.in(frame), parameter));
        }
      }
    }
    frame.members(DefDecl.class).forEach(def -> context.define(outside.in(frame), def));
    for (VarDecl variable : frame.members(VarDecl.class)) {
      context.attempt(
          () -> tree.variables.set(frame.indices.get(variable), variable(frame, variable)));
    }
  }

  /** Translates a frame's transitions, in the order in which they are written. */
  List<Transition> transitions(Frame frame, ToIntFunction<Reference> events) {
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

  /** Returns the index of one of a frame's own states or variables. */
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
      List<Transition> found, Frame frame, On on, int from, ToIntFunction<Reference> events) {
    Set<Integer> named = new LinkedHashSet<>();
    on.getEvents().forEach(event -> named.add(events.applyAsInt(event)));
    Expr guard =
        on.getGuard() == null ? Expr.TRUE : expressions.of(on.getGuard(), outside.in(frame));
    String guardText = on.getGuard() == null ? "" : Nodes.text(on.getGuard());
    List<Update> updates = new ArrayList<>();
    List<String> updateTexts = new ArrayList<>();
    for (Assignment update : on.getUpdates()) {
      updates.add(update(frame, update));
      updateTexts.add(Nodes.text(update));
    }
    int to = on.getTarget() == null ? Transition.NO_STATE : index(frame, on.getTarget());
    List<Update> shared = List.copyOf(updates);
    String updateText = String.join(", ", updateTexts);
    Source source = Nodes.source(on);
    for (int event : named) {
      found.add(new Transition(event, from, to, guard, shared, guardText, updateText, source));
    }
  }

  private Update update(Frame frame, Assignment update) {
    int index = index(frame, update.getVariable());
    Source source = Nodes.source(update);
    if (!(update.getValue() instanceof Any any)) {
      return Update.to(index, expressions.of(update.getValue(), outside.in(frame)), source);
    } else if (any.getLow() != null) {
      return new Update(
          index,
          expressions.of(any.getLow(), outside.in(frame)),
          expressions.of(any.getHigh(), outside.in(frame)),
          source);
    }
    Variable variable = tree.variables.get(index);
    if (variable == null) {
      throw new Constants.Undetermined();
    }
    Type type = variable.type();
    return new Update(index, literal(type, type.min()), literal(type, type.max()), source);
  }

  private static Expr literal(Type type, int value) {
    if (type instanceof Type.Enumeration enumeration) {
      return new Expr.Literal(enumeration, value);
    }
    return type instanceof Type.Bool ? new Expr.Truth(value != 0) : new Expr.Int(value);
  }

  private Variable variable(Frame frame, VarDecl variable) {
    Type type = finiteType(variable).orElseGet(() -> range(frame, variable));
    int least = type.min();
    int greatest = type.max();
    if (!(variable.getInitial() instanceof Any any)) {
      least = initial(frame, variable, variable.getInitial(), type);
      greatest = least;
    } else if (any.getLow() != null) {
      least = initial(frame, variable, any.getLow(), type);
      greatest = initial(frame, variable, any.getHigh(), type);
      requireNotEmpty(frame, any, least, greatest);
    }
    return new Variable(
        frame.name.child(variable.getName()),
        type,
        frame.index,
        least,
        greatest,
        Nodes.source(variable));
  }

  private Type range(Frame frame, VarDecl variable) {
    int min =
        expressions.constant(
            variable.getLow(), outside.in(frame), "a bound of a range", Limits.RANGE_BOUND);
    int max =
        expressions.constant(
            variable.getHigh(), outside.in(frame), "a bound of a range", Limits.RANGE_BOUND);
    requireNotEmpty(frame, variable, min, max);
    return new Type.Range(min, max);
  }

  static void requireNotEmpty(Frame frame, EObject place, int min, int max) {
    if (min > max) {
      throw frame.error(Codes.RANGE, place, "the range " + min + ".." + max + " is empty");
    }
  }

  private int initial(Frame frame, VarDecl variable, Expression written, Type type) {
    BigInteger value = expressions.constant(written, outside.in(frame), "an initial value");
    if (value.bitLength() >= Integer.SIZE
        || value.intValue() < type.min()
        || value.intValue() > type.max()) {
      throw frame.error(
          Codes.RANGE,
          written,
          Wording.name(variable.getName())
              + " would start at "
              + value
              + ", outside its range "
              + type);
    }
    return value.intValue();
  }
}
