package org.fdistudio.engine.strategy;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.sat.SatEngine;
import org.fdistudio.engine.sat.Unsettled;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observer;

/**
 * Hands a question back and forth between the SAT engine and the engines that hold sets of states,
 * in ever longer turns. The SAT engine leads on a large relational plant, and the others on any
 * other, until it has had to answer for them.
 */
public final class Relay {
  private final Problem problem;
  private final Portfolio portfolio;
  private final Budget budget;
  private final boolean hasSat;
  private boolean satLeads;
  private SatEngine sat;
  private Observer observer;
  private Boolean othersHaveRuns;

  /** Takes the other engines, of which there may be none, and starts no work. */
  public Relay(Problem problem, Portfolio portfolio, boolean withSat, Budget budget) {
    this.problem = problem;
    this.portfolio = portfolio;
    this.budget = budget.fork();
    hasSat =
        withSat
            && SatEngine.isAvailable()
            && (portfolio.isEmpty() || !Portfolio.hasLargeTable(problem.plant()));
    satLeads = hasSat && (portfolio.isEmpty() || Portfolio.suitsSat(problem.plant(), budget));
  }

  /** Returns what the diagnoser sees, or throws the error that the plant has. */
  public Observer observer() {
    if (observer == null) {
      observer = answer(SatEngine::observer, portfolio::observer);
    }
    return observer;
  }

  /**
   * Returns the first answer to a question. A side that meets a limit of size or memory leaves it
   * to the other.
   */
  public <T> T answer(Function<SatEngine, T> bySat, Supplier<T> byOthers) {
    return answer(bySat, byOthers, () -> 0);
  }

  /** Does the same, and lets the SAT engine go on for as long as each turn changes a count. */
  <T> T answer(Function<SatEngine, T> bySat, Supplier<T> byOthers, IntSupplier progress) {
    if (!hasSat && portfolio.isEmpty()) {
      throw new LimitException(
          LimitException.Kind.SIZE, "the SAT engine needs Sat4j, which is not on the class path");
    } else if (!hasSat) {
      return byOthers.get();
    } else if (portfolio.isEmpty()) {
      return satTurn(Long.MAX_VALUE, bySat).orElseThrow();
    }
    long turn = satLeads ? Thresholds.SAT_TURN : Thresholds.TURN_BEFORE_SAT;
    int share = satLeads ? 1 : Thresholds.SAT_SHARE;
    for (boolean satIsNext = satLeads; ; satIsNext = !satIsNext) {
      Optional<T> answer;
      try {
        answer =
            satIsNext ? satTurns(turn / share, bySat, progress) : portfolio.within(turn, byOthers);
      } catch (LimitException e) {
        if (!Race.isTooLarge(e)) {
          throw e;
        }
        return satIsNext ? byOthers.get() : lastResort(bySat, e);
      }
      if (answer.isPresent()) {
        satLeads |= satIsNext;
        return answer.get();
      }
      turn *= satIsNext == satLeads ? 1 : 2;
    }
  }

  private <T> T lastResort(Function<SatEngine, T> bySat, LimitException ofOthers) {
    try {
      T answer = satTurn(Thresholds.SAT_LAST_RESORT, bySat).orElseThrow(() -> ofOthers);
      satLeads = true;
      return answer;
    } catch (LimitException e) {
      throw Race.isTooLarge(e) ? ofOthers : e;
    }
  }

  /**
   * Returns the answer to a question that only serves a warning. Where the SAT engine leads, each
   * side gets just one turn for it, unless the result is to be exact.
   */
  public <T> Optional<T> aside(Function<SatEngine, T> bySat, Supplier<T> byOthers) {
    if (!satLeads) {
      return Optional.of(byOthers.get());
    } else if (portfolio.isEmpty()) {
      return unlessTooLarge(() -> satTurn(Thresholds.SAT_ALARM, bySat));
    } else if (portfolio.isExact()) {
      return Optional.of(answer(bySat, byOthers));
    }
    Supplier<Optional<T>> solver = () -> unlessTooLarge(() -> satTurn(Thresholds.SAT_ASIDE, bySat));
    Supplier<Optional<T>> others =
        () -> unlessTooLarge(() -> portfolio.within(Thresholds.SAT_ASIDE, byOthers));
    return portfolio.hasSurveyed() ? others.get().or(solver) : solver.get().or(others);
  }

  /**
   * Tells whether the others can do work on the runs that somebody waits for. Where the SAT engine
   * leads, they get one turn to explore them, once.
   */
  public boolean othersHaveRuns() {
    if (satLeads && othersHaveRuns == null) {
      othersHaveRuns =
          unlessTooLarge(() -> portfolio.within(Thresholds.SAT_ASIDE, portfolio::firedInRuns))
              .isPresent();
    }
    return !satLeads || othersHaveRuns;
  }

  private static <T> Optional<T> unlessTooLarge(Supplier<Optional<T>> work) {
    try {
      return work.get();
    } catch (LimitException e) {
      if (Race.isTooLarge(e)) {
        return Optional.empty();
      }
      throw e;
    }
  }

  private <T> Optional<T> satTurns(long turn, Function<SatEngine, T> work, IntSupplier progress) {
    while (true) {
      int before = progress.getAsInt();
      Optional<T> answer = satTurn(turn, work);
      if (answer.isPresent() || progress.getAsInt() == before) {
        return answer;
      }
    }
  }

  private <T> Optional<T> satTurn(long turn, Function<SatEngine, T> work) {
    budget.requireRunning();
    try {
      sat = sat == null ? new SatEngine(problem, budget) : sat;
      Optional.ofNullable(observer).ifPresent(sat::trust);
      return budget.attempt(turn, () -> work.apply(sat));
    } catch (Unsettled e) {
      throw new LimitException(LimitException.Kind.SIZE, e.getMessage());
    } catch (LimitException e) {
      // Unlike the end of a turn, this may come while a formula is half turned into clauses.
      sat = null;
      throw e;
    } catch (OutOfMemoryError e) {
      sat = null;
      budget.forgetStatus();
      throw LimitException.outOfMemory();
    }
  }
}
