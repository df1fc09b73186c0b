package org.fdistudio.lang.translation;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.fdistudio.lang.checks.DiagnosticList;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.model.Event;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Variable;

/** The warnings that a flat plant calls for without being explored. */
final class PlantWarnings {
  private PlantWarnings() {}

  static void report(Plant plant, DiagnosticList report) {
    BitSet named = new BitSet();
    plant.instances().forEach(instance -> instance.alphabet().forEach(named::set));
    plant.faultsWithCondition().forEach(named::set);
    for (int e = named.nextClearBit(0); e < plant.events().size(); e = named.nextClearBit(e + 1)) {
      Event event = plant.events().get(e);
      report.warning(
          Codes.UNUSED_EVENT,
          event.source(),
          Wording.quoted(event.name().written())
              + " never fires, because no transition names it; write 'on "
              + event.name().tail().written()
              + "' where it can happen");
    }
    distinct(plant.events(), Event::name, Event::source, report);
    distinct(plant.sensors(), Sensor::name, Sensor::source, report);
    distinct(plant.variables(), Variable::name, Variable::source, report);
  }

  /** Backticks can give two things one path, as {@code `a.b`} and {@code a.b} have. */
  private static <T> void distinct(
      List<T> things, Function<T, Name> name, Function<T, Source> source, DiagnosticList report) {
    Set<String> paths = new HashSet<>();
    for (T thing : things) {
      String path = name.apply(thing).toString();
      if (!paths.add(path)) {
        report.warning(
            Codes.SAME_PATH,
            source.apply(thing),
            "logs and JSON cannot tell this from something else with the path "
                + Wording.quoted(path)
                + "; rename it");
      }
    }
  }
}
