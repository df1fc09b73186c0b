package org.fdistudio.engine.core;

import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;

/**
 * That after each occurrence of a condition, τ comes to be known in time. An alarm makes one, and
 * so does each question of the isolation table.
 *
 * @param phase an occurrence is excused unless this holds all through its time
 */
public record Claim(
    Expr condition, Expr tau, Alarm.Kind kind, Optional<Delay> delay, Optional<Expr> phase) {
  /** Returns the claim that no occurrence of an alarm is missed. */
  public static Claim of(Alarm alarm) {
    return new Claim(alarm.condition(), alarm.tau(), alarm.kind(), alarm.delay(), alarm.phase());
  }

  /** Returns a claim with no deadline. Once τ holds, it must hold for ever. */
  public static Claim eventuallyKnown(Expr condition, Expr tau) {
    return new Claim(condition, tau, Alarm.Kind.FINITE, Optional.empty(), Optional.empty());
  }

  /** Returns where a wait starts. An exact delay is a wait of no steps, from where τ holds. */
  public Expr trigger() {
    return kind == Alarm.Kind.EXACT ? tau : condition;
  }

  /**
   * Returns, if there is a phase, where a wait ends for that: it has not held ever since some
   * occurrence. Within a wait this is the first position outside the phase.
   */
  public Optional<Expr> excused() {
    return phase.map(c -> Exprs.not(sinceOccurrence(c)));
  }

  /** Returns where knowing τ diagnoses an occurrence. If it does any, it does the latest. */
  public Expr recent() {
    Expr inTime = new Expr.Span(Expr.SpanOp.ONCE, delay, condition);
    return phase
        .map(this::sinceOccurrence)
        .map(inPhase -> delay.isEmpty() ? inPhase : Exprs.and(inPhase, inTime))
        .orElse(inTime);
  }

  private Expr sinceOccurrence(Expr c) {
    return new Expr.Binary(Expr.BinaryOp.SINCE, c, Exprs.and(condition, c));
  }

  /** Returns how long that wait may be. */
  public Optional<Delay> deadline() {
    return kind == Alarm.Kind.EXACT ? Optional.of(Delay.steps(0)) : delay;
  }
}
