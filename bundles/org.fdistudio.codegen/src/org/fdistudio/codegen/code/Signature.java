package org.fdistudio.codegen.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;

/**
 * The constants by which a program talks to a generated diagnoser. Their texts are not yet escaped.
 */
public record Signature(
    List<Constant> events,
    List<Constant> sensors,
    List<Constant> literals,
    List<Constant> alarms,
    List<Constant> rules) {
  /** A named number, and what it stands for. */
  public record Constant(String name, int value, String meaning) {}

  /** With a prefix and a number, a name stays within the 63 characters that C99 tells apart. */
  private static final int LONGEST = 26;

  /** Returns a number that changes with any constant's name or value. */
  public int checksum() {
    return Stream.of(events, sensors, literals, alarms, rules)
        .flatMap(List::stream)
        .map(c -> c.name() + "=" + c.value())
        .toList()
        .hashCode();
  }

  public static Signature of(Heading heading, RecoveryRules rules) {
    Problem problem = heading.problem();
    Identifiers names = new Identifiers(List.of());
    BiFunction<String, Object, String> namer =
        (kind, name) ->
            names.fresh(
                kind + Identifiers.ascii(name.toString(), LONGEST).toUpperCase(Locale.ROOT));
    Signature all =
        new Signature(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (int event : problem.view().events()) {
      Name name = problem.plant().events().get(event).name();
      all.events.add(
          new Constant(namer.apply("EVENT_", name), all.events.size() + 1, name.toString()));
    }
    Set<Type> types = new HashSet<>();
    for (Sensor sensor : problem.view().sensors()) {
      String values =
          sensor.type() instanceof Type.Bool ? "0 for false, 1 for true" : sensor.type().toString();
      all.sensors.add(
          new Constant(
              namer.apply("SENSOR_", sensor.name()),
              all.sensors.size(),
              sensor.name() + ": " + values));
      if (sensor.type() instanceof Type.Enumeration type
          && (types.add(type) || type.name().isEmpty())) {
        // An SMV model's enumerations have no names, and give one literal different numbers.
        Name owner = type.name().isEmpty() ? sensor.name() : Name.of(type.name());
        for (int value = 0; value <= type.max(); value++) {
          Name literal = owner.child(type.format(value));
          all.literals.add(new Constant(namer.apply("VALUE_", literal), value, literal.toString()));
        }
      }
    }
    for (Alarm alarm : problem.alarms()) {
      String meaning = alarm.name() + " = " + heading.requirement(alarm);
      all.alarms.add(new Constant(namer.apply("ALARM_", alarm.name()), all.alarms.size(), meaning));
    }
    for (Safety.Rule rule : rules.all()) {
      all.rules.add(
          new Constant(namer.apply("RULE_", rule.name()), all.rules.size(), rules.meaning(rule)));
    }
    return all;
  }
}
