package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.Otherwise;
import org.fdistudio.lang.plant.plant.Output;
import org.fdistudio.lang.plant.plant.PlantPackage;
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
import org.fdistudio.model.Source;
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
  private final Search readings = new Search(Expr.Reading.class::isInstance);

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
    InstanceTree tree = new InstanceTree(context, diagnoser, outside);
    Frame frame = tree.outermost();
    Bodies bodies = new Bodies(context, tree, outside);
    bodies.declarations(frame);
    Monitors monitors = new Monitors(context, tree, outside, this::event);
    List<Transition> transitions = bodies.transitions(frame, this::event);
    Map<String, DiagnoserProgram.Output> outputs = outputs(frame);
    OptionalInt otherwise = otherwise(frame, bodies);
    List<Integer> observed = new ArrayList<>(List.of(Event.NONE));
    against.ifPresent(problem -> observed.addAll(problem.view().events()));
    Source source = Nodes.source(diagnoser);
    return context.report.hasErrors()
        ? Optional.empty()
        : Optional.of(
            new DiagnoserProgram(
                diagnoser.getName(),
                List.copyOf(tree.variables),
                frame.stateVariable,
                Bodies.initialStates(frame),
                monitors.sampling(transitions, frame.stateVariable, otherwise, observed, source),
                otherwise,
                outputs,
                monitors.checks(),
                source));
  }

  private static OptionalInt otherwise(Frame frame, Bodies bodies) {
    List<Otherwise> lines = frame.members(Otherwise.class);
    if (lines.isEmpty()) {
      boolean stays = frame.stateVariable < 0 && frame.members(On.class).isEmpty();
      return stays ? OptionalInt.of(Transition.NO_STATE) : OptionalInt.empty();
    }
    Reference target = lines.get(0).getTarget();
    return OptionalInt.of(target == null ? Transition.NO_STATE : bodies.index(frame, target));
  }

  private Map<String, DiagnoserProgram.Output> outputs(Frame frame) {
    Map<String, DiagnoserProgram.Output> defined = new LinkedHashMap<>();
    Set<String> written = new HashSet<>();
    Environment here = outside.in(frame);
    for (Output line : frame.members(Output.class)) {
      IndexDecl binder = line.getBinder();
      context.attempt(
          () -> {
            for (Index index :
                binder == null ? List.of(Index.NONE) : context.paths.values(binder, here)) {
              String name =
                  Declarations.alarmName(line) + (binder == null ? "" : "[" + index.value() + "]");
              if (!written.add(name)) {
                context.report.error(
                    Codes.DUPLICATE,
                    Nodes.source(line, PlantPackage.Literals.OUTPUT__ALARM),
                    "the alarm " + Wording.quoted(name) + " is already defined");
              }
              context.attempt(() -> defined.put(name, output(line, here.with(binder, index))));
            }
          });
    }
    if (against.isEmpty()) {
      return defined;
    }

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

  private DiagnoserProgram.Output output(Output line, Environment here) {
    return new DiagnoserProgram.Output(
        own(line.getRaised(), here),
        line.getClear() == null ? Expr.FALSE : own(line.getClear(), here),
        Nodes.source(line));
  }

  private Expr own(Expression expression, Environment here) {
    Expr expr = context.expressions.of(expression, here);
    if (readings.in(expr).isPresent()) {
      throw here.frame()
          .error(
              Codes.NOT_SEEN,
              expression,
              "an alarm can read only the diagnoser's own states and variables; keep the sensor's value in a variable");
    }
    return expr;
  }

  private int event(Reference reference, Environment here) {
    if (Names.isUnnamedObservation(reference)) {
      return Event.NONE;
    }
    Name name = imported.orElseThrow().events().get(context.paths.event(reference, here)).name();
    Integer event = against.isEmpty() ? Integer.valueOf(Event.NONE) : seenEvents.get(name);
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
