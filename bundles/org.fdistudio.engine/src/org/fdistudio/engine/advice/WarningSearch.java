package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fdistudio.engine.core.Occurring;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.strategy.Relay;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;

/** Asks the engines the questions behind the {@link Warnings} on a plant and its alarms. */
public final class WarningSearch {
  private final Relay relay;
  private final Portfolio portfolio;
  private final Problem problem;
  private final Warnings words;

  /** Starts no work. */
  public WarningSearch(Relay relay, Portfolio portfolio, Problem problem) {
    this.relay = relay;
    this.portfolio = portfolio;
    this.problem = problem;
    words = new Warnings(problem);
  }

  /** Returns the warnings that need no verdict, and one for each kind that was left open. */
  public List<Diagnostic> ofPlant() {
    relay.observer();
    // A relational plant has no event to assume away, and its states count even if it has no run.
    boolean relational = problem.plant().constraints().isPresent();
    List<Diagnostic> found =
        new ArrayList<>(
            relay
                .aside(
                    sat ->
                        words.ofPlant(sat.survey(), relational ? new BitSet() : sat.firedInRuns()),
                    () ->
                        words.ofPlant(
                            portfolio.survey(),
                            relational ? new BitSet() : portfolio.firedInRuns()))
                .orElseGet(() -> List.of(words.plantLeftOpen())));
    if (!problem.plant().faultsWithCondition().isEmpty()) {
      found.addAll(ofRuns(words::ofFaultsWithCondition, "the assumptions remove a fault"));
    }
    if (problem.hasPlant() && problem.alarms().stream().anyMatch(a -> a.phase().isPresent())) {
      found.addAll(ofRuns(words::ofPhases, "a fault can come before its alarm's phase"));
    }
    return found;
  }

  private List<Diagnostic> ofRuns(Function<Occurring, List<Diagnostic>> search, String question) {
    return relay
        .aside(
            sat -> search.apply(sat::occurring),
            () -> portfolio.run(runs -> search.apply(runs::occurring)))
        .orElseGet(() -> List.of(words.leftOpen(question)));
  }

  /** Returns the warnings that some outcomes call for. */
  public List<Diagnostic> of(List<Outcome> outcomes) {
    List<Diagnostic> found = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Alarm alarm = outcome.alarm();
      if (outcome instanceof Outcome.Decided decided && decided.verdict() == Verdict.VACUOUS) {
        found.add(
            alarm.phase().isPresent()
                ? words.neverOwed(alarm)
                : words.vacuous(alarm, occursWithoutAssumptions(List.of(alarm.condition()))));
      } else if (outcome instanceof Outcome.Decided decided
          && decided.verdict() == Verdict.NEVER
          && !alarm.system()) {
        found.add(words.neverInTime(alarm));
      }
    }
    return found;
  }

  private Optional<Boolean> occursWithoutAssumptions(List<Expr> condition) {
    if (problem.assumptions().isEmpty()) {
      return Optional.of(false);
    }
    try {
      return relay
          .aside(
              sat -> Optional.of(sat.occurring(condition, List.of())),
              () ->
                  portfolio.run(
                      runs ->
                          runs.budget()
                              .attempt(
                                  Thresholds.CAUSE, () -> runs.occurring(condition, List.of()))))
          .flatMap(found -> found.map(places -> places.get(0)));
    } catch (LimitException | InputException e) {
      // The warning stands without its cause; outside the assumptions a division may well fail.
      return Optional.empty();
    }
  }
}
