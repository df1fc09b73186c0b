package org.fdistudio.engine.strategy;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Thresholds;

/**
 * Shares work between the twin plant that all questions on a space have in common, and the methods
 * for one question alone. Either may never end, and the twin answers the rest at once if it does.
 */
final class Turns {
  private final Budget budget;
  private final BooleanSupplier explored;

  /** The work that the twin is owed. Its exploration loses nothing by being stopped. */
  private long credit;

  private long aloneTurn;

  /** Takes the work of exploring the runs, by which to guess that of both ways. */
  Turns(Budget budget, long runsWork, BooleanSupplier explored) {
    aloneTurn = Thresholds.FIRST_TURN + runsWork;
    credit = -Thresholds.FIRST_TURN - 2 * runsWork;
    this.budget = budget;
    this.explored = explored;
  }

  /** Returns the first answer of two ways. The twin's may settle nothing. */
  <T> T first(Supplier<T> alone, Supplier<Optional<T>> byTwin) {
    while (!explored.getAsBoolean()) {
      Optional<Optional<T>> settled = onCredit(byTwin);
      if (settled.isPresent()) {
        return settled.get().orElseGet(alone);
      }
      Optional<T> answer = explored.getAsBoolean() ? Optional.empty() : earning(alone);
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    return alternate(
            budget,
            byTwin,
            Thresholds.TWIN_SHARE * Thresholds.FEW_BELIEFS,
            () -> Optional.of(alone.get()),
            Thresholds.FEW_BELIEFS)
        .orElseGet(alone);
  }

  /** Returns the first answer of two ways, whose turns are four times as long in each round. */
  static <T> T alternate(
      Budget budget, Supplier<T> one, long turn, Supplier<T> other, long otherTurn) {
    Optional<T> answer = Optional.empty();
    for (long factor = 1; answer.isEmpty(); factor *= 4) {
      answer = budget.attempt(factor * turn, one);
      answer = answer.isPresent() ? answer : budget.attempt(factor * otherTurn, other);
    }
    return answer.orElseThrow();
  }

  private <T> Optional<T> onCredit(Supplier<T> byTwin) {
    long before = budget.spent();
    try {
      return credit < Thresholds.FIRST_TURN ? Optional.empty() : budget.attempt(credit, byTwin);
    } finally {
      credit -= budget.spent() - before;
    }
  }

  private <T> Optional<T> earning(Supplier<T> alone) {
    long before = budget.spent();
    Optional<T> answer = Optional.empty();
    try {
      answer = budget.attempt(aloneTurn, alone);
      return answer;
    } finally {
      long work = budget.spent() - before;
      credit += answer.isPresent() ? work / 2 : Thresholds.TWIN_SHARE * work;
      aloneTurn = Math.max(aloneTurn, 2 * work);
    }
  }
}
