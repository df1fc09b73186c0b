package org.fdistudio.codegen.smv;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.model.Event;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Type;
import org.fdistudio.model.input.UserText;

/** The identifiers of an SMV file. Each kind has a prefix, so that none is a keyword. */
final class SmvNames {
  static final String NO_EVENT = "none";

  private final Identifiers identifiers = new Identifiers(List.of());
  private final Map<String, String> literals = new LinkedHashMap<>();
  private final List<String> events;
  private final List<String> sensors;
  private final List<String> alarms;

  SmvNames(Problem problem) {
    events = problem.plant().events().stream().map(event -> fresh("e", event.name())).toList();
    sensors = problem.view().sensors().stream().map(sensor -> fresh("s", sensor.name())).toList();
    alarms = problem.alarms().stream().map(alarm -> fresh("a", alarm.name())).toList();
  }

  String fresh(String prefix, Object name) {
    return identifiers.fresh(prefix + "_" + Identifiers.ascii(name.toString(), 60));
  }

  String event(int event) {
    return event == Event.NONE ? NO_EVENT : events.get(event);
  }

  /** Returns the set of some events, of which there is at least one. */
  String events(Collection<Integer> some) {
    return set(some.stream().map(this::event));
  }

  List<String> sensors() {
    return sensors;
  }

  String alarm(int alarm) {
    return alarms.get(alarm);
  }

  String raised(int alarm) {
    return alarms.get(alarm) + "__yes";
  }

  String cleared(int alarm) {
    return alarms.get(alarm) + "__no";
  }

  String value(Type type, int value) {
    if (type instanceof Type.Enumeration) {
      return literals.computeIfAbsent(type.format(value), literal -> fresh("k", literal));
    }
    return type.format(value).toUpperCase(Locale.ROOT);
  }

  /** Returns the literals so far. No variable's type may list some, such as a sensor's. */
  Collection<String> literals() {
    return literals.values();
  }

  String type(Type type) {
    if (type instanceof Type.Enumeration) {
      return set(IntStream.rangeClosed(0, type.max()).mapToObj(value -> value(type, value)));
    }
    return type instanceof Type.Bool ? "boolean" : type.toString();
  }

  /** Returns text for a comment of SMV, in which {@code /--} would begin a longer one. */
  static String forSmv(Object text) {
    return UserText.line(text).replace("/--", "/ --");
  }

  static String set(Stream<String> members) {
    return members.collect(Collectors.joining(", ", "{", "}"));
  }

  static String all(List<String> parts) {
    return joined(parts, " & ", "TRUE");
  }

  static String any(List<String> parts) {
    return joined(parts, " | ", "FALSE");
  }

  private static String joined(List<String> given, String operator, String neutral) {
    List<String> parts = given.stream().filter(part -> !part.equals(neutral)).toList();
    if (parts.size() < 2) {
      return parts.isEmpty() ? neutral : parts.get(0);
    }
    return "(" + String.join(operator, parts) + ")";
  }
}
