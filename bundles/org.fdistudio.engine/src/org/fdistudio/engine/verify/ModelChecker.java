package org.fdistudio.engine.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.system.Formulas;

/** Finds runs on which formulas fail, and replays each before it is returned. */
final class ModelChecker {
  /** Says at which listed positions of a run a given diagnoser raises an alarm. */
  @FunctionalInterface
  interface Alarms {
    IntPredicate along(Run run, Alarm alarm);
  }

  private static final Expr START = Exprs.not(new Expr.Shift(false, 1, Expr.TRUE));

  private final Runs runs;
  private final Optional<Alarms> given;

  /** Reads an alarm's name as the synthesized alarm. */
  ModelChecker(Runs runs) {
    this(runs, Optional.empty());
  }

  ModelChecker(Runs runs, Optional<Alarms> given) {
    this.runs = runs;
    this.given = given;
  }

  /** Finds a run at whose position 0 a formula is false. */
  Optional<Counterexample> refute(Expr formula) {
    return refute(formula, false);
  }

  /** Finds a position of a run at which a formula is false. */
  Optional<Counterexample> violation(Expr formula) {
    return refute(formula, true);
  }

  /** The usual shapes are taken apart, which needs fewer guesses and finds the telling position. */
  private Optional<Counterexample> refute(Expr formula, boolean everywhere) {
    Expr expr = Exprs.resolve(formula);
    if (expr instanceof Expr.Span span
        && span.op() == Expr.SpanOp.ALWAYS
        && span.bound().isEmpty()) {
      return refute(span.operand(), true);
    } else if (expr instanceof Expr.Binary both
        && both.op() == Expr.BinaryOp.AND
        && looksAhead(expr)
        && !Failures.hasFallible(expr)) {
      return refute(both.left(), everywhere).or(() -> refute(both.right(), everywhere));
    }
    Expr trigger = everywhere ? Expr.TRUE : START;
    return expr instanceof Expr.Binary rule
            && rule.op() == Expr.BinaryOp.IMPLIES
            && !looksAhead(rule.left())
        ? refuteAt(Exprs.and(trigger, rule.left()), Exprs.resolve(rule.right()))
        : refuteAt(trigger, expr);
  }

  /** Finds a position with a trigger, which does not look ahead, at which a claim is false. */
  private Optional<Counterexample> refuteAt(Expr trigger, Expr claim) {
    if (claim instanceof Expr.Span span
        && span.op() == Expr.SpanOp.EVENTUALLY
        && !looksAhead(span.operand())) {
      return missed(trigger, Expr.TRUE, span.operand(), span.bound());
    } else if (claim instanceof Expr.Shift next && next.future()) {
      // Remembering what did happen is cheaper than guessing all that might.
      return refuteAt(new Expr.Shift(false, next.steps(), trigger), Exprs.resolve(next.operand()))
          .map(
              c -> new Counterexample(c.run(), c.position() - next.steps(), c.rivals(), List.of()));
    }
    Expr fails = Exprs.and(trigger, Exprs.not(claim));
    try (Space space = runs.space(fails)) {
      return space
          .find(0, looksAhead(fails))
          .map(
              found ->
                  new Explanation(runs, given, found)
                      .holds(fails, found.position())
                      .counterexample());
    }
  }

  /** Finds a position with a trigger and a proviso, which may look ahead, and no goal in time. */
  Optional<Counterexample> missed(Expr trigger, Expr proviso, Expr goal, Optional<Delay> deadline) {
    try (Space space = runs.space(Exprs.and(trigger, proviso), goal)) {
      return space
          .waits(0, 1)
          .miss(deadline)
          .map(
              found -> {
                var explanation =
                    new Explanation(runs, given, found).holds(trigger, found.position());
                Expr absent = Exprs.not(goal);
                window(found, deadline).forEach(position -> explanation.holds(absent, position));
                return explanation.counterexample();
              });
    }
  }

  /** Returns the positions that are in time; of a loop, one round. */
  private static IntStream window(Marked missed, Optional<Delay> deadline) {
    Run run = missed.run();
    int start = missed.position();
    int end = run.length() + Math.max(0, start - run.loop().orElse(start));
    int counted = 0;
    for (int position = start + 1; position <= end && deadline.isPresent(); position++) {
      counted += deadline.get().counts(run.eventInto(position)) ? 1 : 0;
      if (counted > deadline.get().count()) {
        return IntStream.range(start, position);
      }
    }
    boolean due =
        deadline.isPresent() && !deadline.get().clocked() && counted == deadline.get().count();
    RunCheck.require(due || run.loop().isPresent(), "it does not reach its deadline");
    return IntStream.rangeClosed(start, end);
  }

  /** What is known is settled by the past, whatever it speaks of. */
  private static boolean looksAhead(Expr formula) {
    return Exprs.contains(
        Exprs.rewrite(formula, part -> Formulas.isKnows(part) ? Expr.TRUE : part), Exprs::isFuture);
  }
}
