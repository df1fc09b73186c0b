package org.fdistudio.model;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Instrumentation.Clock;

/** Reads requirements out in words. */
public final class Requirements {
  private Requirements() {}

  /** Says in a few sentences what an alarm asks of the diagnoser. */
  public static String inWords(Plant plant, Alarm alarm) {
    return String.join(" ", sentences(plant, Optional.empty(), alarm));
  }

  /** Says the same, with a delay by the problem's clock in that clock's unit too. */
  public static String inWords(Problem problem, Alarm alarm) {
    return String.join(" ", sentences(problem, alarm));
  }

  /** Returns those sentences one by one: when the alarm must be raised, and when it may be. */
  public static List<String> sentences(Problem problem, Alarm alarm) {
    return sentences(problem.plant(), problem.instrumentation().clock(), alarm);
  }

  private static List<String> sentences(Plant plant, Optional<Clock> clock, Alarm alarm) {
    String condition = new ExprPrinter(plant).print(alarm.condition());
    boolean event = plant.isOccurrence(alarm.condition());
    String name = alarm.name();
    String delay = alarm.delay().map(d -> inWords(plant, clock, d)).orElse("");
    boolean atOnce = alarm.delay().filter(d -> d.count() == 0 && !d.clocked()).isPresent();
    String trigger =
        "Whenever "
            + condition
            + (event ? " occurs" : " holds")
            + alarm.phase().map(c -> " while " + new ExprPrinter(plant).print(c)).orElse("");
    String excuse = alarm.phase().isEmpty() || atOnce ? "" : ", unless that phase ends first";
    return List.of(
        trigger
            + (alarm.system() ? ", " : " and the observations reveal it, ")
            + (name
                + " is raised "
                + (atOnce ? "at once" : when(alarm.kind(), delay))
                + excuse
                + "."),
        ("It is raised only if " + condition + justification(alarm.kind(), event, atOnce, delay))
            + (alarm.maximal() ? ", and at every observation at which that is known." : "."));
  }

  /** Returns a delay such as "3 steps" or "3 ticks of clock.tick". */
  public static String inWords(Plant plant, Delay delay) {
    String unit = delay.clocked() ? "tick" : "step";
    String counted = delay.clocked() ? plant.events().get(delay.clock()).name().toString() : unit;
    return (delay.count() + " " + unit + (delay.count() == 1 ? "" : "s"))
        + (counted.equals(unit) ? "" : " of " + counted);
  }

  /** Returns the same, or for a delay by a clock with a period, "1.5 s (3 ticks)". */
  public static String inWords(Plant plant, Optional<Clock> clock, Delay delay) {
    String words = inWords(plant, delay);
    return clock.map(c -> c.timed(delay, words)).orElse(words);
  }

  /** Returns an alarm's delay as a time, such as "1.5 s", if it counts a clock with a period. */
  public static Optional<String> time(Problem problem, Alarm alarm) {
    return problem.instrumentation().clock().flatMap(clock -> alarm.delay().flatMap(clock::time));
  }

  private static String when(Alarm.Kind kind, String delay) {
    if (kind == Alarm.Kind.EXACT) {
      return "exactly " + delay + " later";
    }
    return delay.isEmpty() ? "sooner or later" : "within " + delay;
  }

  private static String justification(
      Alarm.Kind kind, boolean event, boolean atOnce, String delay) {
    String past = event ? " occurred" : " held";
    if (kind == Alarm.Kind.FINITE) {
      return " has" + past + " at some time";
    } else if (atOnce) {
      return event ? " has just occurred" : " holds now";
    }
    return past + (kind == Alarm.Kind.EXACT ? " exactly " : " at most ") + delay + " before";
  }
}
