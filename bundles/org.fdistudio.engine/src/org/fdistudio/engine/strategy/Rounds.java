package org.fdistudio.engine.strategy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.LimitException;

/**
 * Works out the rows of a result so that no hard one starves the others. Each gets a short turn;
 * those that are left get ever longer ones; and what only refines a verdict comes last.
 */
public final class Rounds<I, R> {
  /** Works out one row. */
  @FunctionalInterface
  public interface Task<I, R> {
    /** Takes the work that each refinement of a verdict may have. */
    R row(Checker checker, I item, long refinement);
  }

  private final Portfolio portfolio;
  private final UnaryOperator<Checker> checkers;
  private final Task<I, R> task;
  private final Predicate<R> isRefined;
  private final Map<I, R> rows = new HashMap<>();
  private final Map<I, LimitException> limits = new LinkedHashMap<>();
  private final Deque<I> unrefined = new ArrayDeque<>();

  /** Takes what picks the checker for the rows from an engine's own. */
  public Rounds(
      Portfolio portfolio,
      UnaryOperator<Checker> checkers,
      Task<I, R> task,
      Predicate<R> isRefined) {
    this.portfolio = portfolio;
    this.checkers = checkers;
    this.task = task;
    this.isRefined = isRefined;
  }

  /** Works on some items, and hands each row over as soon as it is final. */
  public void run(List<I> items, Consumer<R> listener) {
    Deque<I> pending = new ArrayDeque<>(new LinkedHashSet<>(items));
    try {
      portfolio.check(checker -> checkers.apply(checker).prepared());
    } catch (LimitException e) {
      pending.forEach(item -> limits.put(item, e));
      return;
    }
    long allowance = Thresholds.FIRST_ROUND;
    for (int firstTurns = pending.size(); !pending.isEmpty(); firstTurns--) {
      I item = pending.remove();
      boolean last = pending.isEmpty();
      long refinement =
          last && unrefined.isEmpty()
              ? portfolio.refinement()
              : Math.min(allowance / 2, portfolio.refinement());
      if (!turn(item, last ? Long.MAX_VALUE : allowance, refinement, listener)) {
        pending.add(item);
        allowance += firstTurns > 0 ? 0 : allowance / 2;
      }
    }
    for (long refinement = 2 * Thresholds.FIRST_ROUND; !unrefined.isEmpty(); refinement *= 8) {
      for (int left = unrefined.size(); left > 0; left--) {
        I item = unrefined.remove();
        turn(
            item,
            Long.MAX_VALUE,
            unrefined.isEmpty()
                ? portfolio.refinement()
                : Math.min(refinement, portfolio.refinement()),
            listener);
      }
    }
  }

  /** Returns false if the allowance ran out before there was a row. */
  private boolean turn(I item, long allowance, long refinement, Consumer<R> listener) {
    Optional<R> row;
    try {
      row =
          portfolio.attempt(
              allowance, checker -> task.row(checkers.apply(checker), item, refinement));
    } catch (LimitException e) {
      // A row that is not refined still stands, unless an exact one was asked for.
      if (rows.containsKey(item) && !portfolio.isExact()) {
        listener.accept(rows.get(item));
      } else {
        rows.remove(item);
        limits.put(item, e);
      }
      return true;
    }
    row.ifPresent(found -> rows.put(item, found));
    if (row.isPresent() && !isRefined.test(row.get()) && refinement < portfolio.refinement()) {
      unrefined.add(item);
    } else {
      row.ifPresent(listener);
    }
    return row.isPresent();
  }

  /** Returns an item's row, unless it has a {@link #limit}. */
  public Optional<R> row(I item) {
    return Optional.ofNullable(rows.get(item));
  }

  /** Returns the limit that left an item without a row. */
  public Optional<LimitException> limit(I item) {
    return Optional.ofNullable(limits.get(item));
  }
}
