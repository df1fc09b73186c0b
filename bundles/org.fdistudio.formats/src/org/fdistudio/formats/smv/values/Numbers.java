package org.fdistudio.formats.smv.values;

import java.math.BigInteger;
import java.util.List;
import org.fdistudio.formats.Expansion;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.UnaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Intervals.Interval;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.system.Formulas;

/** Builds integer expressions that cannot fail, and folds what constants and bounds decide. */
final class Numbers {
  static final Expr ZERO = new Expr.Int(0);
  static final Expr ONE = new Expr.Int(1);

  private final Intervals intervals;
  private final Expansion expansion;

  Numbers(Intervals intervals, Expansion expansion) {
    this.expansion = expansion;
    this.intervals = intervals;
  }

  /** Returns a comparison of two integers. */
  Expr compare(BinaryOp op, Expr left, Expr right) {
    Interval a = intervals.of(left);
    Interval b = intervals.of(right);
    int least = a.min().compareTo(b.max());
    int most = a.max().compareTo(b.min());
    boolean always = true;
    boolean never = true;
    for (int sign = Integer.signum(least); sign <= Integer.signum(most); sign++) {
      always &= holds(op, sign);
      never &= !holds(op, sign);
    }
    return always || never ? Logic.truth(always) : new Expr.Binary(op, left, right);
  }

  private static boolean holds(BinaryOp op, int sign) {
    return switch (op) {
      case EQ -> sign == 0;
      case NE -> sign != 0;
      case LT -> sign < 0;
      case LE -> sign <= 0;
      case GT -> sign > 0;
      case GE -> sign >= 0;
      default -> throw new IllegalArgumentException("no comparison: " + op);
    };
  }

  /** Returns that a value, which is used twice, lies between two bounds. */
  Expr between(long low, Expr value, long high) {
    return low == high
        ? compare(BinaryOp.EQ, value, new Expr.Int(low))
        : Logic.and(
            compare(BinaryOp.GE, value, new Expr.Int(low)),
            compare(BinaryOp.LE, value, new Expr.Int(high)));
  }

  Expr unary(UnaryOp op, Expr operand) {
    return folded(new Expr.Unary(op, operand));
  }

  Expr binary(BinaryOp op, Expr left, Expr right, Source source) {
    return folded(sized(new Expr.Binary(op, left, right), source));
  }

  /** A wide integer counts as a part for each word of its bounds. */
  private Expr sized(Expr number, Source source) {
    int bits = intervals.of(number).signedBits();
    Limits.require(bits, Limits.INTEGER_BITS, "an integer's size in bits", source);
    expansion.add(bits / Long.SIZE);
    return number;
  }

  /** Returns a sum, as a tree of logarithmic depth. */
  Expr sum(List<Expr> terms, Source source) {
    int half = terms.size() / 2;
    if (half == 0) {
      return terms.get(0);
    }
    Expr left = sum(terms.subList(0, half), source);
    Expr right = sum(terms.subList(half, terms.size()), source);
    return right instanceof Expr.Unary negated && negated.op() == UnaryOp.NEGATE
        ? binary(BinaryOp.SUBTRACT, left, negated.operand(), source)
        : binary(BinaryOp.ADD, left, right, source);
  }

  /** Returns the quotient rounded towards zero, or the remainder. A divisor of 0 counts as 1. */
  Expr divide(boolean remainder, Expr dividend, Expr divisor, Source source) {
    Expr safe = Logic.choose(compare(BinaryOp.EQ, divisor, ZERO), ONE, divisor);
    Expr result =
        Formulas.truncated(new Expr.Division(remainder, dividend, safe, source), intervals);
    return Logic.isConstant(dividend) && Logic.isConstant(safe)
        ? evaluated(result)
        : sized(result, source);
  }

  private static Expr folded(Expr expr) {
    return Exprs.operands(expr).stream().allMatch(Logic::isConstant) ? evaluated(expr) : expr;
  }

  private static Expr evaluated(Expr constant) {
    BigInteger value = Arithmetic.over(variable -> 0).value(constant);
    return value.bitLength() < Long.SIZE - 1 ? new Expr.Int(value.longValue()) : constant;
  }
}
