package org.fdistudio.engine.advice;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.engine.core.SharedTwin.Among;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.core.Word;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;

/**
 * Finds what can stand in for one fault that is not always isolated. Each question goes to the
 * shared twin first, and where that settles nothing, becomes a claim of its own.
 */
final class StandInSearch {
  private final Checker checker;
  private final Faults faults;
  private final int fault;
  private final Expr occurs;
  private final List<Integer> others;
  private final Set<Integer> wanted;
  private final Function<Among, SharedTwin.StandIns> twin;
  private final Map<Among, SharedTwin.StandIns> tables = new EnumMap<>(Among.class);
  private Optional<Boolean> noticedAlone = Optional.empty();

  /** Takes the faults that occur, and those whose own rows are asked for. */
  StandInSearch(
      Checker checker,
      Faults faults,
      int fault,
      BitSet fired,
      Set<Integer> wanted,
      Function<Among, SharedTwin.StandIns> twin) {
    this.checker = checker;
    this.faults = faults;
    this.fault = fault;
    this.occurs = faults.occurrence(fault);
    this.others = faults.except(List.of(fault)).stream().filter(fired::get).toList();
    this.wanted = wanted;
    this.twin = twin;
  }

  Isolation.Row row(Verdict detected, Outcome.Decided isolated) {
    boolean looksNormal =
        detected.fails() && (faults.looksNormal(isolated.witness().orElseThrow()) || looksNormal());
    List<Integer> confused = List.of();
    if (!looksNormal) {
      // If nothing imitates the fault, something masks it.
      confused = standIns(Among.ALONE);
      confused = confused.isEmpty() ? standIns(Among.ALL) : confused;
    } else if (detected == Verdict.TRACE) {
      // Where nothing is noticed, no fault is needed to explain it.
      confused = standIns(Among.NOTICED);
    }
    return new Isolation.Row(fault, detected, isolated, confused, looksNormal);
  }

  private boolean looksNormal() {
    // The fault mostly shows this when it comes first, which takes no guess at the future.
    Expr first = Exprs.and(occurs, Exprs.not(new Expr.Shift(false, 1, faults.onceAny())));
    return table(Among.ALL)
        .explain(List.of())
        .orElseGet(
            () -> staysUnknown(first, List.of()) || staysUnknown(start(Among.ALL), List.of()));
  }

  /**
   * Returns the faults that each can explain one of some runs alone; or if none can, some that can
   * together. No normal run explains those runs.
   */
  private List<Integer> standIns(Among runs) {
    Predicate<Integer> plainly =
        other ->
            runs == Among.ALONE
                && table(runs).explain(List.of(other)).orElseGet(() -> looksTheSame(other));
    if (others.isEmpty() || (others.stream().noneMatch(plainly) && !explain(others, runs))) {
      return List.of();
    }
    List<Integer> alone =
        others.stream()
            .filter(other -> plainly.test(other) || explain(List.of(other), runs))
            .toList();
    if (!alone.isEmpty()) {
      return alone;
    }
    List<Integer> together = others;
    for (int other : others) {
      List<Integer> fewer = together.stream().filter(f -> f != other).toList();
      together = explain(fewer, runs) ? fewer : together;
    }
    return together;
  }

  /**
   * Two witnesses with one fault each that look the same are rivals. Their rows need them anyway.
   */
  private boolean looksTheSame(int other) {
    Optional<Word> own = wordOf(fault);
    return wanted.contains(other) && own.isPresent() && own.equals(wordOf(other));
  }

  private Optional<Word> wordOf(int some) {
    return checker
        .refute(faults.identified(some))
        .flatMap(witness -> faults.wordOfOneFault(witness, checker.runs().observer()));
  }

  private SharedTwin.StandIns table(Among runs) {
    return tables.computeIfAbsent(runs, twin);
  }

  private boolean explain(List<Integer> some, Among runs) {
    return table(runs)
        .explain(some)
        .orElseGet(
            () ->
                (runs != Among.NOTICED || mayBeNoticedAlone()) && staysUnknown(start(runs), some));
  }

  /** Returns the formula that holds at position 0 of some runs, and nowhere else. */
  private Expr start(Among runs) {
    return switch (runs) {
      case ALL ->
          Exprs.and(Exprs.not(new Expr.Shift(false, 1, Expr.TRUE)), Exprs.eventually(occurs));
      case ALONE ->
          Exprs.and(start(Among.ALL), Exprs.always(Exprs.not(Exprs.once(faults.anyOf(others)))));
      case NOTICED ->
          Exprs.and(
              start(Among.ALONE), Exprs.eventually(Exprs.observed(Exprs.knows(faults.onceAny()))));
    };
  }

  /** Tells whether in some run, from a trigger on, no faults but some are ever known to occur. */
  private boolean staysUnknown(Expr trigger, List<Integer> some) {
    return checker
        .refute(Claim.eventuallyKnown(trigger, Exprs.once(faults.anyOf(faults.except(some)))))
        .isPresent();
  }

  /**
   * False only if no run with this fault alone is noticed. Without the other faults the beliefs are
   * far fewer, and they know no less.
   */
  private boolean mayBeNoticedAlone() {
    if (noticedAlone.isEmpty()) {
      Runs all = checker.runs();
      var alone = new Assumption.Holds(Exprs.always(Exprs.not(faults.anyOf(others))), Source.NONE);
      Runs fewer = all.alsoAssuming(alone);
      Verdict verdict =
          all.budget()
              .attempt(
                  Thresholds.REFINEMENT,
                  () -> new Checker(fewer, false).verdict(faults.identified(fault), Long.MAX_VALUE))
              .orElse(Verdict.TRACE_OR_NEVER);
      noticedAlone = Optional.of(verdict != Verdict.NEVER && verdict != Verdict.VACUOUS);
    }
    return noticedAlone.get();
  }
}
