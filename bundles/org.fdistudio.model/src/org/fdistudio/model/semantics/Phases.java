package org.fdistudio.model.semantics;

import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;

/** The formulas that say what an alarm's phase, if it has one, does to a delay. */
public final class Phases {
  private Phases() {}

  /** Returns the formula that ends a delay: {@code p}, or that the phase does not hold. */
  public static Expr orExcused(Alarm alarm, Expr p) {
    return alarm.phase().map(phase -> Exprs.or(p, Exprs.not(phase))).orElse(p);
  }

  /** Returns the formula that an occurrence at this position is diagnosed, within any phase. */
  public static Expr diagnosed(Alarm alarm) {
    Expr known = Exprs.observed(Exprs.knows(alarm.tau()));
    if (alarm.phase().isEmpty()) {
      return alarm.inTime(known);
    }
    Expr phase = alarm.phase().get();
    Expr inPhase = new Expr.Binary(Expr.BinaryOp.UNTIL, phase, Exprs.and(phase, known));
    return alarm.delay().isEmpty() ? inPhase : Exprs.and(inPhase, alarm.inTime(known));
  }
}
