package org.fdistudio.codegen.convert;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;

/**
 * An imported automaton as a component. Its events, and what it reads of others, are parameters.
 */
final class ComponentText {
  private final Plant plant;
  private final Instance instance;
  private final int index;
  private final Ownership ownership;
  private final Map<Type, Type> types;
  private final List<String> states;
  private final Map<Integer, String> events = new LinkedHashMap<>();
  private final Map<Expr, String> owned = new LinkedHashMap<>();
  private final Map<Expr, String> inputs = new LinkedHashMap<>();

  ComponentText(Plant plant, int index, Ownership ownership, Map<Type, Type> types) {
    this.plant = plant;
    this.instance = plant.instances().get(index);
    this.index = index;
    this.ownership = ownership;
    this.types = types;
    Identifiers names = new Identifiers(types.values().stream().map(Type::toString).toList());
    states =
        Converter.declared(
            ((Type.Enumeration) plant.variables().get(instance.stateVariable()).type()).literals(),
            names);
    instance
        .alphabet()
        .forEach(
            event ->
                events.put(
                    event,
                    Name.quote(Converter.declared(plant.events().get(event).name(), names))));
    for (Transition transition : instance.transitions()) {
      List<Expr> read = new ArrayList<>(List.of(transition.guard()));
      for (Update update : ownership.updatesOf(index, transition)) {
        read.addAll(List.of(new Expr.Var(update.variable()), update.min(), update.max()));
      }
      read.forEach(expr -> Exprs.visit(expr, part -> name(part, names)));
    }
  }

  private void name(Expr part, Identifiers names) {
    if (part instanceof Expr.Var variable) {
      Name wanted = plant.variables().get(variable.index()).name();
      (ownership.owner(variable.index()) == index ? owned : inputs)
          .computeIfAbsent(part, unused -> Converter.declared(wanted, names));
    } else if (part instanceof Expr.InState test && test.variable() != instance.stateVariable()) {
      Variable state = plant.variables().get(test.variable());
      String wanted =
          plant.instances().get(state.instance()).name() + "_" + state.type().format(test.state());
      inputs.computeIfAbsent(part, unused -> Converter.declared(wanted, names));
    }
  }

  /** Returns what it calls a variable or a state that it declares or has as a parameter. */
  String nameOf(Expr leaf) {
    return leaf instanceof Expr.InState test && test.variable() == instance.stateVariable()
        ? states.get(test.state())
        : owned.getOrDefault(leaf, inputs.get(leaf));
  }

  /** Returns what an instance gives it after its events. */
  Set<Expr> inputs() {
    return inputs.keySet();
  }

  void write(String name, Writer out) throws IOException {
    List<String> parameters = new ArrayList<>();
    events.values().forEach(event -> parameters.add("event " + event));
    inputs.forEach(
        (leaf, parameter) -> parameters.add(Name.quote(parameter) + ": " + typeOf(leaf)));
    Converter.writeCall("component " + name, parameters, " {\n", out);
    BodyText text = new BodyText(plant, types, events::get, leaf -> Name.of(nameOf(leaf)), out);
    for (Expr variable : owned.keySet()) {
      text.writeVariable(((Expr.Var) variable).index());
    }
    Set<Integer> initial = new HashSet<>(instance.initialStates());
    Set<Integer> blocked = new LinkedHashSet<>(instance.alphabet());
    for (int state = 0; state < states.size(); state++) {
      List<Transition> transitions = instance.transitionsIn(state);
      transitions.forEach(transition -> blocked.remove(transition.event()));
      List<String> lines =
          text.lines(
              transitions, t -> ownership.updatesOf(index, t), s -> Name.quote(states.get(s)));
      out.write(
          (initial.contains(state) ? "  initial state " : "  state ")
              + Name.quote(states.get(state)));
      out.write(lines.isEmpty() ? "\n" : " {\n    " + String.join("\n    ", lines) + "\n  }\n");
    }
    if (!blocked.isEmpty()) {
      out.write("  // In its alphabet and never offered, so blocked.\n");
      out.write(
          "  on "
              + blocked.stream().map(events::get).collect(Collectors.joining(", "))
              + " when false\n");
    }
    out.write("}\n\n");
  }

  private String typeOf(Expr leaf) {
    if (leaf instanceof Expr.Var variable) {
      Type type = plant.variables().get(variable.index()).type();
      return type instanceof Type.Enumeration ? Name.quote(types.get(type).toString()) : "int";
    }
    return "bool";
  }
}
