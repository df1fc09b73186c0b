package org.fdistudio.engine.advice;

import java.util.function.Function;
import org.fdistudio.engine.core.Runs;

/** Puts questions to an engine. */
interface Solver {
  /** Answers a question, which must be a pure function: two engines may work on it at once. */
  <T> T run(Function<Runs, T> question);

  /** Returns the solver that has these runs and no others. */
  static Solver on(Runs runs) {
    return new Solver() {
      @Override
      public <T> T run(Function<Runs, T> question) {
        return question.apply(runs);
      }
    };
  }

  /** Counts work that was done between questions, so that it too stops at a limit. */
  default void spend(long units) {
    run(
        runs -> {
          runs.budget().spend(units);
          return units;
        });
  }
}
