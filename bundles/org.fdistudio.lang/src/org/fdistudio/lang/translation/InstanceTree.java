package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Event;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/** The frames of a body and of all that lies below it, with their events and variables numbered. */
final class InstanceTree {
  final List<Frame> frames = new ArrayList<>();
  final List<Event> events = new ArrayList<>();

  /** By index. An entry is null while its declaration is not translated, or has an error. */
  final List<Variable> variables = new ArrayList<>();

  private final Context context;

  InstanceTree(Context context, Body body) {
    this.context = context;
    Frame outermost = Frame.outermost(body);
    if (body instanceof ComponentDecl component) {
      for (ParameterDecl parameter : component.getParameters()) {
        if (Kind.of(parameter) == Kind.EVENT_PARAMETER) {
          addEvent(outermost, parameter, Event.Kind.HIDDEN);
        }
      }
    }
    add(outermost);
  }

  Frame outermost() {
    return frames.get(0);
  }

  private void add(Frame frame) {
    frame.index = frames.size();
    frames.add(frame);
    context.instantiated.add(frame.body);
    addStates(frame);
    for (VarDecl variable : frame.members(VarDecl.class)) {
      frame.indices.put(variable, addVariable(null, variable));
    }
    for (EventGroup group : frame.members(EventGroup.class)) {
      Event.Kind kind = Event.Kind.valueOf(group.getKeyword().toUpperCase(Locale.ROOT));
      group.getEvents().forEach(event -> addEvent(frame, event, kind));
    }
    for (InstanceDecl instance : frame.members(InstanceDecl.class)) {
      ComponentDecl component = context.names.component(instance).orElseThrow();
      Frame child = new Frame(component, frame.name.child(instance.getName()), frame, instance);
      Extents.require(frames.size(), Limits.INSTANCES, "the number of instances", instance);
      Extents.require(
          child.name.segments().size(), Limits.NESTING, "the nesting of instances", instance);
      context.expand(component, 1, instance);
      frame.children.put(instance, child);
      add(child);
    }
  }

  private void addStates(Frame frame) {
    List<String> states = new ArrayList<>();
    for (StateDecl state : frame.members(StateDecl.class)) {
      frame.indices.put(state, states.size());
      states.add(state.getName());
    }
    if (!states.isEmpty()) {
      List<Integer> initial = Bodies.initialStates(frame);
      Type type = new Type.Enumeration("", List.copyOf(states));
      Variable variable =
          new Variable(
              frame.name.child("state"),
              type,
              frame.index,
              initial.get(0),
              initial.get(initial.size() - 1),
              Nodes.source(frame.instance == null ? frame.body : frame.instance));
      frame.stateVariable = addVariable(variable, frame.body);
    }
  }

  private int addVariable(Variable variable, EObject place) {
    variables.add(variable);
    if (!(outermost().body instanceof DiagnoserDecl)) {
      Extents.require(variables.size(), Limits.VARIABLES, "the number of variables", place);
    }
    return variables.size() - 1;
  }

  private void addEvent(Frame frame, Declaration event, Event.Kind kind) {
    frame.indices.put(event, events.size());
    events.add(new Event(frame.name.child(event.getName()), kind, false, Nodes.source(event)));
  }
}
