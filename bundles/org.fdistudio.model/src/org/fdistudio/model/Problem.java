package org.fdistudio.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A plant and a specification, flat: all that an analysis needs.
 *
 * @param hasPlant false if the specification imports none; {@code plant} is then a body with no
 *     steps whose boolean variables are the propositions
 * @param files the absolute path of every file that was read, the one asked for first
 * @param source the specification, or what stands in for it
 */
public record Problem(
    Plant plant,
    boolean hasPlant,
    View view,
    List<Assumption> assumptions,
    List<Alarm> alarms,
    List<Property> properties,
    List<Expectation> expectations,
    Instrumentation instrumentation,
    Safety safety,
    List<String> files,
    Source source) {

  /** Makes a problem with no instrumentation, no recovery rule and no feared event. */
  public Problem(
      Plant plant,
      boolean hasPlant,
      View view,
      List<Assumption> assumptions,
      List<Alarm> alarms,
      List<Property> properties,
      List<Expectation> expectations,
      List<String> files,
      Source source) {
    this(
        plant,
        hasPlant,
        view,
        assumptions,
        alarms,
        properties,
        expectations,
        Instrumentation.NONE,
        Safety.NONE,
        files,
        source);
  }

  /** Returns a plant as it is declared, with no alarm and no assumption but its own. */
  public static Problem of(Plant plant, List<String> files) {
    return new Problem(
        plant,
        true,
        View.of(plant),
        plant.fairness(),
        List.of(),
        List.of(),
        List.of(),
        files,
        plant.source());
  }

  /** Returns the same problem with other alarms. */
  public Problem withAlarms(List<Alarm> others) {
    return new Problem(
        plant,
        hasPlant,
        view,
        assumptions,
        others,
        properties,
        expectations,
        instrumentation,
        safety,
        files,
        source);
  }

  /** Returns the same problem with other assumptions. */
  public Problem withAssumptions(List<Assumption> others) {
    return new Problem(
        plant,
        hasPlant,
        view,
        others,
        alarms,
        properties,
        expectations,
        instrumentation,
        safety,
        files,
        source);
  }

  /** Returns the same problem with another view. */
  public Problem withView(View other) {
    return new Problem(
        plant,
        hasPlant,
        other,
        assumptions,
        alarms,
        properties,
        expectations,
        instrumentation,
        safety,
        files,
        source);
  }

  /** Returns the candidates that are not seen. */
  public List<Instrumentation.Candidate> unfitted() {
    Set<Name> seen = new HashSet<>();
    view.events().forEach(event -> seen.add(plant.events().get(event).name()));
    view.sensors().forEach(sensor -> seen.add(sensor.name()));
    return instrumentation.candidates().stream().filter(c -> !seen.contains(c.name())).toList();
  }

  /** Finds an alarm by its name in logs and JSON. */
  public Optional<Alarm> alarm(String name) {
    return alarms.stream().filter(alarm -> alarm.name().equals(name)).findFirst();
  }
}
