package org.fdistudio.engine.strategy;

import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observer;

/** One engine with its own budget, and what it has explored. One thread uses it at a time. */
final class Worker {
  private final EngineKind engine;
  private final Problem problem;
  private final boolean exact;
  private final Budget budget;
  private Backend backend;
  private Checker checker;

  Worker(EngineKind engine, Problem problem, boolean exact, Budget budget) {
    this.engine = engine;
    this.problem = problem;
    this.exact = exact;
    this.budget = budget;
  }

  /** Returns a worker that has explored nothing yet. */
  Worker fresh(EngineKind other) {
    return new Worker(other, problem, exact, budget.fork());
  }

  /** Frees what it has explored, whose tables may be half grown. It allocates nothing. */
  void forget() {
    backend = null;
    checker = null;
    budget.forgetStatus();
  }

  EngineKind engine() {
    return engine;
  }

  Budget budget() {
    return budget;
  }

  Backend backend() {
    if (backend == null) {
      backend = engine.start(problem.plant(), budget);
    }
    return backend;
  }

  Checker checker(Observer observer) {
    if (checker == null) {
      var runs = new Runs(backend(), budget, observer, problem.assumptions());
      checker =
          new Checker(
              runs,
              exact,
              problem.instrumentation().clock(),
              problem.alarms().stream()
                  .filter(alarm -> alarm.kind() != Alarm.Kind.EXACT)
                  .map(Claim::of));
    }
    return checker;
  }
}
