package org.fdistudio.diagram.marks;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;

/** What is lit or selected in a scene. Marking changes no layout, so it is cheap. */
public final class Marks {
  /** Nothing marked. */
  public static final Marks NONE = new Marks(List.of(), link -> false);

  private static final double CHIP_GAP = 3;
  private static final double WIDEST_SLOT = 230;

  /** One run's states and transitions. */
  private record Light(Spot.Role role, Plant plant, List<State> states, Set<Subject> subjects) {
    boolean fallsOn(Link link) {
      return link.subjects().stream().anyMatch(subjects::contains);
    }

    String value(Subject.Value slot) {
      return values(
          state ->
              plant.variables().get(slot.variable()).type().format(state.get(slot.variable())));
    }

    String value(Subject.Reading slot) {
      return values(state -> reading(slot.signal(), state));
    }

    private String values(Function<State, String> value) {
      List<String> all = states.stream().map(value).distinct().toList();
      boolean more = role == Spot.Role.SAMPLED;
      return all.size() == 1
          ? all.get(0) + (more ? ", ..." : "")
          : "one of " + all.size() + (more ? "+" : "");
    }

    private static String reading(Sensor signal, State state) {
      try {
        BigInteger value = Arithmetic.over(state::get).value(signal.value());
        return signal.type() instanceof Type.Range
            ? value.toString()
            : signal.type().format(value.intValueExact());
      } catch (InputException e) {
        // A def may divide by zero in a state in which nothing reads it.
        return "?";
      }
    }
  }

  private final List<Light> lights;
  private final Predicate<Link> selected;

  private Marks(List<Light> lights, Predicate<Link> selected) {
    this.lights = lights;
    this.selected = selected;
  }

  /** Lights the states of some runs of a plant, and the transitions that led to them. */
  public static Marks of(Plant plant, List<Spot> spots) {
    var interpreter = new Interpreter(plant);
    Map<Spot.Role, Light> lights = new EnumMap<>(Spot.Role.class);
    for (Spot spot : spots) {
      Light light =
          lights.computeIfAbsent(
              spot.role(), role -> new Light(role, plant, new ArrayList<>(), new HashSet<>()));
      light.states.add(spot.state());
      light.subjects.addAll(subjects(plant, interpreter, spot));
    }
    return new Marks(List.copyOf(lights.values()), NONE.selected);
  }

  /** Returns the same lights, with the shapes whose links pass a test selected. */
  public Marks selecting(Predicate<Link> test) {
    return new Marks(lights, test);
  }

  /** Tells whether a shape is selected. */
  public boolean selects(Link link) {
    return selected.test(link);
  }

  /** Returns the roles of the runs that light a shape. */
  public List<Spot.Role> rolesOn(Link link) {
    return lights.stream().filter(light -> light.fallsOn(link)).map(Light::role).toList();
  }

  /**
   * Returns the instances that take part in the last step of a run, those of the first run first.
   */
  public List<Integer> movers() {
    return lights.stream()
        .flatMap(
            light ->
                light.subjects.stream()
                    .filter(Subject.Activity.class::isInstance)
                    .map(subject -> ((Subject.Activity) subject).instance())
                    .sorted())
        .distinct()
        .toList();
  }

  /** Returns a scene with the marks drawn in. */
  public Scene on(Scene scene) {
    List<Shape> shapes = new ArrayList<>();
    List<Shape> onTop = new ArrayList<>();
    for (Shape shape : scene.shapes()) {
      Link link = shape.link();
      if (link.equals(Link.NONE)) {
        shapes.add(shape);
      } else if (shape instanceof Shape.Line line) {
        markLine(line, shapes);
      } else if (shape instanceof Shape.Box box) {
        markBox(box, shapes, onTop);
        link.subject(Subject.Value.class)
            .ifPresent(value -> showValues(box.bounds(), light -> light.value(value), onTop));
        link.subject(Subject.Reading.class)
            .ifPresent(reading -> showValues(box.bounds(), light -> light.value(reading), onTop));
      } else {
        throw new IllegalArgumentException("only lines and boxes have links: " + shape);
      }
    }
    shapes.addAll(onTop);
    return new Scene(scene.title(), scene.note(), scene.width(), scene.height(), shapes);
  }

  /** Draws some words in a place that has room for two runs' values of a type instead. */
  public static Figure slot(Subject value, Type type, Figure words) {
    Stream<String> values =
        type instanceof Type.Enumeration enumeration
            ? enumeration.literals().stream()
            : Stream.of(type.format(type.min()), type.format(type.max()));
    double chip = values.mapToDouble(text -> Font.BADGE.width("R " + text) + 6).max().orElse(0);
    Figure place = words.widened(Math.min(WIDEST_SLOT, 2 * chip + CHIP_GAP), Figure.START);
    return place.on(
        Shape.Box.area(place.bounds(), Shape.Kind.TRIM, Link.of(value, Source.NONE, "")));
  }

  private static Set<Subject> subjects(Plant plant, Interpreter interpreter, Spot spot) {
    State state = spot.state();
    Set<Subject> subjects = new HashSet<>(Set.of(new Subject.GlobalState(state)));

    for (int i = 0; i < plant.instances().size(); i++) {
      Instance instance = plant.instances().get(i);
      if (instance.hasStates()) {
        subjects.add(new Subject.LocalState(i, state.get(instance.stateVariable())));
      }
    }
    if (spot.position() > 0) {
      State before = spot.run().state(spot.position() - 1);
      int event = spot.run().eventInto(spot.position());
      subjects.add(new Subject.Fired(event));
      subjects.add(new Subject.GlobalStep(before, event, state));
      for (Interpreter.Move move : interpreter.explain(before, event, state).orElse(List.of())) {
        Instance instance = plant.instances().get(move.instance());
        subjects.add(new Subject.Activity(move.instance()));
        subjects.add(Subject.Step.of(move.instance(), Transition.NO_STATE, move.transition()));
        if (instance.hasStates()) {
          subjects.add(
              Subject.Step.of(
                  move.instance(), before.get(instance.stateVariable()), move.transition()));
        }
      }
    }
    return subjects;
  }

  private void markLine(Shape.Line line, List<Shape> shapes) {
    List<Ink> inks = new ArrayList<>(rolesOn(line.link()).stream().map(role -> role.ink).toList());
    if (inks.isEmpty() && selected.test(line.link())) {
      inks.add(Ink.SELECTION);
    }
    if (inks.isEmpty()) {
      shapes.add(line);
    } else if (line.fill() != Ink.NONE) {
      shapes.add(
          new Shape.Line(line.points(), inks.get(0), Stroke.solid(inks.get(0), 2), line.link()));
    } else {
      // A second run shows as a casing around the first one's line.
      if (inks.size() > 1) {
        shapes.add(
            new Shape.Line(line.points(), Ink.NONE, Stroke.solid(inks.get(1), 7), Link.NONE));
        shapes.add(new Shape.Line(line.points(), Ink.NONE, Stroke.solid(Ink.PAPER, 4), Link.NONE));
      }
      shapes.add(
          new Shape.Line(
              line.points(),
              Ink.NONE,
              new Stroke(inks.get(0), 2.6, line.pen().dashed()),
              line.link()));
    }
  }

  private void markBox(Shape.Box box, List<Shape> shapes, List<Shape> onTop) {
    List<Spot.Role> roles = rolesOn(box.link());
    boolean row = box.kind() == Shape.Kind.ROW;
    double width = row ? 1.3 : 2.2;
    List<Stroke> pens = new ArrayList<>();
    roles.forEach(role -> pens.add(new Stroke(role.ink, width, role.dashed())));
    if (selected.test(box.link())) {
      pens.add(Stroke.solid(Ink.SELECTION, width));
    }
    if (pens.isEmpty()) {
      shapes.add(box);
      return;
    }
    Rect own = box.bounds();
    Rect bounds =
        row ? new Rect(own.x() - 2.5, own.y() - 0.5, own.width() + 5, own.height() + 1) : own;
    shapes.add(
        new Shape.Box(bounds, box.kind(), box.radius(), tint(box, roles), pens.get(0), box.link()));
    for (int i = 1; i < pens.size(); i++) {
      double out = i * (width + 0.8);
      onTop.add(
          new Shape.Box(
              bounds.grown(out),
              Shape.Kind.TRIM,
              box.radius() + out,
              Ink.NONE,
              pens.get(i),
              Link.NONE));
    }
    if (!row) {
      for (Spot.Role role : roles) {
        Figure badge = Glyphs.badge(role.letter, role.ink);
        double x = role == Spot.Role.RIVAL ? bounds.right() - badge.width() + 4 : bounds.x() - 4;
        onTop.addAll(badge.at(x, bounds.y() - 6));
      }
    }
  }

  private static Ink tint(Shape.Box box, List<Spot.Role> roles) {
    if (roles.isEmpty()) {
      // A diagnoser's state that raises an alarm keeps its colour while it is selected.
      return box.fill() == Ink.FAULT_TINT ? box.fill() : Ink.SELECTION_TINT;
    }
    return roles.size() == 1 ? roles.get(0).tint : Ink.HEADER;
  }

  private void showValues(Rect slot, Function<Light, String> value, List<Shape> onTop) {
    if (lights.isEmpty()) {
      return;
    }
    onTop.add(Shape.Box.trim(slot, 0, Ink.PANEL));
    double room = (slot.width() + CHIP_GAP) / lights.size() - CHIP_GAP;
    double x = slot.x();
    for (Light light : lights) {
      String text = light.role.letter + " " + UserText.line(value.apply(light));
      var chip =
          new Rect(
              x, slot.y() + 1, Math.min(room, Font.BADGE.width(text) + 6), Font.BADGE.height());
      onTop.add(Shape.Box.trim(chip, 4, light.role.ink));
      onTop.add(
          new Shape.Text(
              new Rect(x + 3, chip.y(), chip.width() - 6, chip.height()),
              text,
              Font.BADGE,
              Ink.PAPER));
      x += chip.width() + CHIP_GAP;
    }
  }
}
