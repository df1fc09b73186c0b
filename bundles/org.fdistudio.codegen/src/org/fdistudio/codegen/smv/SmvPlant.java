package org.fdistudio.codegen.smv;

import static org.fdistudio.codegen.smv.SmvFormulas.infix;
import static org.fdistudio.codegen.smv.SmvFormulas.not;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;

/** Writes a plant as SMV constraints. The variable {@code event} holds the last step's event. */
final class SmvPlant {
  private final Plant plant;
  private final SmvNames names;
  private final SmvFormulas formulas;
  private final Writer out;

  /** For each event, the transitions of each instance that has it in its alphabet. */
  private final List<Map<Integer, List<Transition>>> offers = new ArrayList<>();

  /** For each variable, the events that may write it. */
  private final List<Set<Integer>> writers = new ArrayList<>();

  SmvPlant(Plant plant, SmvNames names, SmvFormulas formulas, Writer out) {
    this.plant = plant;
    this.names = names;
    this.formulas = formulas;
    this.out = out;
    plant.events().forEach(event -> offers.add(new TreeMap<>()));
    plant.variables().forEach(variable -> writers.add(new TreeSet<>()));
    for (int i = 0; i < plant.instances().size(); i++) {
      Instance instance = plant.instances().get(i);
      for (int event : instance.alphabet()) {
        offers.get(event).put(i, new ArrayList<>());
      }
      for (Transition transition : allTransitions(instance)) {
        offers.get(transition.event()).get(i).add(transition);
      }
    }
  }

  private static List<Transition> allTransitions(Instance instance) {
    return instance.table().isEmpty()
        ? instance.transitions()
        : IntStream.range(0, instance.table().get().states())
            .boxed()
            .flatMap(state -> instance.transitionsIn(state).stream())
            .distinct()
            .toList();
  }

  void write() throws IOException {
    out.write(
        "VAR event : "
            + names.events(IntStream.range(Event.NONE, offers.size()).boxed().toList())
            + ";\n");
    out.write("INIT event = " + SmvNames.NO_EVENT + ";\n");
    for (int v = 0; v < plant.variables().size(); v++) {
      writeVariable(v);
    }
    for (Expr condition : plant.initially()) {
      out.write("INIT " + formulas.of(condition) + ";\n");
    }
    out.write(
        "\n-- An event is enabled when each instance that has it in its alphabet offers it.\n");
    List<String> enabled = new ArrayList<>();
    for (int event = 0; event < offers.size(); event++) {
      enabled.add(names.fresh("can", plant.events().get(event).name()));
      out.write("DEFINE " + enabled.get(event) + " := " + enabled(event) + ";\n");
    }
    List<String> urgent =
        IntStream.range(0, offers.size())
            .filter(e -> plant.events().get(e).urgent())
            .mapToObj(enabled::get)
            .toList();
    Texts.write(out, SmvTemplates.deadlock(SmvNames.any(enabled)));
    for (int event = 0; event < offers.size(); event++) {
      boolean yields = !urgent.isEmpty() && !plant.events().get(event).urgent();
      writeStep(
          event,
          yields ? infix(enabled.get(event), "&", not(SmvNames.any(urgent))) : enabled.get(event));
    }
    out.write("\n-- A variable keeps its value under any event that does not write it.\n");
    for (int v = 0; v < writers.size(); v++) {
      String excuse =
          writers.get(v).isEmpty()
              ? ""
              : "(next(event) in " + names.events(writers.get(v)) + ") | ";
      out.write("TRANS " + excuse + unchanged(v) + ";\n");
    }
  }

  private void writeVariable(int index) throws IOException {
    Variable variable = plant.variables().get(index);
    String name = formulas.variable(index);
    String start =
        plant.isStateVariable(index)
            ? among(
                name,
                variable.type(),
                plant.instances().get(variable.instance()).initialStates().stream())
            : between(name, variable.type(), variable.initialMin(), variable.initialMax());
    out.write(
        "VAR "
            + name
            + " : "
            + names.type(variable.type())
            + "; -- "
            + SmvNames.forSmv(variable.name())
            + "\n");
    out.write("INIT " + start + ";\n");
  }

  private String between(String name, Type type, int min, int max) {
    if (min == max) {
      return infix(name, "=", names.value(type, min));
    } else if (min == type.min() && max == type.max()) {
      return "TRUE";
    }
    return type instanceof Type.Range
        ? infix(
            infix(name, ">=", names.value(type, min)),
            "&",
            infix(name, "<=", names.value(type, max)))
        : among(name, type, IntStream.rangeClosed(min, max).boxed());
  }

  private String among(String name, Type type, Stream<Integer> values) {
    return infix(name, "in", SmvNames.set(values.map(value -> names.value(type, value))));
  }

  private String enabled(int event) {
    List<String> parts = new ArrayList<>();
    offers
        .get(event)
        .forEach(
            (instance, list) ->
                parts.add(
                    SmvNames.any(list.stream().map(t -> guard(instance, t)).distinct().toList())));
    return parts.isEmpty() ? "FALSE" : SmvNames.all(parts);
  }

  private String guard(int instance, Transition transition) {
    String there =
        transition.from() == Transition.NO_STATE
            ? "TRUE"
            : formulas.of(
                new Expr.InState(
                    plant.instances().get(instance).stateVariable(), transition.from()));
    return SmvNames.all(
        List.of(there, formulas.at(transition.source(), () -> formulas.of(transition.guard()))));
  }

  private void writeStep(int event, String allowed) throws IOException {
    out.write("\n-- " + SmvNames.forSmv(plant.events().get(event).name()) + "\n");
    out.write("TRANS (next(event) = " + names.event(event) + ") -> (" + allowed);
    for (Map.Entry<Integer, List<Transition>> offer : offers.get(event).entrySet()) {
      Set<Integer> written = new TreeSet<>();
      offer
          .getValue()
          .forEach(transition -> written.addAll(effects(offer.getKey(), transition).keySet()));
      written.forEach(variable -> writers.get(variable).add(event));
      if (!written.isEmpty()) {
        String separator = "\n  & ( ";
        for (Transition transition : offer.getValue()) {
          Map<Integer, String> effects = effects(offer.getKey(), transition);
          List<String> parts = new ArrayList<>(List.of(guard(offer.getKey(), transition)));
          written.forEach(
              variable -> parts.add(effects.getOrDefault(variable, unchanged(variable))));
          out.write(separator + SmvNames.all(parts));
          separator = "\n    | ";
        }
        out.write(")");
      }
    }
    out.write(");\n");
  }

  /** Returns what a transition demands of the next value of each variable that it writes. */
  private Map<Integer, String> effects(int instance, Transition transition) {
    Map<Integer, String> effects = new HashMap<>();
    if (transition.to() != Transition.NO_STATE) {
      int state = plant.instances().get(instance).stateVariable();
      effects.put(
          state,
          infix(
              next(state), "=", names.value(plant.variables().get(state).type(), transition.to())));
    }
    transition
        .updates()
        .forEach(
            update ->
                effects.put(update.variable(), formulas.at(update.source(), () -> effect(update))));
    return effects;
  }

  private String effect(Update update) {
    String next = next(update.variable());
    Type type = plant.variables().get(update.variable()).type();
    if (update.isSingle()) {
      return infix(next, "=", formulas.of(update.min()));
    }
    // Only an integer can be given a part of its range.
    return type instanceof Type.Range
        ? infix(
            infix(next, ">=", formulas.of(update.min())),
            "&",
            infix(next, "<=", formulas.of(update.max())))
        : "TRUE";
  }

  private String next(int variable) {
    return "next(" + formulas.variable(variable) + ")";
  }

  private String unchanged(int variable) {
    return infix(next(variable), "=", formulas.variable(variable));
  }
}
