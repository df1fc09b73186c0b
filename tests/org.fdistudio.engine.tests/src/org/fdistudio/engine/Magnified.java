package org.fdistudio.engine;

import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.Problem;

/** Analyses to which a small plant seems large, because all their work counts many times. */
public final class Magnified {
  private Magnified() {}

  /** Takes a problem that has a plant. */
  public static Analysis analysis(Problem problem, Options options, int times) {
    return new Analysis(problem, options, Budget.unlimited().weighted(times));
  }
}
