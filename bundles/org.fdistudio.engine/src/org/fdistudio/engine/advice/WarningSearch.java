package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Bits;
import org.fdistudio.engine.core.Occurring;
import org.fdistudio.engine.core.OccurringFaults;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.strategy.Relay;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Property;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.semantics.Occurrences;

/** Asks the engines the questions behind the {@link Warnings} on a plant and its specification. */
public final class WarningSearch {
  /** What the plant can do, and which of its events fire under the assumptions. */
  private record Reached(Backend.Survey survey, BitSet fired) {}

  private final Relay relay;
  private final Portfolio portfolio;
  private final Problem problem;
  private final Plant plant;
  private final Warnings words;

  /** Starts no work. */
  public WarningSearch(Relay relay, Portfolio portfolio, Problem problem) {
    this.relay = relay;
    this.portfolio = portfolio;
    this.problem = problem;
    plant = problem.plant();
    words = new Warnings(plant);
  }

  /** Returns the warnings that need no verdict, and one for each kind that was left open. */
  public List<Diagnostic> ofPlant() {
    relay.observer();
    List<Diagnostic> found =
        new ArrayList<>(
            reached().map(this::ofSurvey).orElseGet(() -> List.of(words.plantLeftOpen())));
    if (!plant.faultsWithCondition().isEmpty()) {
      found.addAll(
          ask(this::removedWithCondition)
              .map(this::assumedAway)
              .orElseGet(() -> List.of(words.leftOpen("the assumptions remove a fault"))));
    }
    List<Alarm> phased =
        problem.alarms().stream()
            .filter(alarm -> alarm.phase().isPresent() && isFault(alarm.condition()))
            .toList();
    if (problem.hasPlant() && !phased.isEmpty()) {
      found.addAll(beforePhase(phased));
    }
    return found;
  }

  private Optional<Reached> reached() {
    // A relational plant has no event to assume away, and its states count even if it has no run.
    boolean relational = plant.constraints().isPresent();
    return relay.aside(
        sat -> new Reached(sat.survey(), relational ? new BitSet() : sat.firedInRuns()),
        () -> new Reached(portfolio.survey(), relational ? new BitSet() : portfolio.firedInRuns()));
  }

  private List<Diagnostic> ofSurvey(Reached reached) {
    BitSet removed = Bits.minus(reached.survey.firedEvents(), reached.fired);
    return words.ofPlant(
        reached.survey, causes(plant.faults().stream().filter(removed::get).toList()));
  }

  private List<Integer> removedWithCondition(Occurring engine) {
    BitSet occurring = OccurringFaults.withCondition(plant, engine, problem.assumptions());
    if (occurring.cardinality() == plant.faultsWithCondition().size()) {
      return List.of();
    }
    BitSet inPlant = OccurringFaults.withCondition(plant, engine, List.of());
    return Bits.minus(inPlant, occurring).stream().boxed().toList();
  }

  private List<Diagnostic> assumedAway(List<Integer> removed) {
    Map<Integer, Assumption> causes = causes(removed);
    return removed.stream().map(fault -> words.assumedAway(fault, causes.get(fault))).toList();
  }

  /** Returns the assumption to point at, for each of some faults that the assumptions remove. */
  private Map<Integer, Assumption> causes(List<Integer> removed) {
    Supplier<Map<Integer, Assumption>> guesses =
        () -> removed.stream().collect(Collectors.toMap(fault -> fault, this::likelyCause));
    return removed.isEmpty() || problem.assumptions().size() == 1
        ? guesses.get()
        : askBriefly(engine -> provedCauses(engine, removed)).orElseGet(guesses);
  }

  /** The cause is the first assumption that, with those before it, leaves no occurrence. */
  private Map<Integer, Assumption> provedCauses(Occurring engine, List<Integer> removed) {
    List<Assumption> all = problem.assumptions();
    List<Expr> signs = removed.stream().map(fault -> OccurringFaults.sign(plant, fault)).toList();
    Map<Integer, Assumption> causes = new HashMap<>();
    for (int count = 1; causes.size() < removed.size(); count++) {
      BitSet left = count == all.size() ? new BitSet() : engine.among(signs, all.subList(0, count));
      for (int i = left.nextClearBit(0); i < removed.size(); i = left.nextClearBit(i + 1)) {
        causes.putIfAbsent(removed.get(i), all.get(count - 1));
      }
    }
    return causes;
  }

  private Assumption likelyCause(int fault) {
    return problem.assumptions().stream()
        .filter(
            assumption ->
                assumption instanceof Assumption.Holds holds
                    ? Exprs.contains(holds.formula(), plant.occurrence(fault)::equals)
                    : !Occurrences.allows((Assumption.AtMostFaults) assumption, List.of(fault)))
        .findFirst()
        .orElse(problem.assumptions().get(0));
  }

  private List<Diagnostic> beforePhase(List<Alarm> alarms) {
    List<Expr> outside =
        alarms.stream()
            .map(alarm -> Exprs.and(alarm.condition(), Exprs.not(alarm.phase().orElseThrow())))
            .toList();
    return ask(engine -> engine.among(outside, problem.assumptions()))
        .map(found -> words.faultsBeforePhase(alarms, found))
        .orElseGet(() -> List.of(words.leftOpen("a fault can come before its alarm's phase")));
  }

  private boolean isFault(Expr condition) {
    Expr meant = Exprs.resolve(condition);
    if (meant instanceof Expr.Binary either && either.op() == Expr.BinaryOp.OR) {
      return isFault(either.left()) && isFault(either.right());
    }
    return meant instanceof Expr.Fired fired
        ? plant.isFault(fired.event())
        : plant.isOccurrence(meant);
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
                : words.vacuous(alarm, occursWithoutAssumptions(alarm.condition())));
      } else if (outcome instanceof Outcome.Decided decided
          && decided.verdict() == Verdict.NEVER
          && !alarm.system()) {
        found.add(words.neverInTime(alarm));
      }
    }
    return found;
  }

  private Optional<Boolean> occursWithoutAssumptions(Expr condition) {
    return problem.assumptions().isEmpty()
        ? Optional.of(false)
        : askBriefly(engine -> engine.among(List.of(condition), List.of()).get(0));
  }

  /** Returns a warning for each property with a premise that never holds. */
  public List<Diagnostic> ofProperties(Predicate<Expr> neverHolds) {
    List<Diagnostic> found = new ArrayList<>();
    for (Property property : problem.properties()) {
      Premises.of(property.formula()).stream()
          .filter(neverHolds)
          .findFirst()
          .ifPresent(premise -> found.add(words.vacuous(property, premise)));
    }
    return found;
  }

  private <T> Optional<T> ask(Function<Occurring, T> question) {
    return relay.aside(
        sat -> question.apply(sat::occurring),
        () -> portfolio.run(runs -> question.apply(runs::occurring)));
  }

  /** Asks for the cause of a warning, which stands without one. */
  private <T> Optional<T> askBriefly(Function<Occurring, T> question) {
    try {
      return relay
          .aside(
              sat -> Optional.of(question.apply(sat::occurring)),
              () ->
                  portfolio.run(
                      runs ->
                          runs.budget()
                              .attempt(Thresholds.CAUSE, () -> question.apply(runs::occurring))))
          .flatMap(found -> found);
    } catch (LimitException | InputException e) {
      // Outside the assumptions a division may well fail.
      return Optional.empty();
    }
  }
}
