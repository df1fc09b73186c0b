package org.fdistudio.codegen.convert;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;

/** Writes the variables and transitions of a component or of the plant's body, in its own names. */
final class BodyText {
  private final Plant plant;
  private final Map<Type, Type> types;
  private final IntFunction<String> events;
  private final Function<Expr, Name> leaves;
  private final Writer out;

  /**
   * Takes the names of the scope.
   *
   * @param types each enumeration as the file declares it
   * @param leaves the name of each variable and each test of a state
   */
  BodyText(
      Plant plant,
      Map<Type, Type> types,
      IntFunction<String> events,
      Function<Expr, Name> leaves,
      Writer out) {
    this.plant = plant;
    this.types = types;
    this.events = events;
    this.leaves = leaves;
    this.out = out;
  }

  String print(Expr expr) {
    return new ExprPrinter(plant).print(Exprs.rewrite(expr, this::renamed));
  }

  private Expr renamed(Expr part) {
    if (part instanceof Expr.Var || part instanceof Expr.InState) {
      return new Expr.Ref(
          new Definition(Definition.Kind.DEF, leaves.apply(part), part, Source.NONE));
    }
    return part instanceof Expr.Literal literal
        ? new Expr.Literal((Type.Enumeration) types.get(literal.type()), literal.value())
        : part;
  }

  private String value(Update update) {
    if (update.isSingle()) {
      return print(update.min());
    }
    // Only an integer can be given a part of its range.
    return plant.variables().get(update.variable()).type() instanceof Type.Range
        ? "any " + print(update.min()) + ".." + print(update.max())
        : "any";
  }

  void writeVariable(int index) throws IOException {
    Variable variable = plant.variables().get(index);
    Type type = variable.type();
    String start = "any";
    if (variable.initialMin() == variable.initialMax()) {
      start =
          print(
              type instanceof Type.Enumeration e
                  ? new Expr.Literal(e, variable.initialMin())
                  : new Expr.Int(variable.initialMin()));
    }
    String values =
        type instanceof Type.Enumeration ? Name.quote(types.get(type).toString()) : type.toString();
    out.write("  var " + print(new Expr.Var(index)) + ": " + values + " = " + start + "\n");
  }

  /** Returns a line for some transitions, those that differ only in their events together. */
  List<String> lines(
      List<Transition> transitions,
      Function<Transition, List<Update>> updates,
      IntFunction<String> states) {
    Map<String, Set<String>> eventsByRest = new LinkedHashMap<>();
    for (Transition transition : transitions) {
      StringBuilder rest = new StringBuilder();
      if (!transition.guard().equals(Expr.TRUE)) {
        rest.append(" when ").append(print(transition.guard()));
      }
      String separator = " do ";
      for (Update update : updates.apply(transition)) {
        rest.append(separator)
            .append(print(new Expr.Var(update.variable())))
            .append(" := ")
            .append(value(update));
        separator = ", ";
      }
      if (transition.to() != transition.from()) {
        rest.append(" -> ").append(states.apply(transition.to()));
      }
      eventsByRest
          .computeIfAbsent(rest.toString(), unused -> new LinkedHashSet<>())
          .add(events.apply(transition.event()));
    }
    return eventsByRest.entrySet().stream()
        .map(entry -> "on " + String.join(", ", entry.getValue()) + entry.getKey())
        .toList();
  }
}
