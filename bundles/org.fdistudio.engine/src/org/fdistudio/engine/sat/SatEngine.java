package org.fdistudio.engine.sat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.OccurringFaults;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.run.Observer;

/**
 * Checks alarms with a SAT solver. It never holds a set of states, so it has no beliefs and counts
 * nothing. Any method may throw {@link Unsettled}. After that, or after an attempt's allowance has
 * stopped it, it goes on where it was.
 */
public final class SatEngine {
  private final Problem problem;
  private final Plant plant;
  private final Budget budget;
  private final PlantFrames frames;
  private final PlantSurvey survey;
  private final Map<Alarm, Row> rows = new HashMap<>();

  /** The searches for other conditions or under other assumptions, by those two. */
  private final Map<List<Object>, PairSearch> sideSearches = new HashMap<>();

  private Observer observer;
  private RunFrames runs;
  private FormulaErrors errors;
  private PairSearch pairs;

  /** How far an alarm has come. */
  private static final class Row {
    AlarmSearch search;
    int depth = -1;
    long work;
    boolean complete;
    Optional<String> hopeless = Optional.empty();

    boolean isOpen() {
      return !complete && hopeless.isEmpty();
    }

    String unsettled() {
      return "the SAT engine found neither a witness nor a proof within " + depth + " steps";
    }
  }

  /** Lowers the plant. The library must {@linkplain #isAvailable be there}. */
  public SatEngine(Problem problem, Budget budget) {
    this.problem = problem;
    this.plant = problem.plant();
    this.budget = budget;
    frames = new PlantFrames(plant, budget);
    survey = new PlantSurvey(frames, problem.view(), budget);
  }

  /** Tells whether Sat4j is on the class path, which a program that uses the API may leave out. */
  public static boolean isAvailable() {
    try {
      Class.forName("org.sat4j.minisat.SolverFactory", false, SatEngine.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Returns what the diagnoser sees, or throws the error that the plant has. */
  public Observer observer() {
    if (observer == null) {
      survey.requireNoError();
      observer = new Observer(plant, problem.view(), survey.sharedReadings());
    }
    return observer;
  }

  /** Takes the observer from an engine that has ruled out the plant's errors. */
  public void trust(Observer found) {
    observer = found;
  }

  private PairSearch pairs() {
    if (runs == null) {
      List<Expr> formulas = new ArrayList<>(signsOfFaults());
      problem.alarms().stream()
          .filter(SatEngine::fits)
          .forEach(alarm -> formulas.addAll(AlarmSearch.formulas(alarm)));
      runs = new RunFrames(frames, observer(), problem.assumptions(), formulas);
      errors = new FormulaErrors(runs, budget);
    }
    if (pairs == null) {
      errors.requireNone();
      pairs = new PairSearch(runs, problem, signsOfFaults(), budget);
    }
    return pairs;
  }

  private List<Expr> signsOfFaults() {
    return plant.faults().stream().map(fault -> OccurringFaults.sign(plant, fault)).toList();
  }

  /** The τ of such a pattern takes a register for each step of its delay. */
  private static boolean fits(Alarm alarm) {
    return alarm.kind() == Alarm.Kind.FINITE
        || alarm.delay().orElseThrow().count() <= Thresholds.SAT_DEPTH;
  }

  /**
   * Works on some alarms, all at one depth before any at the next, and returns why it gave each up
   * that it did. The listener gets a verdict at once, and again if a worst delay comes later.
   */
  public Map<Alarm, String> check(List<Alarm> alarms, Consumer<Outcome.Decided> listener) {
    PairSearch search = pairs();
    budget.status(() -> "searching pairs of " + search.depth() + " steps");
    do {
      for (Alarm alarm : alarms) {
        Row row = row(alarm);
        if (row.isOpen() && row.depth < search.depth()) {
          advance(row);
          row.search.outcome().ifPresent(listener);
        }
      }
      // With no run at all, that may be easier to prove than any alarm.
      budget.attempt(Thresholds.FIRST_ROUND, search::hasRun);
    } while (alarms.stream().anyMatch(alarm -> row(alarm).isOpen()) && search.deepen());
    Map<Alarm, String> reasons = new HashMap<>();
    for (Alarm alarm : alarms) {
      Row row = row(alarm);
      Optional.ofNullable(row.search).flatMap(AlarmSearch::outcome).ifPresent(listener);
      if (!row.complete) {
        reasons.put(alarm, row.hopeless.orElseGet(row::unsettled));
      }
    }
    return reasons;
  }

  private Row row(Alarm alarm) {
    Row row = rows.get(alarm);
    if (row == null) {
      row = new Row();
      if (fits(alarm)) {
        row.search = new AlarmSearch(alarm, problem.instrumentation().clock(), pairs);
      } else {
        row.hopeless =
            Optional.of(
                "the delay is above the SAT engine's limit of %d for %s"
                    .formatted(Thresholds.SAT_DEPTH, alarm.kind().keyword()));
      }
      rows.put(alarm, row);
    }
    return row;
  }

  private void advance(Row row) {
    long before = budget.spent();
    boolean proving = pairs.depth() >= Thresholds.SAT_FIRST_PROOF;
    long turn = Math.max(Thresholds.FIRST_ROUND, row.work);
    try {
      row.complete = budget.attempt(turn, () -> row.search.advance(proving)).orElse(false);
    } catch (Unsettled e) {
      row.hopeless = Optional.of(e.getMessage());
    } finally {
      row.work += budget.spent() - before;
    }
    row.depth = pairs.depth();
    if (row.isOpen() && row.work > Thresholds.SAT_ALARM) {
      row.hopeless = Optional.of(row.unsettled());
    }
  }

  /** Returns what the plant can do. It counts one state, and at most one deadlock. */
  public Backend.Survey survey() {
    observer();
    return survey.ofWarnings();
  }

  /**
   * Returns the events that fire in the plant, less the faults that do so in no run. It throws if
   * the assumptions leave no run.
   */
  public BitSet firedInRuns() {
    BitSet fired = survey().firedEvents();
    if (!problem.assumptions().isEmpty()) {
      BitSet occurring = occurring(signsOfFaults(), problem.assumptions());
      for (int i = 0; i < plant.faults().size(); i++) {
        int fault = plant.faults().get(i);
        fired.set(fault, fired.get(fault) && occurring.get(i));
      }
    }
    return fired;
  }

  /** Returns the places of the conditions that hold somewhere in a run under some assumptions. */
  public BitSet occurring(List<Expr> conditions, List<Assumption> assumptions) {
    if (assumptions.equals(problem.assumptions()) && pairs().watches(conditions)) {
      return pairs.occurring(conditions);
    }
    Observer seen = observer();
    return sideSearches
        .computeIfAbsent(
            List.of(conditions, assumptions),
            absent ->
                new PairSearch(
                    new RunFrames(frames, seen, assumptions, conditions),
                    problem,
                    conditions,
                    budget))
        .occurring(conditions);
  }
}
