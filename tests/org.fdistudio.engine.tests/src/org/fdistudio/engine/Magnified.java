package org.fdistudio.engine;

import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.session.Session;
import org.fdistudio.model.Problem;

/** Analyses to which a small plant seems large, because all their work counts many times. */
public final class Magnified {
  private Magnified() {}

  /** Takes a problem that has a plant. */
  public static Analysis analysis(Problem problem, Options options, int times) {
    var session = new Session(problem, options, Budget.unlimited().weighted(times));
    return new Analysis(problem, session, options.exact());
  }
}
