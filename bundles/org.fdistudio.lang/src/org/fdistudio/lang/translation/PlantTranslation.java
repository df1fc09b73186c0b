package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.Initially;
import org.fdistudio.lang.plant.plant.PlantDecl;
import org.fdistudio.lang.plant.plant.PlantPackage;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.Urgent;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Variable;

/** Flattens a plant, or a component on its own, with all of its instances. */
final class PlantTranslation {
  private final Context context;
  private final Expressions expressions;
  private final Environment outside;
  private final InstanceTree tree;
  private final Bodies bodies;
  private final List<Instance> instances = new ArrayList<>();
  private final List<Expr> initially = new ArrayList<>();

  PlantTranslation(Context context, Body body) {
    this.context = context;
    expressions = context.expressions;
    outside = Environment.of(expressions.top);
    tree = new InstanceTree(context, body, outside);
    bodies = new Bodies(context, tree, outside);
    tree.frames.forEach(bodies::declarations);
    tree.frames.forEach(this::behaviour);
  }

  Frame frame() {
    return tree.outermost();
  }

  /** Puts the plant together. There must have been no error. */
  Plant plant() {
    List<Sensor> sensors = new ArrayList<>();
    List<Sensor> probes = new ArrayList<>();
    for (Frame frame : tree.frames) {
      for (Element member : frame.body.getMembers()) {
        if (member instanceof VarDecl variable) {
          for (Slot slot : context.paths.elements(outside.in(frame), variable)) {
            probes.add(probe(tree.variables, slot.number()));
          }
        } else if (member instanceof DefDecl def && def.getParameters().isEmpty()) {
          for (Slot slot : context.paths.elements(outside.in(frame), def)) {
            if (Kind.of(def) == Kind.DEF) {
              sensor(slot).ifPresent(probes::add);
            } else if (Kind.of(def) == Kind.SENSOR) {
              sensors.add(sensor(slot).orElseThrow(() -> Bodies.tooWide("sensor", def)));
            }
          }
        }
      }
    }
    PlantDecl declaration = (PlantDecl) frame().body;
    return new Plant(
        declaration.getName(),
        declaration.isSynchronous(),
        List.copyOf(instances),
        List.copyOf(tree.variables),
        List.copyOf(tree.events),
        List.copyOf(sensors),
        List.copyOf(probes),
        List.copyOf(initially),
        Nodes.source(declaration));
  }

  /** Returns the sensor that reads a variable. */
  static Sensor probe(List<Variable> variables, int index) {
    Variable variable = variables.get(index);
    return new Sensor(variable.name(), variable.type(), new Expr.Var(index), variable.source());
  }

  private void behaviour(Frame frame) {
    Environment here = outside.in(frame);
    for (Slot event : tree.slots(frame, EventDecl.class)) {
      context.attempt(() -> describe(event));
    }
    for (Urgent line : frame.members(Urgent.class)) {
      for (Reference path : line.getEvents()) {
        context.each(path, here, bound -> hurry(context.paths.event(path, bound)));
      }
    }
    for (Initially line : frame.members(Initially.class)) {
      context.attempt(() -> initially.add(expressions.of(line.getCondition(), here)));
    }
    List<Transition> transitions = bodies.transitions(frame, context.paths::event);
    instances.add(
        new Instance(
            frame.name,
            frame.body.getName(),
            frame.parent == null ? -1 : frame.parent.index,
            frame.stateVariable,
            Bodies.initialStates(frame),
            frame.members(StateDecl.class).stream().map(Nodes::source).toList(),
            transitions.stream().map(Transition::event).distinct().sorted().toList(),
            transitions,
            Optional.empty(),
            frame.source()));
  }

  private void hurry(int event) {
    Event old = tree.events.get(event);
    tree.events.set(event, new Event(old.name(), old.kind(), true, old.details(), old.source()));
  }

  private void describe(Slot event) {
    EventDecl declaration = (EventDecl) event.declaration();
    var details =
        new Event.FaultDetails(
            Objects.requireNonNullElse(declaration.getDescription(), ""),
            Decimals.rate(declaration, PlantPackage.Literals.EVENT_DECL__RATE),
            Optional.ofNullable(declaration.getCondition())
                .map(condition -> expressions.of(condition, event.inside(outside))));
    Event old = tree.events.get(event.number());
    tree.events.set(
        event.number(), new Event(old.name(), old.kind(), old.urgent(), details, old.source()));
  }

  /** Returns nothing for an integer whose range is past the limit. */
  private Optional<Sensor> sensor(Slot slot) {
    Definition definition = expressions.definition(slot, outside);
    Expr value = new Expr.Ref(definition);
    return bodies
        .finiteType(slot)
        .or(() -> bodies.range(value))
        .map(type -> new Sensor(definition.name(), type, value, definition.source()));
  }
}
