package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.strategy.Relay;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instrumentation.Clock;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;

/** Searches, for a short while, for changes with which a failing alarm is realizable. */
public final class RemedySearch {

  private record Part(List<Remedy> found, boolean complete) {}

  private final Relay relay;
  private final Portfolio portfolio;
  private final Problem problem;

  /** Takes the engines that checked the problem. */
  public RemedySearch(Relay relay, Portfolio portfolio, Problem problem) {
    this.relay = relay;
    this.portfolio = portfolio;
    this.problem = problem;
  }

  /** Returns the remedies that were checked before the allowance, or a limit, was reached. */
  public Remedies search(Outcome.Decided failed) {
    Alarm alarm = failed.alarm();
    if (!failed.verdict().fails()) {
      return new Remedies(alarm, List.of(), true);
    }
    List<Part> parts =
        new ArrayList<>(
            relay.othersHaveRuns()
                ? parts(alarm, failed.witness().orElseThrow())
                : List.of(new Part(List.of(), false)));
    // An alarm that is never raised is realizable as trace, but of no use.
    if (alarm.system() && failed.verdict() != Verdict.NEVER) {
      parts.add(new Part(List.of(new Remedy.AcceptTrace()), true));
    }
    return new Remedies(
        alarm,
        parts.stream().flatMap(part -> part.found.stream()).toList(),
        parts.stream().allMatch(Part::complete));
  }

  private List<Part> parts(Alarm alarm, Witness witness) {
    BitSet fired = portfolio.firedInRuns();
    Optional<Clock> clock = problem.instrumentation().clock();
    return List.of(
        part((runs, found) -> new PatternRemedies(runs, problem, alarm, found).search()),
        part((runs, found) -> new ObserveRemedies(runs, problem, alarm, found).search()),
        part(
            (runs, found) ->
                new AssumptionRemedies(runs, clock, alarm, fired, found).searchFairness(witness)),
        part(
            (runs, found) ->
                new AssumptionRemedies(runs, clock, alarm, fired, found).searchFaultCount()));
  }

  static List<Expr> assumedFormulas(Runs runs) {
    return runs.assumptions().stream()
        .flatMap(
            a -> a instanceof Assumption.Holds holds ? Stream.of(holds.formula()) : Stream.empty())
        .toList();
  }

  private Part part(BiConsumer<Runs, Consumer<Remedy>> search) {
    try {
      return portfolio.run(
          runs -> {
            List<Remedy> found = new ArrayList<>();
            return new Part(
                found,
                runs.budget().finishes(Thresholds.REMEDY, () -> search.accept(runs, found::add)));
          });
    } catch (LimitException e) {
      return new Part(List.of(), false);
    }
  }
}
