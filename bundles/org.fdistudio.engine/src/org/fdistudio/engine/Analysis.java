package org.fdistudio.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fdistudio.engine.advice.IsolationTable;
import org.fdistudio.engine.advice.RemedySearch;
import org.fdistudio.engine.advice.SensorSelection;
import org.fdistudio.engine.check.Checker;
import org.fdistudio.engine.check.Warnings;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.session.Session;
import org.fdistudio.engine.synthesis.BeliefMonitor;
import org.fdistudio.engine.synthesis.Synthesizer;
import org.fdistudio.engine.verify.AnyPlant;
import org.fdistudio.engine.verify.Premises;
import org.fdistudio.engine.verify.ProgramMonitor;
import org.fdistudio.engine.verify.Validator;
import org.fdistudio.engine.verify.Verifier;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/**
 * Every analysis of one problem. It keeps what it has explored, and is for one thread at a time.
 *
 * <p>Any method throws {@link InputException} for a range error, a division by zero or assumptions
 * that leave no run, and {@link LimitException} where its result has no place for a limit.
 */
public final class Analysis {
  private final Problem problem;
  private final Session session;
  private final boolean exact;

  /** Prepares to analyse a problem. The time limit starts now. */
  public Analysis(Problem problem, Options options) {
    this(problem, new Session(AnyPlant.explorable(problem), options), options.exact());
  }

  Analysis(Problem problem, Session session, boolean exact) {
    this.problem = problem;
    this.session = session;
    this.exact = exact;
  }

  /** Returns the plant's size, before assumptions. */
  public Stats stats() {
    Backend.Survey survey = session.survey();
    Plant plant = problem.plant();
    // Imported automata hang below a body that nobody declared.
    Instance body = plant.instances().get(0);
    boolean undeclared =
        body.source().line() == 0 && body.alphabet().isEmpty() && !body.hasStates();
    return new Stats(
        Math.max(1, plant.instances().size() - (undeclared ? 1 : 0)),
        plant.events().size(),
        plant.stateBits(),
        session.countStates(),
        survey.deadlocks());
  }

  /** Returns what turns the plant's steps into observations. */
  public Observer observer() {
    return session.observer();
  }

  /** Returns initial states of the plant, up to a number. */
  public List<State> initialStates(int most) {
    return session.initialStates(most);
  }

  /**
   * Returns the warnings that take exploration: a deadlock, events and states that are never
   * reached, faults that the assumptions remove, and faults that are steps of a synchronous plant.
   */
  public List<Diagnostic> warnings() {
    return new Warnings(problem).ofPlant(session.survey(), session.firedInRuns());
  }

  /** Returns the warnings that some outcomes call for: {@code vacuous}, and a silent alarm. */
  public List<Diagnostic> warnings(List<Outcome> outcomes) {
    var words = new Warnings(problem);
    List<Diagnostic> found = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      Alarm alarm = outcome.alarm();
      if (outcome instanceof Outcome.Decided decided && decided.verdict() == Verdict.VACUOUS) {
        found.add(words.vacuous(alarm, occursWithoutAssumptions(alarm)));
      } else if (outcome instanceof Outcome.Decided decided
          && decided.verdict() == Verdict.NEVER
          && !alarm.system()) {
        found.add(words.neverInTime(alarm));
      }
    }
    return found;
  }

  /**
   * Returns a warning for each property {@code always (a => b)} whose {@code a} never holds. An
   * alarm's name means the synthesized alarm.
   */
  public List<Diagnostic> warningsOnProperties() {
    return warningsOnProperties(new Validator(session, problem)::neverHolds);
  }

  /** Returns the same warnings, where an alarm's name means that of a deterministic diagnoser. */
  public List<Diagnostic> warningsOnProperties(DiagnoserProgram diagnoser) {
    return warningsOnProperties(new Verifier(session, diagnoser)::neverHolds);
  }

  private List<Diagnostic> warningsOnProperties(Predicate<Expr> neverHolds) {
    var words = new Warnings(problem);
    return problem.properties().stream()
        .flatMap(
            property ->
                Premises.of(property.formula()).stream()
                    .filter(neverHolds)
                    .limit(1)
                    .map(premise -> words.vacuous(property, premise)))
        .toList();
  }

  private Optional<Boolean> occursWithoutAssumptions(Alarm alarm) {
    if (problem.assumptions().isEmpty()) {
      return Optional.of(false);
    }
    try {
      return session.run(
          runs ->
              runs.budget()
                  .attempt(
                      Budget.SECOND / 5,
                      () -> new Checker(runs.assuming(List.of()), false).occurs(alarm)));
    } catch (LimitException | InputException e) {
      // The warning stands without its cause; outside the assumptions a division may well fail.
      return Optional.empty();
    }
  }

  /** Decides each alarm's diagnosability. */
  public List<Outcome> check() {
    return check(outcome -> {});
  }

  /** Decides each alarm's diagnosability, and hands each outcome over as soon as it is there. */
  public List<Outcome> check(Consumer<Outcome> listener) {
    List<Outcome> outcomes = new ArrayList<>();
    LimitException stopped = null;
    try {
      session.firedInRuns();
    } catch (LimitException e) {
      stopped = e;
    }
    for (Alarm alarm : problem.alarms()) {
      Outcome outcome = stopped == null ? check(alarm) : undecided(alarm, stopped);
      outcomes.add(outcome);
      listener.accept(outcome);
    }
    return outcomes;
  }

  private Outcome check(Alarm alarm) {
    try {
      return session.check(checker -> checker.check(alarm));
    } catch (LimitException e) {
      return undecided(alarm, e);
    }
  }

  private static Outcome undecided(Alarm alarm, LimitException limit) {
    return new Outcome.Undecided(alarm, limit.kind(), limit.getMessage());
  }

  /** Returns the {@code system} alarms that are not realizable. It costs less than a check. */
  public List<Outcome.Decided> unrealizable() {
    return problem.alarms().stream()
        .filter(Alarm::system)
        .flatMap(alarm -> session.check(checker -> checker.failure(alarm)).stream())
        .toList();
  }

  /** Returns a run that ends where an alarm is raised in time for an occurrence, if one does. */
  public Optional<Run> raisingRun(Alarm alarm) {
    return session.check(checker -> checker.raisingRun(alarm));
  }

  /** Builds the minimal diagnoser, which treats every unrealizable alarm as {@code trace}. */
  public Diagnoser synthesize() {
    Synthesizer beliefs = session.runLast(runs -> new Synthesizer(problem, runs));
    return session.compute(beliefs::minimal);
  }

  /** Returns a monitor that has seen no observation. */
  public Monitor monitor() {
    return session.run(runs -> new BeliefMonitor(runs, problem.alarms()));
  }

  /**
   * Returns a monitor that replays a given diagnoser. It says {@code yes} where that raises an
   * alarm and {@code no} where it clears one, expects every observation, and knows no plant states.
   */
  public Monitor monitor(DiagnoserProgram diagnoser) {
    return new ProgramMonitor(diagnoser, session.observer(), problem.alarms());
  }

  /** Checks a given diagnoser against the alarms and the properties. */
  public Verification verify(DiagnoserProgram diagnoser) {
    return new Verifier(session, diagnoser).verify(problem);
  }

  /** Checks the expectations and properties, and if asked, how all the alarms relate. */
  public Validation validate(boolean withRelations) {
    return new Validator(session, problem).validate(withRelations);
  }

  /** Finds every minimal set of events and sensors that includes some paths. */
  public SensorSets sensors(List<String> keep) {
    return new SensorSelection(session, problem).select(keep);
  }

  /** Finds out which faults are detected and isolated. */
  public Isolation isolation() {
    return isolation(problem.plant().faults(), row -> {});
  }

  /** Does the same for some faults, and hands each row over as soon as it is there. */
  public Isolation isolation(List<Integer> faults, Consumer<Isolation.Row> listener) {
    return new IsolationTable(session, problem.plant(), exact).build(faults, listener);
  }

  /** Searches, for a short while, for changes that make a failing alarm realizable. */
  public Remedies remedies(Outcome.Decided failed) {
    return new RemedySearch(session, problem).search(failed);
  }
}
