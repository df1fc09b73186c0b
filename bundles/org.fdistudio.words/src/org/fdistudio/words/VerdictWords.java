package org.fdistudio.words;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Instrumentation.Clock;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.result.WorstTicks;
import org.fdistudio.model.run.Observer;

/** The words for what a check found. */
public final class VerdictWords {
  private VerdictWords() {}

  /** Returns a verdict with its gloss, such as "system (always detected)", or why there is none. */
  public static String found(Observer observer, Outcome outcome) {
    return outcome instanceof Outcome.Decided decided
        ? decided.verdict().word() + " (" + gloss(observer, decided) + ")"
        : "undecided (" + ((Outcome.Undecided) outcome).reason() + ")";
  }

  /** Returns what was found and, for an alarm shown on its own, whether that is too little. */
  public static String judged(Observer observer, Outcome outcome) {
    boolean fails = Grade.of(outcome) == Grade.FAILS;
    return found(observer, outcome) + (fails ? ", so the alarm is not realizable" : "");
  }

  private static String gloss(Observer observer, Outcome.Decided outcome) {
    return switch (outcome.verdict()) {
      case SYSTEM -> always(outcome.alarm());
      case VACUOUS ->
          outcome.alarm().phase().isEmpty() ? "cannot occur" : "never owed in its phase";
      case TRACE -> sometimes(observer, outcome, "detected in some runs");
      case TRACE_OR_NEVER -> sometimes(observer, outcome, "not always detected");
      case NEVER -> never(observer, outcome);
    };
  }

  /** Says what {@code system} promises, which is nothing of an occurrence that a phase excuses. */
  static String always(Alarm alarm) {
    return alarm.phase().isEmpty() ? "always detected" : "never missed in its phase";
  }

  /** A fault may show at once and still look like another, so "detected" could mislead. */
  private static String sometimes(Observer observer, Outcome.Decided outcome, String otherwise) {
    Cause cause = cause(observer, outcome);
    return cause.kind() == Cause.Kind.OTHER_FAULTS
        ? "cannot always be told" + inTime(outcome) + " from " + cause.lookalike()
        : otherwise;
  }

  /** The witness is one run, so other occurrences may look like something else. */
  private static String never(Observer observer, Outcome.Decided outcome) {
    Cause cause = cause(observer, outcome);
    boolean several = observer.plant().faults().size() > 1;
    String until = outcome.alarm().delay().isPresent() ? " until the deadline" : "";
    String undetected = "never detected" + inTime(outcome);
    return switch (cause.kind()) {
      case OTHER_FAULTS, SHARED_FAULTS -> "may look like " + cause.lookalike() + until;
      case OTHER_TIME -> "its time cannot be told";
      case NORMAL_OPERATION -> several ? "may look like normal operation" + until : undetected;
      case SILENCE -> several ? "never identified" + inTime(outcome) : undetected;
    };
  }

  private static String inTime(Outcome.Decided outcome) {
    return (outcome.alarm().delay().isPresent() ? " in time" : "")
        + (outcome.alarm().phase().isPresent() ? " in its phase" : "");
  }

  private static Cause cause(Observer observer, Outcome.Decided outcome) {
    return new WitnessWords(observer, outcome).cause();
  }

  /** Returns "realizable", "realizable, but idle", "not realizable" or "undecided". */
  public static String result(Outcome outcome) {
    return switch (Grade.of(outcome)) {
      case FAILS -> "not realizable";
      case UNDECIDED -> "undecided";
      case WARNS -> "realizable, but idle";
      case HOLDS -> "realizable";
    };
  }

  /** Returns "system" or "trace". */
  public static String asked(Alarm alarm) {
    return alarm.system() ? "system" : "trace";
  }

  /**
   * Returns "3 steps", "unbounded", "not computed", or nothing where it does not apply. With a
   * clock it is "1 s (2 ticks), 7 steps", where steps that have no number are left out.
   */
  public static String worstDelay(Outcome.Decided outcome) {
    return worstDelay(outcome.worstDelay(), outcome.worstTicks());
  }

  /** Returns the same of a delay in steps, and in ticks if there is a clock. */
  public static String worstDelay(WorstDelay delay, Optional<WorstTicks> worst) {
    if (worst.isPresent() && worst.get().ticks() instanceof WorstDelay.Steps ticks) {
      Clock clock = worst.get().clock();
      return clock.timed(
              new Delay(ticks.count(), clock.event()), Phrases.count(ticks.count(), "tick"))
          + (delay instanceof WorstDelay.Steps ? ", " + inSteps(delay) : "");
    }
    return inSteps(moreTelling(delay, worst));
  }

  /** Steps with a bound limit the ticks too. Steps with none say nothing of them. */
  static WorstDelay moreTelling(WorstDelay steps, Optional<WorstTicks> worst) {
    return steps instanceof WorstDelay.Steps ? steps : worst.map(WorstTicks::ticks).orElse(steps);
  }

  private static String inSteps(WorstDelay delay) {
    if (delay instanceof WorstDelay.Steps steps) {
      return Phrases.count(steps.count(), "step");
    }
    return switch ((WorstDelay.None) delay) {
      case UNBOUNDED -> "unbounded";
      case NOT_COMPUTED -> "not computed";
      case NOT_APPLICABLE -> "";
    };
  }

  /** Returns "2 of 3 alarms realizable", with the number of undecided ones if there are any. */
  public static String summary(List<? extends Outcome> outcomes) {
    long undecided = outcomes.stream().filter(Outcome.Undecided.class::isInstance).count();
    long realizable =
        outcomes.stream().filter(o -> o instanceof Outcome.Decided d && d.realizable()).count();
    return (realizable + " of " + Phrases.count(outcomes.size(), "alarm") + " realizable")
        + Phrases.andUndecided(undecided);
  }

  /** Returns "6 states and 15 transitions". */
  public static String size(Diagnoser diagnoser) {
    return Phrases.count(diagnoser.states(), "state")
        + " and "
        + Phrases.count(diagnoser.transitions(), "transition");
  }
}
