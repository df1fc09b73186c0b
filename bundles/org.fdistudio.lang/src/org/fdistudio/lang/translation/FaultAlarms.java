package org.fdistudio.lang.translation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;

/** Stands in for a specification: each fault, or each named class of faults, gets an alarm. */
public final class FaultAlarms {
  private FaultAlarms() {}

  /**
   * Returns a plant's problem with a {@code FiniteDel} alarm for each class.
   *
   * @param classes each the paths of some events, with commas between; if there is none, each
   *     declared fault is one
   */
  public static Problem problem(Plant declared, List<String> classes, List<String> files) {
    Map<String, Integer> events = new LinkedHashMap<>();
    for (int e = 0; e < declared.events().size(); e++) {
      events.putIfAbsent(declared.events().get(e).name().toString(), e);
    }
    List<Alarm> alarms = new ArrayList<>();
    Set<Integer> named = new HashSet<>();
    for (String name : new LinkedHashSet<>(classes)) {
      List<Integer> members = members(name, events, Source.ofFile(files.get(0)));
      named.addAll(members);
      alarms.add(alarm(declared, name, members));
    }
    if (classes.isEmpty()) {
      for (int fault : declared.faults()) {
        alarms.add(alarm(declared, declared.events().get(fault).name().toString(), List.of(fault)));
      }
    }
    return Problem.of(withFaults(declared, named), files).withAlarms(List.copyOf(alarms));
  }

  /** Returns a plant in which some more events are faults, and so hidden. */
  private static Plant withFaults(Plant plant, Set<Integer> faults) {
    List<Event> events = new ArrayList<>(plant.events());
    for (int fault : faults) {
      Event event = events.get(fault);
      events.set(
          fault,
          new Event(
              event.name(), Event.Kind.FAULT, event.urgent(), event.details(), event.source()));
    }
    return plant.withEvents(List.copyOf(events));
  }

  private static Alarm alarm(Plant plant, String name, List<Integer> members) {
    Expr condition = Exprs.any(members.stream().map(plant::occurrence).toList());
    return Alarm.finite(name, condition, plant.events().get(members.get(0)).source());
  }

  /** An event's own name may hold commas, so each member is the longest name that fits. */
  private static List<Integer> members(String text, Map<String, Integer> events, Source source) {
    List<String> parts = List.of(text.split(",", -1));
    List<Integer> members = new ArrayList<>();
    int from = 0;
    while (from < parts.size()) {
      int to = parts.size() + 1;
      Integer event = null;
      while (event == null && --to > from) {
        String name = String.join(",", parts.subList(from, to));
        event = events.getOrDefault(name, events.get(name.strip()));
      }
      if (event == null) {
        String name = parts.get(from).strip();
        Optional<String> meant =
            events.keySet().stream()
                .filter(path -> path.endsWith("." + name))
                .findFirst()
                .or(() -> Wording.nearest(name, events.keySet()));
        throw new InputException(
            Codes.UNKNOWN_NAME,
            source,
            "the plant has no event "
                + Wording.quoted(name)
                + " to take as a fault"
                + Wording.didYouMean(meant));
      }
      members.add(event);
      from = to;
    }
    return members;
  }
}
