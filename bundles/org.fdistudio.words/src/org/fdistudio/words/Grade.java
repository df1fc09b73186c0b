package org.fdistudio.words;

import java.util.List;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;

/** How a result stands, from the worst to the best. */
public enum Grade {
  /** Something that was asked for does not hold. */
  FAILS,
  /** Nothing is known to fail, but a limit has left something open. */
  UNDECIDED,
  /** Nothing fails, but that says less than it seems to. */
  WARNS,
  /** All that was asked for holds. */
  HOLDS;

  /** Returns the grade of a claim. */
  public static Grade of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }

  /** Grades an alarm. One that passes only because it is never needed or never in time warns. */
  public static Grade of(Outcome outcome) {
    if (!(outcome instanceof Outcome.Decided decided)) {
      return UNDECIDED;
    } else if (!decided.realizable()) {
      return FAILS;
    }
    boolean idle = decided.verdict() == Verdict.VACUOUS || decided.verdict() == Verdict.NEVER;
    return idle ? WARNS : HOLDS;
  }

  /** Returns the worst grade of some alarms. To pass with none at all is a reason to warn. */
  public static Grade of(List<? extends Outcome> outcomes) {
    return outcomes.stream().map(Grade::of).reduce(Grade::worse).orElse(WARNS);
  }

  /** Returns the worse of two grades. */
  public Grade worse(Grade other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
