package org.fdistudio.diagram.plant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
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
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/** The heading and the declarations in the box of an instance. */
public final class InstanceFacts {
  private static final int MOST = 24;
  private static final int MOST_TERMS = 80;
  static final double WIDTH = 230;

  private final Problem problem;
  private final Plant plant;
  private final Map<Integer, List<Integer>> variables;
  private final Map<Name, List<Sensor>> sensors;
  private final Map<Name, Sensor> all = new LinkedHashMap<>();
  private final Map<Name, List<Integer>> conditionFaults;
  private final Set<Name> seen;
  private final Owners owners;

  /** Sorts the declarations of a plant by their instance. */
  public InstanceFacts(Problem problem) {
    this.problem = problem;
    this.plant = problem.plant();
    this.owners = new Owners(plant);
    this.variables =
        IntStream.range(0, plant.variables().size())
            .filter(v -> !plant.isStateVariable(v))
            .boxed()
            .collect(Collectors.groupingBy(v -> plant.variables().get(v).instance()));
    this.conditionFaults =
        plant.faultsWithCondition().stream()
            .collect(
                Collectors.groupingBy(fault -> ShortNames.owner(plant.events().get(fault).name())));
    this.seen = problem.view().sensors().stream().map(Sensor::name).collect(Collectors.toSet());

    Stream.concat(plant.sensors().stream(), problem.view().sensors().stream())
        .forEach(sensor -> all.putIfAbsent(sensor.name(), sensor));
    this.sensors =
        all.values().stream().collect(Collectors.groupingBy(sensor -> owners.of(sensor.name())));
  }

  /** Tells whether an instance has nothing to show but its name and its own instances. */
  boolean isBare(int index) {
    Instance instance = plant.instances().get(index);
    return !instance.hasStates()
        && instance.alphabet().isEmpty()
        && !variables.containsKey(index)
        && conditionFaultsOf(index).isEmpty()
        && !sensors.containsKey(instance.name());
  }

  /** Draws an instance's name and what it is an instance of. */
  public Figure heading(int index, String name, double width) {
    String component = plant.instances().get(index).component();
    String kind = index > 0 ? component : (plant.synchronous() ? "synchronous " : "") + "plant";
    return Prose.of(name, Font.HEADING, Ink.TEXT)
        .clause(kind.equals(name.strip()) ? "" : kind, Font.BODY, Ink.MUTED)
        .wrap(width);
  }

  /** Returns the link of an instance's heading, with further subjects. */
  public Link link(int index, List<Subject> more) {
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

  /** Returns the instances that each declares, for those that declare any. */
  public static Map<Integer, List<Integer>> children(Plant plant) {
    return IntStream.range(1, plant.instances().size())
        .boxed()
        .collect(Collectors.groupingBy(i -> plant.instances().get(i).parent()));
  }

  /** Returns an instance's variables, without its state. */
  public List<Integer> variablesOf(int index) {
    return variables.getOrDefault(index, List.of());
  }

  /** Returns an instance's sensors, with what the specification observes of it. */
  public List<Sensor> sensorsOf(int index) {
    return sensors.getOrDefault(plant.instances().get(index).name(), List.of());
  }

  /** Returns a path as the box of its instance shows it. */
  public String shortName(Name path) {
    return owners.shortName(path);
  }

  /** Returns an instance's faults with a condition, which no transition shows. */
  public List<Integer> conditionFaultsOf(int index) {
    return conditionFaults.getOrDefault(plant.instances().get(index).name(), List.of());
  }

  /** Returns the sensors of every instance. */
  public List<Sensor> sensors() {
    return List.copyOf(all.values());
  }

  /** Tells whether a signal is declared as a sensor, or observed. */
  public boolean isSensor(Sensor signal) {
    return all.containsKey(signal.name());
  }

  /** Tells whether the diagnoser reads a signal. */
  public boolean isSeen(Sensor signal) {
    return seen.contains(signal.name());
  }

  /** Draws a dial and a name. A hidden sensor says that it is. */
  public Figure sensorName(Sensor sensor, String name) {
    return sensorWords(sensor, name, "");
  }

  /** Draws an event's name as the box of an instance shows it. */
  public Figure event(Name within, int event, double width) {
    return EventStyle.of(problem, event)
        .name(ShortNames.within(within, plant.events().get(event).name()), width)
        .linked(EventStyle.link(problem, event, new Subject.Fired(event)));
  }

  /** Returns " = " and an expression, or nothing if that is too long to write out. */
  public String formula(Expr value) {
    return isShort(value) ? " = " + new ExprPrinter(plant).print(value) : "";
  }

  /** Draws an instance's variables, sensors and faults with a condition. */
  List<Figure> declarations(int index) {
    List<Figure> rows = new ArrayList<>(Excerpt.figures(variablesOf(index), MOST, this::variable));
    rows.addAll(sensorRows(index));
    if (!conditionFaultsOf(index).isEmpty()) {
      rows.addAll(Excerpt.figures(conditionFaultsOf(index), MOST, this::conditionFault));
    }
    return rows;
  }

  List<Figure> sensorRows(int index) {
    return Excerpt.figures(sensorsOf(index), MOST, this::sensor);
  }

  /** Draws the urgent events, which hold for the whole plant. */
  Figure urgent(double width) {
    List<String> names =
        plant.events().stream().filter(Event::urgent).map(e -> e.name().toString()).toList();
    return Prose.aside(
        names.isEmpty() ? "" : "urgent " + Excerpt.join(names, MOST, ", "), Math.max(WIDTH, width));
  }

  /** Draws some words in a place that has room for two runs' values of a variable instead. */
  public Figure slot(int variable, Figure words) {
    return Marks.slot(new Subject.Value(variable), plant.variables().get(variable).type(), words);
  }

  /** Draws a variable with its range and initial value. */
  public Figure variable(int index) {
    Variable variable = plant.variables().get(index);
    Type type = variable.type();
    // The constraints of a relational plant say how it starts, and no declaration does.
    Optional<String> initial =
        plant.constraints().isPresent() ? Optional.empty() : Optional.of(initial(variable));
    boolean input = plant.constraints().filter(all -> all.inputs().contains(index)).isPresent();
    String values = (input ? "input " : "") + type;
    Figure name = Prose.of(shortName(variable.name()) + ":", Font.BODY, Ink.TEXT).wrap(WIDTH);
    Figure range =
        Prose.of(values + initial.map(" = "::concat).orElse(""), Font.BODY, Ink.MUTED).wrap(WIDTH);
    return Figure.row(4, Figure.START, List.of(Glyphs.cell(), name, slot(index, range)))
        .linked(
            Link.of(
                new Subject.Signal(variable.name()),
                variable.source(),
                "Variable "
                    + variable.name()
                    + ": "
                    + values
                    + initial.map(", initially "::concat).orElse("")));
  }

  static String initial(Variable variable) {
    Type type = variable.type();
    String least = type.format(variable.initialMin());
    if (variable.initialMax() == variable.initialMin()) {
      return least;
    }
    boolean any = variable.initialMin() == type.min() && variable.initialMax() == type.max();
    return any ? "any" : "any " + least + ".." + type.format(variable.initialMax());
  }

  private Figure sensor(Sensor sensor) {
    Expr value = sensor.value() instanceof Expr.Ref ref ? ref.definition().body() : sensor.value();
    String tip = "Sensor " + sensor.name() + formula(value);
    return sensorWords(sensor, shortName(sensor.name()) + ":", sensor.type().toString())
        .linked(Link.of(new Subject.Signal(sensor.name()), sensor.source(), tip));
  }

  private Figure conditionFault(int fault) {
    Event event = plant.events().get(fault);
    EventStyle style = EventStyle.of(problem, fault);
    Figure words =
        Prose.of(event.name().last(), style.font(), style.ink())
            .clause(ownCondition(fault), Font.BODY, Ink.MUTED)
            .wrap(WIDTH);
    return style.marked(words).linked(EventStyle.link(problem, fault, new Subject.Fired(fault)));
  }

  /** Returns "= " and a fault's condition, with the names that its own instance has for things. */
  String ownCondition(int fault) {
    Event event = plant.events().get(fault);
    Expr condition = event.details().condition().orElseThrow();
    return isShort(condition)
        ? "= " + new ExprPrinter(plant).within(ShortNames.owner(event.name())).print(condition)
        : "";
  }

  private Figure sensorWords(Sensor sensor, String name, String type) {
    boolean visible = isSeen(sensor);
    Ink ink = visible ? Ink.SEEN : Ink.MUTED;
    return Glyphs.before(
        Glyphs.dial(ink),
        Prose.of(name, visible ? Font.BOLD : Font.ITALIC, ink)
            .clause(type + (visible ? "" : " (hidden)"), Font.BODY, Ink.MUTED)
            .wrap(WIDTH));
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
