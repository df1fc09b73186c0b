package org.fdistudio.engine.core;

import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;

/** The errors of a problem that has nothing to analyse, whichever engine finds that out. */
public final class Emptiness {
  private Emptiness() {}

  /** Returns the error of a plant that cannot start. */
  public static InputException noInitialState(Plant plant) {
    return new InputException(
        "no-initial-state",
        plant.source(),
        "the plant has no initial state: nothing meets every "
            + (plant.constraints().isPresent()
                ? "INIT, INVAR and assignment"
                : "'initial' and 'initially'"));
  }

  /** Returns the error of a problem with no infinite run. */
  public static InputException noRun(Problem problem) {
    return problem.assumptions().isEmpty()
        ? new InputException(
            "no-run", problem.plant().source(), "the plant has no run: every path is a dead end")
        : new InputException(
            "no-run",
            problem.assumptions().get(0).source(),
            "the assumptions leave no run: no infinite run of the plant satisfies them all");
  }
}
