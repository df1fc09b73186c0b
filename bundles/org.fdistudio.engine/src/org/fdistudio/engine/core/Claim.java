package org.fdistudio.engine.core;

import java.util.Optional;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;

/**
 * That after each occurrence of a condition, τ comes to be known in time. An alarm makes one, and
 * so does each question of the isolation table.
 */
public record Claim(Expr condition, Expr tau, Alarm.Kind kind, Optional<Delay> delay) {
  /** Returns the claim that an alarm's verdict is {@code system}. */
  public static Claim of(Alarm alarm) {
    return new Claim(alarm.condition(), alarm.tau(), alarm.kind(), alarm.delay());
  }

  /** Returns a claim with no deadline. Once τ holds, it must hold for ever. */
  public static Claim eventuallyKnown(Expr condition, Expr tau) {
    return new Claim(condition, tau, Alarm.Kind.FINITE, Optional.empty());
  }

  /** Returns where a wait starts. An exact delay is a wait of no steps, from where τ holds. */
  public Expr trigger() {
    return kind == Alarm.Kind.EXACT ? tau : condition;
  }

  /** Returns how long that wait may be. */
  public Optional<Delay> deadline() {
    return kind == Alarm.Kind.EXACT ? Optional.of(Delay.steps(0)) : delay;
  }
}
