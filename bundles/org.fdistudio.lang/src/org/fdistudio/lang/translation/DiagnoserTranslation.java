package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Otherwise;
import org.fdistudio.lang.plant.plant.Output;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;

/**
 * Translates a diagnoser and binds it to a problem. Its file imports a plant of its own, whose
 * events and sensors are matched with the problem's by their paths.
 */
final class DiagnoserTranslation {
  private final Context context;
  private final Environment outside;
  private final Optional<Plant> imported;
  private final Optional<Readables> readables;
  private final Optional<Problem> against;
  private final Map<Name, Integer> seenEvents = new HashMap<>();
  private final Map<Name, Integer> seenSensors = new HashMap<>();

  /** Without a problem, everything that some specification could observe counts as seen. */
  DiagnoserTranslation(
      Context context, Environment top, Optional<Plant> imported, Optional<Problem> against) {
    this.context = context;
    this.outside = top.withReading(this::reading);
    this.imported = imported;
    this.against = against;
    readables = imported.map(Readables::new);
    against.ifPresent(
        problem -> {
          problem
              .view()
              .events()
              .forEach(e -> seenEvents.put(problem.plant().events().get(e).name(), e));
          problem
              .view()
              .sensors()
              .forEach(sensor -> seenSensors.put(sensor.name(), seenSensors.size()));
        });
  }

  /** Returns nothing if there is an error. */
  Optional<DiagnoserProgram> translate(DiagnoserDecl diagnoser) {

    InstanceTree tree = new InstanceTree(context, diagnoser);
    Frame frame = tree.outermost();
    Bodies bodies = new Bodies(context, tree, outside);
    bodies.declarations(frame);
    List<Transition> transitions = bodies.transitions(frame, event -> event(event, frame));
    Map<String, DiagnoserProgram.Output> outputs = outputs(frame);
    OptionalInt otherwise =
        frame.members(Otherwise.class).stream()
            .mapToInt(
                line ->
                    line.getTarget() == null
                        ? Transition.NO_STATE
                        : bodies.index(frame, line.getTarget()))
            .findFirst();
    return context.report.hasErrors()
        ? Optional.empty()
        : Optional.of(
            new DiagnoserProgram(
                diagnoser.getName(),
                List.copyOf(tree.variables),
                frame.stateVariable,
                Bodies.initialStates(frame),
                transitions,
                otherwise,
                outputs,
                Nodes.source(diagnoser)));
  }

  private Map<String, DiagnoserProgram.Output> outputs(Frame frame) {
    Map<String, DiagnoserProgram.Output> defined = new LinkedHashMap<>();
    List<Output> lines = frame.members(Output.class);
    for (Output line : lines) {
      context.attempt(
          () ->
              defined.put(
                  Declarations.alarmName(line),
                  new DiagnoserProgram.Output(
                      own(line.getRaised(), frame),
                      line.getClear() == null ? Expr.FALSE : own(line.getClear(), frame),
                      Nodes.source(line))));
    }
    if (against.isEmpty()) {
      return defined;
    }
    Set<String> written = lines.stream().map(Declarations::alarmName).collect(Collectors.toSet());
    Map<String, DiagnoserProgram.Output> outputs = new LinkedHashMap<>();
    List<String> missing = new ArrayList<>();
    for (Alarm alarm : against.get().alarms()) {
      outputs.put(alarm.name(), defined.get(alarm.name()));
      if (!written.contains(alarm.name())) {
        missing.add(alarm.writtenName());
      }
    }
    if (!missing.isEmpty()) {
      context.report.error(
          Codes.MISSING_ALARM,
          Nodes.nameSource(frame.body),
          "the diagnoser must define each alarm of the specification, and lacks "
              + String.join(", ", missing)
              + "; add 'alarm "
              + missing.get(0)
              + " = ...'");
    }
    return Collections.unmodifiableMap(outputs);
  }

  private Expr own(Expression expression, Frame frame) {
    Expr expr = context.expressions.of(expression, outside.in(frame));
    if (Exprs.contains(expr, Expr.Reading.class::isInstance)) {
      throw frame.error(
          Codes.NOT_SEEN,
          expression,
          "an alarm can read only the diagnoser's own states and variables; keep the sensor's value in a variable");
    }
    return expr;
  }

  private int event(Reference reference, Frame frame) {
    if (Names.isUnnamedObservation(reference) || against.isEmpty()) {
      return Event.NONE;
    }
    Name name =
        imported
            .orElseThrow()
            .events()
            .get(context.expressions.event(reference, outside.in(frame)))
            .name();
    Integer event = seenEvents.get(name);
    if (event == null) {
      throw notSeen(reference, "is not an observable event under this specification");
    }
    return event;
  }

  private Expr reading(Expr value, Reference reference) {
    Sensor sensor = readables.orElseThrow().find(value, reference).orElse(null);
    if (sensor == null) {
      if (Exprs.contains(value, part -> part instanceof Expr.Var || part instanceof Expr.InState)) {
        throw notSeen(
            reference, "is not a sensor, and a diagnoser can read nothing else of the plant");
      }
      return value;
    } else if (against.isEmpty()) {
      return new Expr.Reading(0);
    }
    Integer index = seenSensors.get(sensor.name());
    if (index == null) {
      throw notSeen(
          reference,
          "is not a sensor under this specification, and a diagnoser can read nothing else of the plant");
    }
    Type type = against.get().view().sensors().get(index).type();
    if (!type.equals(sensor.type())
        && !(type instanceof Type.Range && sensor.type() instanceof Type.Range)) {
      throw notSeen(reference, "has another type in the plant that the specification imports");
    }
    return new Expr.Reading(index);
  }

  private static InputException notSeen(Reference reference, String why) {
    return new InputException(
        Codes.NOT_SEEN, Nodes.source(reference), Nodes.quoted(reference) + " " + why);
  }
}
