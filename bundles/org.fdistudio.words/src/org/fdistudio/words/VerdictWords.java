package org.fdistudio.words;

import java.util.List;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;

/** The words for what a check found. */
public final class VerdictWords {
  private VerdictWords() {}

  /** Explains a verdict, such as "always detected". */
  public static String gloss(Verdict verdict) {
    return switch (verdict) {
      case SYSTEM -> "always detected";
      case TRACE -> "detected in some runs";
      case NEVER -> "never detected";
      case TRACE_OR_NEVER -> "not always detected";
      case VACUOUS -> "cannot occur";
    };
  }

  /** Returns a verdict with its gloss, such as "system (always detected)". */
  public static String found(Verdict verdict) {
    return verdict.word() + " (" + gloss(verdict) + ")";
  }

  /** Returns the verdict with its gloss, or "undecided" and why. */
  public static String found(Outcome outcome) {
    return outcome instanceof Outcome.Decided decided
        ? found(decided.verdict())
        : "undecided (" + ((Outcome.Undecided) outcome).reason() + ")";
  }

  /** Returns what was found and, for an alarm shown on its own, whether that is too little. */
  public static String judged(Outcome outcome) {
    boolean fails = outcome instanceof Outcome.Decided decided && !decided.realizable();
    return found(outcome) + (fails ? ", so the alarm is not realizable" : "");
  }

  /** Returns "system" or "trace". */
  public static String asked(Alarm alarm) {
    return alarm.system() ? "system" : "trace";
  }

  /** Tells whether an alarm passes only because it is never needed or never raised in time. */
  public static boolean passesIdly(Outcome.Decided outcome) {
    return outcome.realizable()
        && (outcome.verdict() == Verdict.VACUOUS || outcome.verdict() == Verdict.NEVER);
  }

  /** Returns "3 steps", "unbounded", "not computed", or nothing where it does not apply. */
  public static String worstDelay(WorstDelay delay) {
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
