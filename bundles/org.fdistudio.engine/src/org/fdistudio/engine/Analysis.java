package org.fdistudio.engine;

import static org.fdistudio.model.stack.DeepStack.call;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fdistudio.engine.advice.FailureModes;
import org.fdistudio.engine.advice.IsolationTable;
import org.fdistudio.engine.advice.RemedySearch;
import org.fdistudio.engine.advice.SensorSelection;
import org.fdistudio.engine.advice.WarningSearch;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.recovery.Adviser;
import org.fdistudio.engine.recovery.CutSetSearch;
import org.fdistudio.engine.recovery.Loops;
import org.fdistudio.engine.strategy.AlarmRows;
import org.fdistudio.engine.strategy.EngineKind;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.strategy.Relay;
import org.fdistudio.engine.synthesis.Synthesizer;
import org.fdistudio.engine.tracker.TrackerBuilder;
import org.fdistudio.engine.verify.AnyPlant;
import org.fdistudio.engine.verify.Validator;
import org.fdistudio.engine.verify.Verifier;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.SensorSets;
import org.fdistudio.model.result.Stats;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verification;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.model.tracker.Tracker;

/**
 * Every analysis of one problem. It keeps what it has explored, and is for one thread at a time.
 * The work is done on threads of the engine, so the caller needs no deep stack.
 *
 * <p>Any method throws {@link InputException} for a range error, a division by zero or assumptions
 * that leave no run, and {@link LimitException} where its result has no place for a limit.
 */
public final class Analysis {
  private final Problem problem;
  private final Relay relay;
  private final Portfolio portfolio;
  private final Loops loops;
  private final WarningSearch warnings;

  /** The verifier of the last diagnoser that was given, with what it has explored. */
  private Optional<Map.Entry<DiagnoserProgram, Verifier>> verified = Optional.empty();

  /** The beliefs that were built to tell what is realizable, until a synthesis takes them. */
  private Optional<Synthesizer> early = Optional.empty();

  /** Prepares to analyse a problem. The time limit starts now. */
  public Analysis(Problem problem, Options options) {
    this(problem, options, new Budget(options.timeout(), options.cancelled(), options.progress()));
  }

  /** Takes a budget in place of the limits among the options. */
  Analysis(Problem problem, Options options, Budget budget) {
    Set<EngineKind> engines =
        switch (options.engine()) {
          case AUTO -> EnumSet.allOf(EngineKind.class);
          case EXPLICIT -> EnumSet.of(EngineKind.EXPLICIT);
          case SYMBOLIC -> EnumSet.of(EngineKind.SYMBOLIC);
          case SAT -> EnumSet.noneOf(EngineKind.class);
        };
    this.problem = problem;
    Problem explored = call(() -> AnyPlant.explorable(problem));
    this.portfolio = new Portfolio(explored, engines, options.exact(), budget);
    boolean withSat = engines.isEmpty() || options.engine() == Options.Engine.AUTO;
    this.relay = new Relay(explored, portfolio, withSat, budget);
    loops = Loops.synthesized(portfolio, problem);
    warnings = new WarningSearch(relay, portfolio, problem);
  }

  /** Returns the plant's size, before assumptions. */
  public Stats stats() {
    Backend.Survey survey = call(portfolio::survey);
    Plant plant = problem.plant();
    // Imported automata hang below a body that nobody declared.
    Instance body = plant.instances().get(0);
    boolean undeclared =
        body.source().line() == 0 && body.alphabet().isEmpty() && !body.hasStates();
    return new Stats(
        Math.max(1, plant.instances().size() - (undeclared ? 1 : 0)),
        plant.events().size() - plant.faultsWithCondition().size(),
        plant.stateBits(),
        call(portfolio::countStates),
        survey.deadlocks());
  }

  /** Returns what turns the plant's steps into observations. */
  public Observer observer() {
    return call(relay::observer);
  }

  /** Returns initial states of the plant, up to a number. */
  public List<State> initialStates(int most) {
    return call(() -> portfolio.initialStates(most));
  }

  /**
   * Returns the warnings that take exploration: a deadlock, events and states that are never
   * reached, faults that the assumptions remove, faults that are steps of a synchronous plant, and
   * faults that can come before the phase of their alarm.
   */
  public List<Diagnostic> warnings() {
    return call(warnings::ofPlant);
  }

  /** Returns the warnings that some outcomes call for: {@code vacuous}, and a silent alarm. */
  public List<Diagnostic> warnings(List<Outcome> outcomes) {
    return call(() -> warnings.of(outcomes));
  }

  /**
   * Returns a warning for each property {@code always (a => b)} whose {@code a} never holds. An
   * alarm's name means the synthesized alarm.
   */
  public List<Diagnostic> warningsOnProperties() {
    return call(() -> warnings.ofProperties(new Validator(portfolio, problem, loops)::neverHolds));
  }

  /** Returns the same warnings, where an alarm's name means that of a deterministic diagnoser. */
  public List<Diagnostic> warningsOnProperties(DiagnoserProgram diagnoser) {
    return call(() -> warnings.ofProperties(verifier(diagnoser)::neverHolds));
  }

  /** Decides each alarm's diagnosability. */
  public List<Outcome> check() {
    return check(outcome -> {});
  }

  /**
   * Decides each alarm's diagnosability, and hands each outcome over as soon as it is there, cheap
   * ones first.
   */
  public List<Outcome> check(Consumer<Outcome> listener) {
    return call(rows -> new AlarmRows(relay, portfolio, problem.alarms(), rows).check(), listener);
  }

  /**
   * Returns the {@code system} alarms that are not realizable, as the first step of a synthesis.
   */
  public List<Outcome.Decided> unrealizable() {
    if (early.isEmpty() && portfolio.onlyLists()) {
      early = earlyBeliefs();
    }
    return problem.alarms().stream()
        .filter(Alarm::system)
        .filter(alarm -> early.filter(beliefs -> beliefs.provedRealizable(alarm)).isEmpty())
        .flatMap(alarm -> call(() -> portfolio.check(checker -> checker.failure(alarm))).stream())
        .toList();
  }

  private Optional<Synthesizer> earlyBeliefs() {
    try {
      return call(() -> portfolio.run(runs -> Synthesizer.early(problem, runs)));
    } catch (LimitException | InputException e) {
      // A refusal needs no beliefs, and a limit or an error that matters is met again.
      return Optional.empty();
    }
  }

  /** Returns a run that ends where an alarm is raised in time for an occurrence, if one does. */
  public Optional<Run> raisingRun(Alarm alarm) {
    return call(() -> portfolio.check(checker -> checker.raisingRun(alarm)));
  }

  /** Builds the minimal diagnoser, which treats every unrealizable alarm as {@code trace}. */
  public Diagnoser synthesize() {
    Optional<Synthesizer> built = early;
    return minimal(runs -> built.orElseGet(() -> new Synthesizer(problem, runs)));
  }

  /** Builds the same with a state for each restart, and the states that those lead to. */
  public Diagnoser synthesizeWithRestarts() {
    return minimal(runs -> Synthesizer.withRestarts(problem, runs));
  }

  private Diagnoser minimal(Function<Runs, Synthesizer> building) {
    early = Optional.empty();
    Synthesizer beliefs = call(() -> portfolio.runLast(building));
    return call(() -> portfolio.compute(beliefs::minimal));
  }

  /**
   * Builds the diagnoser that holds its belief, for generated code. This method is no part of the
   * API, since its result is of an internal package.
   *
   * @param restarts whether it can also start anywhere
   */
  public Tracker tracker(boolean restarts) {
    return call(() -> new TrackerBuilder(portfolio, problem).build(restarts));
  }

  /** Returns a monitor that has seen no observation. */
  public Monitor monitor() {
    return call(() -> portfolio.run(runs -> new BeliefMonitor(runs, problem.alarms())));
  }

  /**
   * Returns a monitor that replays a given diagnoser. It says {@code yes} where that raises an
   * alarm and {@code no} where it clears one, expects every observation, and knows no plant states.
   */
  public Monitor monitor(DiagnoserProgram diagnoser) {
    return call(() -> new ProgramMonitor(diagnoser, portfolio.observer(), problem.alarms()));
  }

  /** Checks a given diagnoser against the alarms, the properties and the feared events. */
  public Verification verify(DiagnoserProgram diagnoser) {
    return call(() -> verifier(diagnoser).verify(problem));
  }

  private Verifier verifier(DiagnoserProgram diagnoser) {
    if (verified.filter(last -> last.getKey().equals(diagnoser)).isEmpty()) {
      verified =
          Optional.of(Map.entry(diagnoser, new Verifier(portfolio, diagnoser, problem.safety())));
    }
    return verified.orElseThrow().getValue();
  }

  /** Returns a warning for each recovery rule that is never triggered, or is with no fault. */
  public List<Diagnostic> warningsOnRules() {
    return call(() -> loops.review().warnings());
  }

  /** Returns the same warnings, where the rules read the alarms of a deterministic diagnoser. */
  public List<Diagnostic> warningsOnRules(DiagnoserProgram diagnoser) {
    return call(() -> verifier(diagnoser).loops().review().warnings());
  }

  /**
   * Finds, within a fixed amount of work, each recovery rule's margin, and rules that prevent a
   * feared event that is not prevented now. It has no advice for rules that block.
   */
  public RecoveryAdvice recoveryAdvice() {
    return problem.hasPlant()
        ? call(() -> new Adviser(portfolio, problem, loops, Validator::holds).advise())
        : RecoveryAdvice.NONE;
  }

  /**
   * Finds the effects of each fault alone, how it is noticed, and if asked, the runs that show it.
   *
   * @param isolated rows of the isolation table that need not be decided again
   */
  public Fmea fmea(boolean withRuns, List<Isolation.Row> isolated) {
    return call(() -> new FailureModes(portfolio, problem, loops, withRuns).build(isolated));
  }

  /** Finds the minimal sets of faults that lead to each feared event. */
  public CutSets cutSets(CutSets.Request request) {
    return call(() -> new CutSetSearch(portfolio, loops, problem).find(request));
  }

  /** Checks the expectations, properties and feared events, and if asked, how the alarms relate. */
  public Validation validate(boolean withRelations) {
    return call(() -> new Validator(portfolio, problem, loops).validate(withRelations));
  }

  /** Finds every minimal set of events and sensors that includes some paths. */
  public SensorSets sensors(List<String> keep) {
    return call(() -> new SensorSelection(portfolio, problem).select(keep));
  }

  /** Finds out which faults are detected and isolated. */
  public Isolation isolation() {
    return isolation(problem.plant().faults(), row -> {});
  }

  /** Does the same for some faults, and hands each row over as soon as it is there. */
  public Isolation isolation(List<Integer> faults, Consumer<Isolation.Row> listener) {
    return call(
        rows -> new IsolationTable(portfolio, problem.plant()).build(faults, rows), listener);
  }

  /** Searches, for a short while, for changes that make a failing alarm realizable. */
  public Remedies remedies(Outcome.Decided failed) {
    return call(() -> new RemedySearch(relay, portfolio, problem).search(failed));
  }
}
