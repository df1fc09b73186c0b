package org.fdistudio.diagram.blocks;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Card;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.graph.PortGraph;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.plant.InstanceFacts;
import org.fdistudio.diagram.plant.ShortNames;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.words.Phrases;

/** Draws blocks. Each state, variable and signal can have room for the values of runs. */
final class BlockFigures {
  private static final int MOST_LINES = 12;
  private static final int MOST_EVENTS = 6;
  private static final double WIDTH = 150;
  private static final double BETWEEN_SIDES = 16;
  private static final double ROW_GAP = 3;
  private static final double STUD = 3;

  private final Problem problem;
  private final Plant plant;
  private final Wiring wiring;
  private final InstanceFacts facts;
  private final boolean withValues;

  BlockFigures(Problem problem, Wiring wiring, InstanceFacts facts, boolean withValues) {
    this.problem = problem;
    this.plant = problem.plant();
    this.wiring = wiring;
    this.facts = facts;
    this.withValues = withValues;
  }

  /** Draws a block, and tells each of its ports' terminals where it is. */
  Figure draw(Block block, List<Port> ports, Set<Name> outputs) {
    return block instanceof Block.OfSignal single
        ? signal(single.signal(), ports)
        : instance((Block.OfInstance) block, ports, outputs);
  }

  Figure input(Wiring.Input input) {
    if (input.parameter().isEmpty()) {
      return Prose.of("reads", Font.ITALIC, Ink.MUTED).wrap(WIDTH);
    }
    Definition parameter = input.parameter().get();
    String constant =
        input.signals().isEmpty() ? facts.formula(Exprs.resolve(parameter.body())) : "";
    return Prose.of(parameter.name().last(), Font.BODY, Ink.TEXT)
        .add(constant, Font.BODY, Ink.MUTED)
        .wrap(WIDTH)
        .linked(
            Link.of(
                parameter.source(), "Parameter " + parameter + facts.formula(parameter.body())));
  }

  Figure output(Block block, Sensor signal, boolean east) {
    Figure name =
        Prose.of(ShortNames.within(block.name(), signal.name()), Font.BODY, Ink.TEXT).wrap(WIDTH);
    List<Figure> parts = List.of(name, slot(signal));
    return Figure.row(4, Figure.START, east ? Lists.reverse(parts) : parts).linked(link(signal));
  }

  /** Draws the names of events, as many on a line as fit. */
  Figure events(Name within, List<Integer> events) {
    return Figure.flow(
        8, WIDTH, Excerpt.figures(events, MOST_EVENTS, event -> facts.event(within, event, WIDTH)));
  }

  /** Draws the name of an event that so many blocks share that no line is drawn for it. */
  static Figure tag(Figure name, EventStyle style) {
    Stroke outline = new Stroke(style.pen().ink(), 1, style.pen().dashed());
    return name.padded(6, 1).boxed(Shape.Kind.TRIM, 8, Ink.NODE, outline, Link.NONE);
  }

  private Figure signal(Sensor signal, List<Port> ports) {
    Figure name =
        facts.isSensor(signal)
            ? facts.sensorName(signal, signal.name().toString())
            : Prose.of(signal.name().toString(), Font.BODY, Ink.TEXT).wrap(WIDTH);
    Figure words = Figure.column(1, Figure.MIDDLE, List.of(name, slot(signal)));
    // An input and the output can come to lie on one side, where feedback runs through the signal.
    double needed = Math.max(height(side(ports, false)), height(side(ports, true)));
    Figure all = words.padded(9, 4 + Math.max(0, needed - words.height()) / 2);
    for (boolean east : List.of(false, true)) {
      double y = (all.height() - height(side(ports, east))) / 2;
      for (Port port : side(ports, east)) {
        port.terminal().place(y, port.height());
        y += port.height() + ROW_GAP;
      }
    }
    Stroke outline = Stroke.solid(facts.isSeen(signal) ? Ink.SEEN : Ink.MUTED, 1);
    return all.boxed(Shape.Kind.NODE, 6, Ink.PANEL, outline, link(signal));
  }

  private Figure instance(Block.OfInstance block, List<Port> ports, Set<Name> outputs) {
    Figure heading = facts.heading(block.index(), ShortNames.of(plant, block.index()), WIDTH);
    List<Figure> inside = new ArrayList<>(List.of(contents(block.index(), outputs)));
    block.parts().forEach(part -> inside.add(part(block, part, outputs)));
    inside.add(tags(block));
    Figure details = Figure.column(5, Figure.START, inside);
    double width = Math.max(heading.width(), details.width());
    List<Port> west = side(ports, false);
    List<Port> east = side(ports, true);
    boolean level = width(west) + BETWEEN_SIDES + width(east) <= Math.max(width, WIDTH);
    double eastTop = level || west.isEmpty() ? 0 : height(west) + ROW_GAP;
    double needed =
        level ? width(west) + BETWEEN_SIDES + width(east) : Math.max(width(west), width(east));
    var portRoom =
        Figure.of(Math.max(width, needed), Math.max(height(west), eastTop + height(east)));
    Link link = facts.link(block.index(), activities(block.members()));
    var card =
        new Card(heading, ports.isEmpty() ? Figure.EMPTY : portRoom, Figure.EMPTY, details, link);
    Figure box = card.draw(Shape.Kind.NODE, card.width(), card.height());
    List<Shape> shapes = new ArrayList<>(box.shapes());
    addPorts(west, card.bodyTop(), box.width(), shapes);
    addPorts(east, card.bodyTop() + eastTop, box.width(), shapes);
    return new Figure(box.width(), box.height(), shapes);
  }

  private static void addPorts(List<Port> ports, double top, double width, List<Shape> shapes) {
    double y = top;
    for (Port port : ports) {
      boolean east = port.terminal().east();
      Figure words = port.words();
      double x = east ? width - Card.PADDING - words.width() : Card.PADDING;
      shapes.addAll(words.at(x, y + (port.height() - words.height()) / 2));
      if (port.pins() > 0) {
        double tall = port.pins() * PortGraph.PITCH;
        var stud = new Rect(east ? width - STUD : 0, y + (port.height() - tall) / 2, STUD, tall);
        shapes.add(Shape.Box.trim(stud, 1, Ink.LINE));
      }
      port.terminal().place(y, port.height());
      y += port.height() + ROW_GAP;
    }
  }

  private Figure part(Block.OfInstance block, int index, Set<Name> outputs) {
    List<String> read =
        wiring.passedTo(index).stream()
            .map(signal -> ShortNames.within(block.name(), signal.name()))
            .toList();
    return Figure.column(
            2,
            Figure.START,
            List.of(
                facts.heading(index, plant.instances().get(index).name().last(), WIDTH),
                Prose.aside(
                    read.isEmpty() ? "" : "reads " + Excerpt.join(read, MOST_EVENTS, ", "), WIDTH),
                contents(index, outputs)))
        .widened(WIDTH, Figure.START)
        .padded(6, 4)
        .boxed(
            Shape.Kind.TRIM,
            5,
            Ink.NONE,
            Stroke.solid(Ink.BORDER, 1),
            facts.link(index, activities(List.of(index))));
  }

  private static List<Subject> activities(List<Integer> instances) {
    return instances.stream().<Subject>map(Subject.Activity::new).toList();
  }

  /** Draws an instance's state and variables, its faults, and what the diagnoser sees of it. */
  private Figure contents(int index, Set<Name> outputs) {
    Instance instance = plant.instances().get(index);
    List<Integer> own = instance.alphabet().stream().filter(e -> wiring.takers(e) == 1).toList();
    List<Integer> seen =
        own.stream().filter(e -> problem.view().sees(e) && !plant.isFault(e)).toList();
    List<Sensor> sensors =
        facts.sensorsOf(index).stream()
            .filter(sensor -> wiring.providerOf(sensor) instanceof Block.OfInstance)
            .toList();
    return Figure.column(
        2,
        Figure.START,
        List.of(
            withValues ? values(index, outputs) : Figure.EMPTY,
            events(
                instance.name(),
                Stream.concat(
                        own.stream().filter(plant::isFault),
                        facts.conditionFaultsOf(index).stream())
                    .toList()),
            events(instance.name(), seen),
            Excerpt.column(sensors, MOST_LINES, this::sensor)));
  }

  private Figure values(int index, Set<Name> outputs) {
    Instance instance = plant.instances().get(index);
    Figure state = Figure.EMPTY;
    if (instance.hasStates()) {
      long states = plant.variables().get(instance.stateVariable()).type().size();
      state =
          facts.slot(
              instance.stateVariable(),
              Prose.of(Phrases.count(states, "state"), Font.BODY, Ink.MUTED).wrap(WIDTH));
    }
    List<Integer> variables =
        facts.variablesOf(index).stream()
            .filter(v -> !outputs.contains(plant.variables().get(v).name()))
            .toList();
    return Figure.column(
        2, Figure.START, List.of(state, Excerpt.column(variables, MOST_LINES, facts::variable)));
  }

  private Figure sensor(Sensor sensor) {
    return Figure.row(
            4,
            Figure.START,
            List.of(facts.sensorName(sensor, facts.shortName(sensor.name())), slot(sensor)))
        .linked(link(sensor));
  }

  private Figure tags(Block.OfInstance block) {
    List<Integer> shared =
        block.members().stream()
            .flatMap(member -> plant.instances().get(member).alphabet().stream())
            .filter(event -> wiring.takers(event) > 2)
            .distinct()
            .toList();
    return Figure.flow(
        4,
        WIDTH,
        Excerpt.figures(
            shared,
            MOST_LINES,
            event -> tag(facts.event(Name.ROOT, event, WIDTH), EventStyle.of(problem, event))));
  }

  private Figure slot(Sensor signal) {
    return withValues
        ? Marks.slot(new Subject.Reading(signal), signal.type(), Figure.of(0, Font.BODY.height()))
        : Figure.EMPTY;
  }

  private Link link(Sensor signal) {
    Expr value = signal.value() instanceof Expr.Ref ref ? ref.definition().body() : signal.value();
    return Link.of(
        new Subject.Signal(signal.name()),
        signal.source(),
        (facts.isSensor(signal) ? "Sensor " : "")
            + signal.name()
            + (signal.value() instanceof Expr.Ref ? facts.formula(value) : ""));
  }

  private static List<Port> side(List<Port> ports, boolean east) {
    return ports.stream().filter(port -> port.terminal().east() == east).toList();
  }

  private static double width(List<Port> ports) {
    return ports.stream().mapToDouble(port -> port.words().width()).max().orElse(0);
  }

  private static double height(List<Port> ports) {
    return Math.max(0, ports.stream().mapToDouble(port -> port.height() + ROW_GAP).sum() - ROW_GAP);
  }
}
