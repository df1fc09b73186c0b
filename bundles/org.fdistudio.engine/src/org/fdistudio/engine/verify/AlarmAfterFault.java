package org.fdistudio.engine.verify;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Fmea;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.result.WorstTicks;
import org.fdistudio.model.run.Run;

/**
 * Tells from the beliefs whether an alarm is raised after a fault, and how late. It serves where τ
 * may begin later than the fault, or end again, which no twin plant allows for.
 */
public final class AlarmAfterFault {
  private AlarmAfterFault() {}

  /** Takes the formula that the fault occurs, which it does in some run. */
  public static Fmea.Sighting find(
      Runs runs, Expr occurs, Alarm alarm, Optional<Instrumentation.Clock> clock) {
    Expr raised = new Expr.Raised(alarm);
    var checker = new ModelChecker(runs);
    Optional<Run> seen =
        checker
            .violation(Exprs.not(Exprs.and(Exprs.once(occurs), raised)))
            .map(Counterexample::run);
    Optional<Witness> missed =
        checker
            .missed(occurs, Expr.TRUE, raised, Optional.empty())
            .map(c -> new Witness(c.position(), c.run(), OptionalInt.empty(), c.rivals()));
    if (missed.isPresent()) {
      WorstDelay none = WorstDelay.None.NOT_APPLICABLE;
      Verdict verdict = seen.isPresent() ? Verdict.TRACE : Verdict.NEVER;
      return new Fmea.Sighting(
          verdict, none, clock.map(c -> new WorstTicks(c, none)), missed, seen);
    }
    try (Space space = runs.space(occurs, raised)) {
      Waits waits = space.waits(0, 1);
      IntFunction<WorstDelay> worst = event -> waits.longest(event).delay(event);
      return new Fmea.Sighting(
          Verdict.SYSTEM,
          worst.apply(Event.NONE),
          clock.map(c -> new WorstTicks(c, worst.apply(c.event()))),
          missed,
          seen);
    }
  }
}
