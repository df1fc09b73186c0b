package org.fdistudio.lang.translation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.lang.aslk.aslk.Marking;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;

/** Applies a specification's {@code hide} and {@code observe} lines, in any order. */
final class ViewTranslation {
  private final Context context;
  private final Plant declared;
  private final Readables readables;

  /** Whether each event or sensor that a line names is seen. */
  private final Map<Integer, Boolean> events = new HashMap<>();

  private final Map<Name, Boolean> readings = new HashMap<>();
  private final Map<Name, Sensor> sensors = new LinkedHashMap<>();
  private final Set<Name> declaredSensors;

  ViewTranslation(Context context, Environment here) {
    this.context = context;
    declared = here.specified().plant();
    readables = new Readables(declared);
    declared.sensors().forEach(sensor -> sensors.put(sensor.name(), sensor));
    declaredSensors = Set.copyOf(sensors.keySet());
    for (Marking line : context.program.statements(Marking.class)) {
      for (Reference path : line.getPaths()) {
        context.each(path, here, bound -> apply(line.getKeyword(), path, bound));
      }
    }
  }

  /** Returns what is seen. A candidate is not, unless it is observed. */
  View view(List<Instrumentation.Candidate> candidates) {
    Set<Name> offered =
        candidates.stream().map(Instrumentation.Candidate::name).collect(Collectors.toSet());
    Set<Integer> seen = new HashSet<>(View.of(declared).events());
    seen.addAll(events.keySet());
    seen.removeIf(
        event ->
            !events.getOrDefault(event, !offered.contains(declared.events().get(event).name())));
    return new View(
        List.copyOf(seen),
        sensors.values().stream()
            .filter(
                sensor -> readings.getOrDefault(sensor.name(), !offered.contains(sensor.name())))
            .toList());
  }

  private void apply(String keyword, Reference path, Environment here) {
    for (Expr value : context.expressions.observed(path, here)) {
      apply(keyword.equals("observe"), value, path, here.frame());
    }
  }

  private void apply(boolean seen, Expr value, Reference path, Frame top) {
    Boolean earlier;
    if (value instanceof Expr.Fired fired) {
      earlier = events.put(fired.event(), seen);
    } else {
      Sensor sensor =
          readables
              .find(value, path)
              .filter(found -> seen || declaredSensors.contains(found.name()))
              .orElseThrow(() -> Readables.unfit(path, context.names.role(path), value));
      sensors.putIfAbsent(sensor.name(), sensor);
      earlier = readings.put(sensor.name(), seen);
    }
    if (earlier != null && earlier != seen) {
      throw top.error(Codes.DUPLICATE, path, Nodes.quoted(path) + " is both hidden and observed");
    }
  }
}
