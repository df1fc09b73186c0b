package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdistudio.engine.core.BeliefWalk;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Stopping;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;

/** Finds out, for each fault, whether it is detected, whether isolated, and what hides it. */
public final class IsolationTable {

  private static final int TRIGGER = 0;
  private static final int TAU = 1;

  private final Portfolio portfolio;
  private final Plant plant;
  private final long refinement;
  private final Expr anyFault;

  /** With {@code exact}, there is no bound on telling trace from never. */
  public IsolationTable(Portfolio portfolio, Plant plant, boolean exact) {
    this.portfolio = portfolio;
    this.plant = plant;
    this.refinement = Thresholds.refinement(exact);
    this.anyFault = onceAnyOf(plant.faults());
  }

  /** Fills in the table. */
  public Isolation build(List<Integer> faults, Consumer<Isolation.Row> listener) {
    List<Isolation.Row> rows = new ArrayList<>();
    Optional<LimitException> stopped =
        Stopping.of(
            () -> {
              portfolio.firedInRuns();
              for (int fault : faults) {
                rows.add(row(fault));
                listener.accept(rows.get(rows.size() - 1));
              }
            });
    return new Isolation(rows, stopped);
  }

  private Isolation.Row row(int fault) {
    Event event = plant.events().get(fault);
    Expr occurs = new Expr.Fired(fault);
    Alarm alarm = Alarm.finite(event.name().toString(), occurs, event.source());
    Outcome.Decided isolated = portfolio.check(checker -> checker.check(alarm));
    if (!isolated.verdict().fails()) {
      return new Isolation.Row(fault, isolated.verdict(), isolated, List.of(), false);
    }
    Verdict detected = detected(occurs, isolated.verdict());
    Expr run = Exprs.and(Exprs.not(new Expr.Shift(false, 1, Expr.TRUE)), Exprs.eventually(occurs));
    // The fault mostly shows this when it comes first, which takes no guess at the future.
    Expr first = Exprs.and(occurs, Exprs.not(new Expr.Shift(false, 1, anyFault)));
    boolean looksNormal =
        detected.fails() && (staysUnknown(first, anyFault) || staysUnknown(run, anyFault));
    List<Integer> others = plant.faults().stream().filter(other -> other != fault).toList();
    Expr single = Exprs.and(run, Exprs.always(Exprs.not(onceAnyOf(others))));
    List<Integer> confused = List.of();
    if (!looksNormal) {
      // If nothing imitates the fault, something masks it.
      confused = standIns(others, single);
      confused = confused.isEmpty() ? standIns(others, run) : confused;
    } else if (detected == Verdict.TRACE && mayBeNoticedAlone(occurs, others)) {
      // Where nothing is noticed, no fault is needed to explain it.
      confused =
          standIns(
              others, Exprs.and(single, Exprs.eventually(Exprs.observed(Exprs.knows(anyFault)))));
    }
    return new Isolation.Row(fault, detected, isolated, confused, looksNormal);
  }

  private Verdict detected(Expr occurs, Verdict isolated) {
    if (plant.faults().size() == 1) {
      return isolated;
    } else if (!staysUnknown(occurs, anyFault)) {
      return Verdict.SYSTEM;
    } else if (isolated == Verdict.TRACE) {
      return Verdict.TRACE;
    }
    return portfolio
        .run(runs -> runs.budget().attempt(refinement, () -> isEverNoticed(runs, occurs)))
        .map(noticed -> noticed ? Verdict.TRACE : Verdict.NEVER)
        .orElse(Verdict.TRACE_OR_NEVER);
  }

  /**
   * False only if no run with this fault alone is noticed. Without the other faults the beliefs are
   * far fewer, and they know no less.
   */
  private boolean mayBeNoticedAlone(Expr occurs, List<Integer> others) {
    var alone = new Assumption.Holds(Exprs.always(Exprs.not(anyOf(others))), Source.NONE);
    return portfolio.run(
        runs -> {
          Runs fewer =
              runs.assuming(Stream.concat(runs.assumptions().stream(), Stream.of(alone)).toList());
          return runs.budget()
              .attempt(Thresholds.REFINEMENT, () -> isEverNoticed(fewer, occurs))
              .orElse(true);
        });
  }

  private boolean isEverNoticed(Runs runs, Expr occurs) {
    try (Space space = runs.space(Exprs.once(occurs), anyFault)) {
      if (space.isEmpty()) {
        return false;
      } else if (space.told(TAU, TRIGGER).isPresent()) {
        return true;
      }
      Beliefs beliefs = space.beliefs();
      var walk = new BeliefWalk(beliefs, runs.budget());
      while (walk.advance()) {
        if (walk.knows(TAU) && beliefs.can(walk.belief(), TRIGGER, true)) {
          return true;
        }
      }
      return false;
    }
  }

  /**
   * Returns the faults that each can explain one of some runs alone; or if none can, some that can
   * together. The runs are those that start with a formula, and no normal run explains them.
   */
  private List<Integer> standIns(List<Integer> faults, Expr run) {
    BitSet fired = portfolio.firedInRuns();
    List<Integer> others = faults.stream().filter(fired::get).toList();
    if (others.isEmpty() || !explain(others, run)) {
      return List.of();
    }
    List<Integer> alone = others.stream().filter(other -> explain(List.of(other), run)).toList();
    if (!alone.isEmpty()) {
      return alone;
    }
    List<Integer> together = others;
    for (int other : others) {
      List<Integer> fewer = together.stream().filter(f -> f != other).toList();
      together = explain(fewer, run) ? fewer : together;
    }
    return together;
  }

  private boolean explain(List<Integer> faults, Expr run) {
    return staysUnknown(
        run, onceAnyOf(plant.faults().stream().filter(f -> !faults.contains(f)).toList()));
  }

  /** Tells whether in some run, from a trigger on, a τ that lasts is never observed to be known. */
  private boolean staysUnknown(Expr trigger, Expr tau) {
    return portfolio
        .check(checker -> checker.refute(Claim.eventuallyKnown(trigger, tau)))
        .isPresent();
  }

  private static Expr onceAnyOf(List<Integer> faults) {
    return Exprs.once(anyOf(faults));
  }

  private static Expr anyOf(List<Integer> faults) {
    return Exprs.any(faults.stream().<Expr>map(Expr.Fired::new).toList());
  }
}
