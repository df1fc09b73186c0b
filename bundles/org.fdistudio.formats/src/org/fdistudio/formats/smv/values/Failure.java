package org.fdistudio.formats.smv.values;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.system.Formulas;

/**
 * Where the evaluation of an expression is an error, and which. It is kept apart from the
 * expression, which has some value everywhere: so that can be folded and rearranged freely, and
 * either side of {@code &} can decide.
 */
public final class Failure {
  /** That of an expression that always has a value. */
  public static final Failure NONE = new Failure(Expr.FALSE, Expr.TRUE, null);

  private final Expr condition;

  /** Raises the error where the condition holds, and is true elsewhere. */
  private final Expr check;

  private final Diagnostic someError;

  private Failure(Expr condition, Expr check, Diagnostic someError) {
    this.condition = Logic.shared(condition);
    this.check = Logic.shared(check);
    this.someError = someError;
  }

  /** Returns an error under a condition. */
  static Failure of(Expr condition, Diagnostic error) {
    Expr where = Logic.shared(condition);
    return Logic.is(where, false)
        ? NONE
        : new Failure(where, new Expr.Checked(Logic.not(where), Expr.TRUE, error), error);
  }

  /** Returns an error under a condition, whose message shows the value of an integer. */
  static Failure showing(Expr number, Expr condition, Diagnostic error) {
    Expr where = Logic.shared(condition);
    Expr shown = new Expr.Checked(Logic.not(where), number, error);
    return Logic.is(where, false)
        ? NONE
        : new Failure(where, Logic.implies(where, Formulas.equal(shown, number)), error);
  }

  /** Returns the failure of operands that are all evaluated, from left to right. */
  static Failure any(List<Failure> failures) {
    List<Failure> possible = failures.stream().filter(Failure::isPossible).toList();
    if (possible.size() < 2) {
      return possible.isEmpty() ? NONE : possible.get(0);
    }
    return new Failure(
        Logic.any(possible.stream().map(failure -> failure.condition).toList()),
        Logic.all(possible.stream().map(failure -> failure.check).toList()),
        possible.get(0).someError);
  }

  /**
   * Returns the failure of a choice, which looks no further than its first true condition.
   *
   * @param steps for each condition its own failure, and under it that of its branch
   */
  static Failure ofChoice(List<Expr> conditions, List<Failure> steps) {
    int count = steps.size();
    if (count == 1) {
      return steps.get(0);
    }
    List<Expr> early = conditions.subList(0, count / 2);
    Failure first = ofChoice(early, steps.subList(0, count / 2));
    Failure later = ofChoice(conditions.subList(count / 2, count), steps.subList(count / 2, count));
    return later.isPossible() ? first.then(later.under(Logic.not(Logic.any(early)))) : first;
  }

  /** Returns the failure of operands of which any one decides, if it has a certain value. */
  static Failure unlessDecided(List<Value.Scalar> operands, boolean deciding) {
    List<Expr> undecided = new ArrayList<>();
    for (Value.Scalar operand : operands) {
      Expr other = deciding ? Logic.not(operand.expr()) : operand.expr();
      undecided.add(Logic.or(operand.failure().condition, other));
    }
    return any(operands.stream().map(Value::failure).toList()).under(Logic.all(undecided));
  }

  /** Tells whether it may happen, as far as constants show. */
  public boolean isPossible() {
    return !Logic.is(condition, false);
  }

  /** Tells whether it happens whatever the variables are, as far as constants show. */
  public boolean isCertain() {
    return Logic.is(condition, true);
  }

  /** Returns an expression that has this failure, and elsewhere a value. */
  public Expr before(Expr value) {
    return isPossible() ? new Expr.Checked(check, value, someError) : value;
  }

  /** Returns this failure, only where a condition holds. */
  Failure under(Expr guard) {
    if (!isPossible() || guard instanceof Expr.Truth) {
      return Logic.is(guard, true) ? this : NONE;
    }
    Expr where = Logic.shared(guard);
    return new Failure(Logic.and(where, condition), Logic.implies(where, check), someError);
  }

  /** Returns this failure, and where it does not happen, another. */
  Failure then(Failure later) {
    return any(List.of(this, later));
  }
}
