package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.MonitorDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Event;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;

/** The frames of a body and of all that lies below it, with their events and variables numbered. */
final class InstanceTree {
  final List<Frame> frames = new ArrayList<>();
  final List<Event> events = new ArrayList<>();

  /** By index. An entry is null while its declaration is not translated, or has an error. */
  final List<Variable> variables = new ArrayList<>();

  /** By index, the declaration of each variable that is no state. */
  final Map<Integer, Slot> variableSlots = new HashMap<>();

  private final Context context;
  private final Environment outside;
  private final Map<Frame, List<Slot>> numbered = new HashMap<>();

  InstanceTree(Context context, Body body, Environment outside) {
    this.context = context;
    this.outside = outside;
    Frame outermost = Frame.outermost(body);
    if (body instanceof ComponentDecl component) {
      for (ParameterDecl parameter : component.getParameters()) {
        if (Kind.of(parameter) == Kind.EVENT_PARAMETER) {
          addEvents(outermost, parameter, Event.Kind.HIDDEN);
        }
      }
    }
    add(outermost);
    // The sizes of arrays were worked out before the variables had their numbers.
    for (Frame frame : frames) {
      frame.definitions.clear();
      frame.failures.clear();
    }
    context.expressions.calls.forget();
  }

  Frame outermost() {
    return frames.get(0);
  }

  /** Returns a frame's variables, monitors or events, with each element of an array. */
  List<Slot> slots(Frame frame, Class<? extends Declaration> type) {
    return numbered.getOrDefault(frame, List.of()).stream()
        .filter(slot -> type.isInstance(slot.declaration()))
        .toList();
  }

  private void add(Frame frame) {
    frame.index = frames.size();
    frames.add(frame);
    context.instantiated.add(frame.body);
    addStates(frame);
    for (Element member : frame.body.getMembers()) {
      if (member instanceof VarDecl || member instanceof MonitorDecl) {
        number(frame, (Declaration) member, variables.size())
            .forEach(slot -> variableSlots.put(addVariable(null, member), slot));
      }
    }
    for (EventGroup group : frame.members(EventGroup.class)) {
      Event.Kind kind = Event.Kind.valueOf(group.getKeyword().toUpperCase(Locale.ROOT));
      group.getEvents().forEach(event -> addEvents(frame, event, kind));
    }
    for (InstanceDecl instance : frame.members(InstanceDecl.class)) {
      for (Slot element : context.elements(outside.in(frame), instance)) {
        Frame child = context.paths.frame(element);
        Extents.require(frames.size(), Limits.INSTANCES, "the number of instances", instance);
        Extents.require(
            child.name.segments().size(), Limits.NESTING, "the nesting of instances", instance);
        context.expressions.expansion.instantiate(child, instance);
        add(child);
      }
    }
  }

  private List<Slot> number(Frame frame, Declaration declaration, int first) {
    frame.indices.put(declaration, first);
    List<Slot> elements = context.elements(outside.in(frame), declaration);
    numbered.computeIfAbsent(frame, key -> new ArrayList<>()).addAll(elements);
    return elements;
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
              frame.source());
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

  private void addEvents(Frame frame, Declaration declaration, Event.Kind kind) {
    Source source = Nodes.source(declaration);
    for (Slot event : number(frame, declaration, events.size())) {
      events.add(new Event(event.name(), kind, false, source));
    }
  }
}
