package org.fdistudio.engine.strategy;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Emptiness;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.explicit.ExplicitBackend;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;

/** Hands the work on one problem to its engines, after making sure that the problem is sound. */
public final class Portfolio {

  private final Problem problem;
  private final long refinement;

  /** The engines that are still in use. A lane of a race may strike its own out. */
  private final Set<EngineKind> engines = new ConcurrentSkipListSet<>();

  /** Whether the explicit engine must show that the assumptions leave it few enough runs. */
  private boolean mustQualify;

  private Worker leader;

  /**
   * The symbolic engine, while it challenges and has lost no race. It goes on where it was, so
   * short turns add up. The explicit one starts afresh, since its tables could fill the heap
   * meanwhile.
   */
  private Worker challenger;

  private Backend.Survey survey;
  private Observer observer;
  private BitSet firedInRuns;

  /** What is left of a turn, while work is done {@link #within} one. */
  private long turnLeft = Long.MAX_VALUE;

  /** Unwinds to the start of a turn that is over. */
  private static final class TurnOver extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TurnOver() {
      super(null, null, false, false);
    }
  }

  /** Takes the engines that may be used, and starts no work. With none, it refuses all work. */
  public Portfolio(Problem problem, Set<EngineKind> allowed, boolean exact, Budget budget) {
    this.problem = problem;
    refinement = Thresholds.refinement(exact);
    engines.addAll(allowed);
    if (ExplicitBackend.cannotList(problem.plant())) {
      strikeOut(EngineKind.EXPLICIT);
    }
    if (hasLargeTable(problem.plant())) {
      strikeOut(EngineKind.SYMBOLIC);
    }
    boolean lists =
        !engines.contains(EngineKind.SYMBOLIC)
            || (engines.contains(EngineKind.EXPLICIT) && !suitsSat(problem.plant(), budget));
    leader = new Worker(lists ? EngineKind.EXPLICIT : EngineKind.SYMBOLIC, problem, exact, budget);
  }

  static boolean hasLargeTable(Plant plant) {
    return plant.instances().stream()
        .flatMap(instance -> instance.table().stream())
        .anyMatch(table -> table.size() > Thresholds.LARGE_TABLE);
  }

  /** Tells whether a plant is relational and large. Each state then tends to have many steps. */
  static boolean suitsSat(Plant plant, Budget budget) {
    return plant.constraints().isPresent()
        && !budget.isWithin(plant.stateBits(), Thresholds.FEW_BITS);
  }

  boolean isEmpty() {
    return engines.isEmpty();
  }

  boolean isExact() {
    return refinement == Long.MAX_VALUE;
  }

  boolean hasSurveyed() {
    return survey != null;
  }

  /** Does something if all that it asks of the engines takes no more than an allowance. */
  <T> Optional<T> within(long allowance, Supplier<T> job) {
    turnLeft = allowance;
    try {
      return Optional.of(job.get());
    } catch (TurnOver e) {
      return Optional.empty();
    } finally {
      turnLeft = Long.MAX_VALUE;
    }
  }

  private void strikeOut(EngineKind engine) {
    if (engines.size() > 1) {
      engines.remove(engine);
    }
  }

  /** Returns the most work for a question whose answer changes no exit code. */
  public long refinement() {
    return refinement;
  }

  /** Returns what the plant can do, or throws the error that it has. */
  public Backend.Survey survey() {
    if (survey == null) {
      survey = work(worker -> worker.backend().survey(problem.view()));
    }
    survey.error().ifPresent(run -> RunCheck.throwErrorAt(problem.plant(), problem.view(), run));
    if (survey.states().signum() == 0) {
      throw Emptiness.noInitialState(problem.plant());
    }
    return survey;
  }

  /** Returns the number of states that the plant reaches. */
  public BigInteger countStates() {
    return survey().counted() ? survey.states() : work(worker -> worker.backend().countStates());
  }

  /** Returns what the diagnoser sees. */
  public Observer observer() {
    if (observer == null) {
      survey();
      View view = problem.view();
      observer = new Observer(problem.plant(), view, work(w -> w.backend().sharedReadings(view)));
    }
    return observer;
  }

  /** Returns initial states, up to a number. */
  public List<State> initialStates(int most) {
    survey();
    return work(worker -> worker.backend().initialStates(most));
  }

  /** Returns the events that fire under the assumptions, or throws if those leave no run. */
  public BitSet firedInRuns() {
    if (firedInRuns == null) {
      observer();
      mustQualify = survey.states().compareTo(BigInteger.valueOf(Thresholds.TOO_MANY_STATES)) > 0;
      if (mustQualify
          && problem.assumptions().isEmpty()
          && leader.engine() != EngineKind.EXPLICIT) {
        strikeOut(EngineKind.EXPLICIT);
      }
      boolean deadEnds = problem.plant().constraints().isPresent() && survey.deadlock().isPresent();
      firedInRuns =
          problem.assumptions().isEmpty() && !deadEnds ? survey.firedEvents() : work(this::fired);
    }
    return firedInRuns;
  }

  /** Makes the explicit engine explore the runs first, and give up for good if they are many. */
  private void qualify(Worker worker) {
    if (worker.engine() == EngineKind.EXPLICIT
        && worker.budget().attempt(Thresholds.FEW_RUNS, () -> fired(worker)).isEmpty()) {
      strikeOut(EngineKind.EXPLICIT);
      throw new LimitException(LimitException.Kind.SIZE, "the runs are too many to list");
    }
  }

  private BitSet fired(Worker worker) {
    try (Space space = worker.checker(observer).runs().space()) {
      if (space.isEmpty()) {
        throw Emptiness.noRun(problem);
      }
      return space.firedEvents();
    }
  }

  /**
   * Does some work on the runs. It may be called on several threads at once, one for each engine.
   */
  public <T> T run(Function<Runs, T> task) {
    return check(checker -> task.apply(checker.runs()));
  }

  /** Does some work with a checker that keeps what the problem's alarms share. */
  public <T> T check(Function<Checker, T> task) {
    firedInRuns();
    return work(worker -> task.apply(worker.checker(observer)));
  }

  /** Does the same if that takes no more than an allowance. */
  <T> Optional<T> attempt(long allowance, Function<Checker, T> task) {
    firedInRuns();
    return work(worker -> task.apply(worker.checker(observer)), allowance, Race.Rule.LESS_WORK)
        .map(Race.Done::result);
  }

  /**
   * Does some work whose result no engine shapes, so that the first to finish may give it, and then
   * frees all that was explored.
   */
  public <T> T runLast(Function<Runs, T> task) {
    firedInRuns();
    Worker next = leader.fresh(leader.engine());
    try {
      return work(
              worker -> task.apply(worker.checker(observer).runs()),
              Long.MAX_VALUE,
              Race.Rule.SOONER)
          .orElseThrow()
          .result();
    } finally {
      leader = next;
      challenger = null;
    }
  }

  /** Tells whether the explicit engine is the only one in use. */
  public boolean onlyLists() {
    return engines.equals(Set.of(EngineKind.EXPLICIT));
  }

  /** Does some work that needs no engine, within the limits. */
  public <T> T compute(Function<Budget, T> task) {
    try {
      return task.apply(leader.budget().fork());
    } catch (OutOfMemoryError e) {
      throw LimitException.outOfMemory();
    }
  }

  private <T> T work(Function<Worker, T> task) {
    return work(task, Long.MAX_VALUE, Race.Rule.LESS_WORK).orElseThrow().result();
  }

  private <T> Optional<Race.Done<T>> work(
      Function<Worker, T> task, long allowance, Race.Rule rule) {
    if (engines.isEmpty()) {
      throw new LimitException(
          LimitException.Kind.SIZE,
          "the SAT engine only finds witnesses and proofs for alarms; this takes sets of states,"
              + " so choose another engine");
    }
    boolean qualifies = mustQualify && leader.engine() != EngineKind.EXPLICIT;
    Optional<Race.Done<T>> done =
        race(
            new Race.Job<>(
                qualifies ? this::qualify : worker -> {},
                task,
                Math.min(allowance, turnLeft),
                rule));
    if (done.isEmpty() && turnLeft <= allowance) {
      throw new TurnOver();
    }
    turnLeft -= turnLeft == Long.MAX_VALUE ? 0 : done.map(Race.Done::work).orElse(allowance);
    return done;
  }

  private <T> Optional<Race.Done<T>> race(Race.Job<T> job) {
    leader.budget().requireRunning();
    try {
      leader.budget().forgetStatus();
      List<Worker> others =
          challenger != null
              ? List.of(challenger)
              : engines.stream()
                  .filter(engine -> engine != leader.engine())
                  .map(leader::fresh)
                  .toList();
      challenger = null;
      if (others.isEmpty()) {
        return job.doneBy(leader, job.allowance());
      }
      var race = new Race<>(leader, others, job);
      Optional<Race.Done<T>> done = race.run(winner -> leader = winner);
      if (race.hadNoLoser() && leader.engine() == EngineKind.EXPLICIT) {
        challenger = others.get(0);
      }
      return done;
    } catch (OutOfMemoryError e) {
      leader.forget();
      throw LimitException.outOfMemory();
    } catch (LimitException e) {
      if (e.kind() == LimitException.Kind.MEMORY) {
        leader.forget();
      }
      throw e;
    }
  }
}
