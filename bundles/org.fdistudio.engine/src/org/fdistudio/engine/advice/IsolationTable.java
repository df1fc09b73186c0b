package org.fdistudio.engine.advice;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.strategy.Rounds;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;

/** Finds out, for each fault, whether it is detected, whether isolated, and what hides it. */
public final class IsolationTable {
  private final Portfolio portfolio;
  private final Plant plant;
  private final Faults faults;

  /** Prepares the table of a plant. */
  public IsolationTable(Portfolio portfolio, Plant plant) {
    this.portfolio = portfolio;
    this.plant = plant;
    this.faults = new Faults(plant);
  }

  /** Fills in the rows of some faults. */
  public Isolation build(List<Integer> asked, Consumer<Isolation.Row> listener) {
    Set<Integer> wanted = Set.copyOf(asked);
    var rounds =
        new Rounds<Integer, Isolation.Row>(
            portfolio,
            Checker::ofFaults,
            (checker, fault, refinement) -> row(checker, fault, wanted, refinement),
            IsolationTable::isRefined);
    rounds.run(asked, listener);
    return new Isolation(
        asked.stream().flatMap(fault -> rounds.row(fault).stream()).toList(),
        asked.stream().flatMap(fault -> rounds.limit(fault).stream()).findFirst());
  }

  private static boolean isRefined(Isolation.Row row) {
    return row.detected() != Verdict.TRACE_OR_NEVER && row.isolated().isExact();
  }

  private Isolation.Row row(Checker checker, int fault, Set<Integer> wanted, long refinement) {
    Event event = plant.events().get(fault);
    Outcome.Decided isolated =
        checker.check(
            Alarm.finite(event.name().toString(), plant.occurrence(fault), event.source()),
            refinement);
    if (!isolated.verdict().fails()) {
      return new Isolation.Row(fault, isolated.verdict(), isolated, List.of(), false);
    }
    Verdict detected = detected(checker, fault, isolated, refinement);
    BitSet fired = checker.occurring(portfolio.firedInRuns());
    return checker.standIns(
        fault,
        twin ->
            new StandInSearch(checker, faults, fault, fired, wanted, twin).row(detected, isolated));
  }

  private Verdict detected(Checker checker, int fault, Outcome.Decided isolated, long refinement) {
    if (plant.faults().size() == 1) {
      return isolated.verdict();
    }
    // What holds of every occurrence of any fault holds of those of this one.
    Optional<Verdict> ofAll =
        checker
            .aside(Claim.eventuallyKnown(faults.any(), faults.onceAny()))
            .filter(verdict -> verdict == Verdict.SYSTEM || verdict == Verdict.NEVER);
    if (ofAll.isPresent()) {
      return ofAll.get();
    }
    Claim noticed = faults.noticed(fault);
    if (isolated.verdict() == Verdict.TRACE) {
      return faults.looksNormal(isolated.witness().orElseThrow())
              || checker.refute(noticed).isPresent()
          ? Verdict.TRACE
          : Verdict.SYSTEM;
    }
    return checker.verdict(noticed, refinement);
  }
}
