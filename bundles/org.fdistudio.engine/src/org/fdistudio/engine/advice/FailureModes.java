package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Stopping;
import org.fdistudio.engine.recovery.ClosedLoop;
import org.fdistudio.engine.recovery.CutSetSearch;
import org.fdistudio.engine.recovery.Loops;
import org.fdistudio.engine.recovery.SingleFaults;
import org.fdistudio.engine.strategy.Checker;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.strategy.Rounds;
import org.fdistudio.engine.verify.AlarmAfterFault;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.WorstDelay;

/** Fills in the table of failure modes and effects, one kind of cell after the other. */
public final class FailureModes {
  /** How a fault comes to be known. */
  private record Known(Fmea.Sighting detection, Fmea.Sighting identification) {}

  private final Portfolio portfolio;
  private final Problem problem;
  private final Loops loops;
  private final boolean withRuns;
  private final Faults faults;
  private final List<LimitException> limits = new ArrayList<>();

  /** Takes whether the cells that hold are to have runs too. */
  public FailureModes(Portfolio portfolio, Problem problem, Loops loops, boolean withRuns) {
    this.portfolio = portfolio;
    this.problem = problem;
    this.loops = loops;
    this.withRuns = withRuns;
    faults = new Faults(problem.plant());
  }

  /**
   * Builds it, given some rows of the isolation table. A limit that one kind of cell meets does not
   * keep the others from being tried.
   */
  public Fmea build(List<Isolation.Row> given) {
    List<Integer> all = problem.plant().faults();
    CutSets unrecovered = effects(false);
    boolean hasRules = !problem.safety().rules().isEmpty();
    CutSets recovered = hasRules ? effects(true) : unrecovered;
    Optional<Map<Integer, List<Fmea.Response>>> responses = tried(this::responses);
    Rounds<Integer, Known> known =
        rows(this::known, row -> isExact(row.detection) && isExact(row.identification));
    Optional<Rounds<Integer, List<Fmea.Report>>> reports = tried(this::reports);
    // What a fault is confused with can cost more than all else, so a time limit meets it last.
    Map<Integer, Isolation.Row> isolated = new HashMap<>();
    given.forEach(row -> isolated.put(row.fault(), row));
    List<Integer> open = all.stream().filter(fault -> !isolated.containsKey(fault)).toList();
    Isolation isolation = new IsolationTable(portfolio, problem.plant()).build(open, row -> {});
    isolation.stopped().ifPresent(limits::add);
    isolation.rows().forEach(row -> isolated.put(row.fault(), row));
    List<Fmea.Row> rows = new ArrayList<>();
    for (int fault : all) {
      rows.add(
          new Fmea.Row(
              fault,
              Optional.ofNullable(isolated.get(fault)),
              known.row(fault).map(Known::detection),
              known.row(fault).map(Known::identification),
              reports.flatMap(found -> found.row(fault)),
              responses.map(found -> found.get(fault))));
    }
    return new Fmea(rows, unrecovered, recovered, limits.stream().findFirst());
  }

  private CutSets effects(boolean recovery) {
    CutSets found =
        new CutSetSearch(portfolio, loops, problem)
            .find(new CutSets.Request(OptionalInt.of(1), recovery, withRuns));
    found.stopped().ifPresent(limits::add);
    return found;
  }

  private Map<Integer, List<Fmea.Response>> responses() {
    ClosedLoop loop = loops.specified();
    return portfolio.run(runs -> SingleFaults.responses(runs, loop, withRuns));
  }

  private Known known(Checker checker, int fault, long refinement) {
    return new Known(
        checker.sighting(faults.noticed(fault), refinement, withRuns),
        checker.sighting(faults.identified(fault), refinement, withRuns));
  }

  private Rounds<Integer, List<Fmea.Report>> reports() {
    Map<Integer, List<Alarm>> alarms =
        portfolio.run(runs -> SingleFaults.alarms(runs, problem.alarms()));
    return rows(
        (checker, fault, refinement) ->
            alarms.get(fault).stream()
                .map(alarm -> new Fmea.Report(alarm, sighting(checker, fault, alarm, refinement)))
                .toList(),
        row -> row.stream().allMatch(report -> isExact(report.sighting())));
  }

  private Fmea.Sighting sighting(Checker checker, int fault, Alarm alarm, long refinement) {
    Expr occurs = faults.occurrence(fault);
    if (alarm.kind() == Alarm.Kind.FINITE && Exprs.resolve(alarm.condition()).equals(occurs)) {
      return checker.sighting(faults.identified(fault), refinement, withRuns);
    }
    return alarm.kind() == Alarm.Kind.FINITE && holdsWith(checker.runs(), alarm.tau(), occurs)
        ? checker.sighting(Claim.eventuallyKnown(occurs, alarm.tau()), refinement, withRuns)
        : AlarmAfterFault.find(checker.runs(), occurs, alarm, problem.instrumentation().clock());
  }

  /** Tells whether nothing was left open for taking more than the allowed work. */
  private static boolean isExact(Fmea.Sighting sighting) {
    return sighting.verdict() != Verdict.TRACE_OR_NEVER
        && sighting.steps() != WorstDelay.None.NOT_COMPUTED
        && sighting
            .ticks()
            .filter(worst -> worst.ticks() == WorstDelay.None.NOT_COMPUTED)
            .isEmpty();
  }

  private static boolean holdsWith(Runs runs, Expr tau, Expr occurs) {
    try (Space space = runs.space(Exprs.and(occurs, Exprs.not(tau)))) {
      return !space.occurs(0);
    }
  }

  private <R> Rounds<Integer, R> rows(Rounds.Task<Integer, R> task, Predicate<R> isRefined) {
    var rounds = new Rounds<>(portfolio, Checker::ofFaults, task, isRefined);
    rounds.run(problem.plant().faults(), row -> {});
    problem.plant().faults().forEach(fault -> rounds.limit(fault).ifPresent(limits::add));
    return rounds;
  }

  private <T> Optional<T> tried(Supplier<T> part) {
    List<T> found = new ArrayList<>();
    Stopping.of(() -> found.add(part.get())).ifPresent(limits::add);
    return found.stream().findFirst();
  }
}
