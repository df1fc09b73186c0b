package org.fdistudio.engine.symbolic;

import java.util.HashMap;
import java.util.Map;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Thresholds;

/**
 * The fair paths of pairs on which no bit that lasts changes any more. Every fair path ends so, and
 * those bits say which questions it leaves open, so one search can serve them all. It may cost far
 * more than that for one question, and so gets a share of the work that those take.
 */
final class FairPairs {
  private final FairPaths all;
  private final Budget budget;
  private final Roots roots;
  private final Map<Integer, FairPaths> parts = new HashMap<>();
  private long credit = Thresholds.FIRST_TURN;

  FairPairs(FairPaths all, Budget budget, Roots roots) {
    this.all = all;
    this.budget = budget;
    this.roots = roots;
  }

  /** Returns the search for the paths that stay within a set, which a step may leave. */
  FairPaths within(int states, Roots owner) {
    return all.within(states, owner);
  }

  /** Returns a finished search that has at least the paths with some values of the lasting bits. */
  FairPaths with(int values) {
    long before = budget.spent();
    if (!all.isFinished() && !parts.containsKey(values) && credit >= Thresholds.FIRST_TURN) {
      long allowance = credit;
      credit = 0;
      budget.attempt(allowance, all::states);
      before = budget.spent();
    }
    if (all.isFinished()) {
      return all;
    }
    FairPaths part = parts.computeIfAbsent(values, absent -> all.within(roots.hold(values), roots));
    part.states();
    credit += (budget.spent() - before) / 2;
    return part;
  }
}
