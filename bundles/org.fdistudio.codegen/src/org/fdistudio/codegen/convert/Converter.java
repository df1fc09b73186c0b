package org.fdistudio.codegen.convert;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.codegen.text.LineFiller;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.input.UserText;
import org.fdistudio.words.Phrases;

/**
 * Writes imported automata in the plant language: a component and an instance for each. Events,
 * automata, states and variables keep their names where they can, so a specification still fits.
 */
public final class Converter {
  private final Plant plant;
  private final Writer out;
  private final Ownership ownership;
  private final Identifiers names = new Identifiers(List.of());
  private final List<String> events;
  private final Map<Integer, String> instances = new LinkedHashMap<>();
  private final Map<Integer, String> variables = new LinkedHashMap<>();
  private final Map<Type, Type> types = new LinkedHashMap<>();
  private final Map<Integer, ComponentText> components = new LinkedHashMap<>();

  private Converter(Plant plant, Writer out) {
    this.plant = plant;
    this.out = out;
    this.ownership = new Ownership(plant);
    events =
        declared(plant.events().stream().map(Event::name).toList(), names).stream()
            .map(Name::quote)
            .toList();
    for (int v = 0; v < plant.variables().size(); v++) {
      Variable variable = plant.variables().get(v);
      if (plant.isStateVariable(v)) {
        instances.put(
            variable.instance(),
            declared(plant.instances().get(variable.instance()).name(), names));
      } else {
        variables.put(v, declared(variable.name(), names));
        if (variable.type() instanceof Type.Enumeration type) {
          types.computeIfAbsent(
              type,
              unused ->
                  new Type.Enumeration(
                      declared(type.name(), names),
                      declared(type.literals(), new Identifiers(List.of()))));
        }
      }
    }
    instances
        .keySet()
        .forEach(i -> components.put(i, new ComponentText(plant, i, ownership, types)));
  }

  /**
   * Writes the plant that some automata files make. What the language cannot say is an {@link
   * InputException}, before anything is written.
   */
  public static void write(Plant plant, Writer out) throws IOException {
    new Converter(plant, out).writeAll();
  }

  /** Returns a name that the language can declare, and that the scope does not have yet. */
  static String declared(Object wanted, Identifiers scope) {
    String name = UserText.line(wanted).replace('`', '\'');
    return scope.fresh(name.equals("_") ? "__" : name);
  }

  static List<String> declared(List<?> wanted, Identifiers scope) {
    return wanted.stream().map(name -> declared(name, scope)).toList();
  }

  /** Writes a head with its parameters or arguments, if it has any. */
  static void writeCall(String head, List<String> items, String end, Writer out)
      throws IOException {
    if (items.isEmpty()) {
      out.write(head + end);
    } else {
      writeList(head + "(", items, ")" + end, out);
    }
  }

  private static void writeList(String start, List<String> items, String end, Writer out)
      throws IOException {
    LineFiller line =
        new LineFiller(out, start + items.get(0) + (items.size() > 1 ? "," : ""), "      ");
    for (int i = 1; i < items.size(); i++) {
      line.add(items.get(i) + (i + 1 < items.size() ? "," : ""));
    }
    out.write(end);
  }

  private void writeAll() throws IOException {
    List<Transition> shared = ownership.bodyTransitions();
    // No mark of a generated file: this one is there to be edited, and must not be replaced then.
    Set<String> files = new LinkedHashSet<>(List.of(plant.source().file()));
    plant.instances().forEach(instance -> files.add(instance.source().file()));
    out.write(
        "// Converted from "
            + UserText.line(
                Phrases.list(files.stream().map(f -> Path.of(f).getFileName()).toList()))
            + ".\n\n");
    for (Type type : types.values()) {
      List<String> literals =
          ((Type.Enumeration) type).literals().stream().map(Name::quote).toList();
      writeList("enum " + Name.quote(type.toString()) + " { ", literals, " }\n\n", out);
    }
    Map<Integer, String> componentNames = new HashMap<>();
    for (Map.Entry<Integer, ComponentText> component : components.entrySet()) {
      componentNames.put(
          component.getKey(), typeName(instances.get(component.getKey()), "Automaton"));
      component.getValue().write(componentNames.get(component.getKey()), out);
    }
    out.write("plant " + typeName(plant.name(), "Plant") + " {\n");
    writeEvents();
    BodyText text = new BodyText(plant, types, events::get, this::pathOf, out);
    for (int instance : instances.keySet()) {
      List<String> arguments =
          new ArrayList<>(
              plant.instances().get(instance).alphabet().stream().map(events::get).toList());
      components.get(instance).inputs().forEach(input -> arguments.add(text.print(input)));
      writeCall(
          "  instance "
              + Name.quote(instances.get(instance))
              + " = "
              + componentNames.get(instance),
          arguments,
          "\n",
          out);
    }
    writeVariables(text);
    for (String line : text.lines(shared, Transition::updates, unused -> "")) {
      out.write("  " + line + "\n");
    }
    out.write("}\n");
  }

  /** Returns a capitalised name like a given one. */
  private String typeName(String like, String suffix) {
    String plain = Identifiers.ascii(like, 60);
    String capitalised = plain.substring(0, 1).toUpperCase(Locale.ROOT) + plain.substring(1);
    return Name.quote(
        names.fresh(Character.isDigit(plain.charAt(0)) ? suffix + plain : capitalised + suffix));
  }

  private void writeEvents() throws IOException {
    for (Event.Kind kind : Event.Kind.values()) {
      List<String> ofKind =
          IntStream.range(0, events.size())
              .filter(e -> plant.events().get(e).kind() == kind)
              .mapToObj(events::get)
              .toList();
      if (!ofKind.isEmpty()) {
        writeList("  " + kind.name().toLowerCase(Locale.ROOT) + " ", ofKind, "\n", out);
      }
    }
    out.write(events.isEmpty() ? "" : "\n");
  }

  private void writeVariables(BodyText text) throws IOException {
    out.write(variables.isEmpty() ? "" : "\n");
    for (Map.Entry<Integer, String> variable : variables.entrySet()) {
      if (ownership.owner(variable.getKey()) == 0) {
        text.writeVariable(variable.getKey());
      } else {
        out.write(
            "  def "
                + Name.quote(variable.getValue())
                + " = "
                + text.print(new Expr.Var(variable.getKey()))
                + "\n");
      }
    }
    for (Expr condition : plant.initially()) {
      out.write("  initially " + text.print(condition) + "\n");
    }
  }

  /** Returns how the body reaches a variable or a state. */
  private Name pathOf(Expr leaf) {
    int variable = leaf instanceof Expr.InState test ? test.variable() : ((Expr.Var) leaf).index();
    int owner = ownership.owner(variable);
    return owner == 0
        ? Name.of(variables.get(variable))
        : Name.of(instances.get(owner), components.get(owner).nameOf(leaf));
  }
}
