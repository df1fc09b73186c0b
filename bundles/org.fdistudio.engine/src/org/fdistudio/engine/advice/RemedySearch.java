package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.session.Session;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;

/** Searches, for a short while, for changes with which a failing alarm is realizable. */
public final class RemedySearch {
  /** The work on each kind of remedy. */
  private static final long ALLOWANCE = Budget.SECOND / 2;

  private record Part(List<Remedy> found, boolean complete) {}

  private final Session session;
  private final Problem problem;

  /** Takes the session that checked the problem. */
  public RemedySearch(Session session, Problem problem) {
    this.session = session;
    this.problem = problem;
  }

  /** Returns the remedies that were checked before the allowance, or a limit, was reached. */
  public Remedies search(Outcome.Decided failed) {
    Alarm alarm = failed.alarm();
    if (!failed.verdict().fails()) {
      return new Remedies(alarm, List.of(), true);
    }
    BitSet fired = session.firedInRuns();
    Witness witness = failed.witness().orElseThrow();
    List<Part> parts =
        new ArrayList<>(
            List.of(
                part((runs, found) -> new PatternRemedies(runs, problem, alarm, found).search()),
                part((runs, found) -> new ObserveRemedies(runs, alarm, found).search()),
                part(
                    (runs, found) ->
                        new AssumptionRemedies(runs, alarm, fired, found).searchFairness(witness)),
                part(
                    (runs, found) ->
                        new AssumptionRemedies(runs, alarm, fired, found).searchFaultCount())));
    // An alarm that is never raised is realizable as trace, but of no use.
    if (alarm.system() && failed.verdict() != Verdict.NEVER) {
      parts.add(new Part(List.of(new Remedy.AcceptTrace()), true));
    }
    return new Remedies(
        alarm,
        parts.stream().flatMap(part -> part.found.stream()).toList(),
        parts.stream().allMatch(Part::complete));
  }

  static List<Expr> assumedFormulas(Runs runs) {
    return runs.assumptions().stream()
        .flatMap(
            a -> a instanceof Assumption.Holds holds ? Stream.of(holds.formula()) : Stream.empty())
        .toList();
  }

  private Part part(BiConsumer<Runs, Consumer<Remedy>> search) {
    try {
      return session.run(
          runs -> {
            List<Remedy> found = new ArrayList<>();
            Supplier<Boolean> work =
                () -> {
                  search.accept(runs, found::add);
                  return true;
                };
            return new Part(found, runs.budget().attempt(ALLOWANCE, work).isPresent());
          });
    } catch (LimitException e) {
      return new Part(List.of(), false);
    }
  }
}
