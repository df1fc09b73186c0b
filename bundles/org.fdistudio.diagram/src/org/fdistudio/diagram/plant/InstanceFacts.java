package org.fdistudio.diagram.plant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/** The heading, variables and sensors in the box of an instance. */
final class InstanceFacts {
  private static final int MOST = 24;
  private static final int MOST_TERMS = 80;
  private static final double WIDTH = 230;

  private final Problem problem;
  private final Plant plant;
  private final Map<Integer, List<Integer>> variables;
  private final Map<Name, List<Sensor>> sensors;
  private final Set<Name> seen;

  InstanceFacts(Problem problem) {
    this.problem = problem;
    this.plant = problem.plant();
    this.variables =
        IntStream.range(0, plant.variables().size())
            .filter(v -> !plant.isStateVariable(v))
            .boxed()
            .collect(Collectors.groupingBy(v -> plant.variables().get(v).instance()));
    this.seen = problem.view().sensors().stream().map(Sensor::name).collect(Collectors.toSet());
    Map<Name, Sensor> all = new LinkedHashMap<>();
    Stream.concat(plant.sensors().stream(), problem.view().sensors().stream())
        .forEach(sensor -> all.putIfAbsent(sensor.name(), sensor));
    this.sensors =
        all.values().stream()
            .collect(Collectors.groupingBy(sensor -> ShortNames.owner(sensor.name())));
  }

  /** Tells whether an instance has nothing to show but its name and its own instances. */
  boolean isBare(int index) {
    Instance instance = plant.instances().get(index);
    return !instance.hasStates()
        && instance.alphabet().isEmpty()
        && !variables.containsKey(index)
        && !sensors.containsKey(instance.name());
  }

  /** Draws an instance's name and what it is an instance of. */
  Figure heading(int index, String name) {
    String component = plant.instances().get(index).component();
    String kind = index > 0 ? component : (plant.synchronous() ? "synchronous " : "") + "plant";
    return Prose.of(name, Font.HEADING, Ink.TEXT)
        .clause(kind.equals(name.strip()) ? "" : kind, Font.BODY, Ink.MUTED)
        .wrap(WIDTH);
  }

  Link link(int index, List<Subject> more) {
    Instance instance = plant.instances().get(index);
    List<Subject> subjects = new ArrayList<>(more);
    subjects.add(new Subject.Part(index));
    String tip =
        index == 0
            ? "Plant " + plant.name()
            : "Instance " + instance.name() + " of " + instance.component();
    List<String> events =
        instance.alphabet().stream().map(e -> EventStyle.describe(problem, e)).toList();
    return new Link(
        subjects, instance.source(), (tip + "\n" + Excerpt.join(events, MOST, "\n")).strip());
  }

  List<Figure> variables(int index) {
    return Excerpt.figures(variables.getOrDefault(index, List.of()), MOST, this::variable);
  }

  List<Figure> sensors(int index) {
    return Excerpt.figures(
        sensors.getOrDefault(plant.instances().get(index).name(), List.of()), MOST, this::sensor);
  }

  /** Draws the urgent events, which hold for the whole plant. */
  Figure urgent(double width) {
    List<String> names =
        plant.events().stream().filter(Event::urgent).map(e -> e.name().toString()).toList();
    return Prose.aside(
        names.isEmpty() ? "" : "urgent " + Excerpt.join(names, MOST, ", "), Math.max(WIDTH, width));
  }

  /** Draws some words in a place that has room for two runs' values of a variable instead. */
  Figure slot(int variable, Figure words) {
    Type type = plant.variables().get(variable).type();
    Stream<String> values =
        type instanceof Type.Enumeration enumeration
            ? enumeration.literals().stream()
            : Stream.of(type.format(type.min()), type.format(type.max()));
    String longest = values.max(Comparator.comparingInt(String::length)).orElse("");
    Figure place = words.widened(Math.min(WIDTH, Marks.roomFor(longest)), Figure.START);
    return place.on(
        Shape.Box.area(
            place.bounds(),
            Shape.Kind.TRIM,
            Link.of(new Subject.Value(variable), Source.NONE, "")));
  }

  private Figure variable(int index) {
    Variable variable = plant.variables().get(index);
    Type type = variable.type();
    String initial = type.format(variable.initialMin());
    if (variable.initialMax() > variable.initialMin()) {
      boolean all = variable.initialMin() == type.min() && variable.initialMax() == type.max();
      initial = all ? "any" : "any " + initial + ".." + type.format(variable.initialMax());
    }
    Figure name = Prose.of(variable.name().last() + ":", Font.BODY, Ink.TEXT).wrap(WIDTH);
    Figure range = Prose.of(type + " = " + initial, Font.BODY, Ink.MUTED).wrap(WIDTH);
    return Figure.row(4, Figure.START, List.of(Glyphs.cell(), name, slot(index, range)))
        .linked(
            Link.of(
                variable.source(),
                "Variable " + variable.name() + ": " + type + ", initially " + initial));
  }

  private Figure sensor(Sensor sensor) {
    boolean visible = seen.contains(sensor.name());
    Ink ink = visible ? Ink.SEEN : Ink.MUTED;
    Figure words =
        Prose.of(sensor.name().last() + ":", visible ? Font.BOLD : Font.ITALIC, ink)
            .clause(sensor.type() + (visible ? "" : " (hidden)"), Font.BODY, Ink.MUTED)
            .wrap(WIDTH);
    Expr value = sensor.value() instanceof Expr.Ref ref ? ref.definition().body() : sensor.value();
    String tip =
        "Sensor "
            + sensor.name()
            + (isShort(value) ? " = " + new ExprPrinter(plant).print(value) : "");
    return Glyphs.before(Glyphs.dial(ink), words).linked(Link.of(sensor.source(), tip));
  }

  /** Parameters are written out, which through nested instances can take exponential room. */
  private static boolean isShort(Expr expr) {
    Deque<Expr> waiting = new ArrayDeque<>(List.of(expr));
    for (int seen = 0; seen < MOST_TERMS && !waiting.isEmpty(); seen++) {
      Expr next = waiting.remove();
      if (!(next instanceof Expr.Ref ref)) {
        waiting.addAll(Exprs.operands(next));
      } else if (ref.definition().kind() == Definition.Kind.PARAMETER) {
        waiting.add(ref.definition().body());
      }
    }
    return waiting.isEmpty();
  }
}
