package org.fdistudio.model.system;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;

/** Says, as a formula, where evaluating an expression of the state or of a step has an error. */
public final class Failures {
  private final Intervals intervals;
  private final IdentityHashMap<Expr, Expr> known = new IdentityHashMap<>();

  /** Takes bounds, by which most divisors are known not to be zero. */
  public Failures(Intervals intervals) {
    this.intervals = intervals;
  }

  /** Returns a formula that has no error itself; just {@link Expr#FALSE} if nothing can fail. */
  public Expr of(Expr expr) {
    Expr body = Exprs.resolve(expr);
    List<Expr> operands = Exprs.operands(body);
    if (operands.isEmpty()) {
      return Expr.FALSE;
    }
    Expr fails = known.get(body);
    if (fails == null) {
      fails = Formulas.shared(compute(body, operands));
      known.put(body, fails);
    }
    return fails;
  }

  private Expr compute(Expr expr, List<Expr> operands) {
    Expr left = operands.get(0);
    Expr first = of(left);
    Expr last = of(operands.get(operands.size() - 1));
    if (operands.size() == 1) {
      return first;
    } else if (expr instanceof Expr.Division e) {
      boolean mayBeZero = intervals.of(e.right()).contains(BigInteger.ZERO);
      return Formulas.any(
          List.of(
              first, last, mayBeZero ? Formulas.equal(e.right(), new Expr.Int(0)) : Expr.FALSE));
    } else if (expr instanceof Expr.Checked) {
      return Formulas.any(List.of(first, Formulas.not(left), last));
    } else if (expr instanceof Expr.If e) {
      return Formulas.any(List.of(first, when(left, of(e.then())), when(Formulas.not(left), last)));
    }
    Expr later =
        switch (((Expr.Binary) expr).op()) {
          case AND, IMPLIES -> when(left, last);
          case OR -> when(Formulas.not(left), last);
          default -> last;
        };
    return Formulas.any(List.of(first, later));
  }

  private static Expr when(Expr evaluated, Expr fails) {
    return fails.equals(Expr.FALSE) ? fails : Formulas.all(List.of(evaluated, fails));
  }

  /** Tells whether an expression has an operator that can fail, whatever its operands' bounds. */
  public static boolean hasFallible(Expr expr) {
    return Exprs.contains(
        expr, part -> part instanceof Expr.Division || part instanceof Expr.Checked);
  }

  /** Tells whether an expression may have an error. */
  public boolean canFail(Expr expr) {
    return !of(expr).equals(Expr.FALSE);
  }

  /** Returns the formula that a condition holds or has an error. */
  public Expr unlessFalse(Expr condition) {
    return Formulas.any(List.of(of(condition), condition));
  }
}
