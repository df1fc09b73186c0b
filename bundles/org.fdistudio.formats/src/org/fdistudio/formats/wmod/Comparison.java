package org.fdistudio.formats.wmod;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Source;

/**
 * A comparison that is solved for one next value: {@code factor * next op bound}.
 *
 * @param factor positive
 * @param bound reads no next value
 */
record Comparison(long factor, BinaryOp op, Expr bound) {
  private static final List<BinaryOp> OPS =
      List.of(BinaryOp.LT, BinaryOp.LE, BinaryOp.EQ, BinaryOp.NE, BinaryOp.GE, BinaryOp.GT);
  private static final List<BinaryOp> MIRRORED =
      List.of(BinaryOp.GT, BinaryOp.GE, BinaryOp.EQ, BinaryOp.NE, BinaryOp.LE, BinaryOp.LT);
  private static final Expr ZERO = new Expr.Int(0);

  /** The sum {@code factor * next + rest}. */
  private record Linear(long factor, Expr rest) {
    Linear with(BinaryOp op, Linear other) {
      return new Linear(
          op == BinaryOp.ADD ? factor + other.factor : factor - other.factor,
          sum(op, rest, other.rest));
    }

    Optional<Linear> times(long constant) {
      if (Math.abs((double) factor * constant) > Integer.MAX_VALUE) {
        return Optional.empty();
      }
      Expr product = FoldedExprs.binary(BinaryOp.MULTIPLY, new Expr.Int(constant), rest);
      return Optional.of(new Linear(factor * constant, product));
    }
  }

  static boolean isOne(Expr expr) {
    return expr instanceof Expr.Binary binary && OPS.contains(binary.op());
  }

  /** Solves a comparison, if it is linear in a next value and reads no other. */
  static Optional<Comparison> solved(Expr.Binary comparison, Expr next) {
    return linear(comparison.left(), next)
        .flatMap(a -> linear(comparison.right(), next).map(b -> solved(a, comparison.op(), b)))
        .filter(solved -> solved.factor > 0);
  }

  private static Comparison solved(Linear left, BinaryOp op, Linear right) {
    return left.factor < right.factor
        ? solved(right, MIRRORED.get(OPS.indexOf(op)), left)
        : new Comparison(
            left.factor - right.factor, op, sum(BinaryOp.SUBTRACT, right.rest, left.rest));
  }

  private static Optional<Linear> linear(Expr expr, Expr next) {
    if (expr.equals(next)) {
      return Optional.of(new Linear(1, ZERO));
    } else if (!Exprs.contains(expr, Expr.Next.class::isInstance)) {
      return Optional.of(new Linear(0, expr));
    } else if (expr instanceof Expr.Unary e && e.op() == Expr.UnaryOp.NEGATE) {
      return linear(e.operand(), next).map(a -> new Linear(0, ZERO).with(BinaryOp.SUBTRACT, a));
    }
    return expr instanceof Expr.Binary e ? linearOperation(e, next) : Optional.empty();
  }

  private static Optional<Linear> linearOperation(Expr.Binary e, Expr next) {
    if (e.op() == BinaryOp.ADD || e.op() == BinaryOp.SUBTRACT) {
      return linear(e.left(), next)
          .flatMap(a -> linear(e.right(), next).map(b -> a.with(e.op(), b)));
    } else if (e.op() == BinaryOp.MULTIPLY && e.left() instanceof Expr.Int constant) {
      return linear(e.right(), next).flatMap(a -> a.times(constant.value()));
    } else if (e.op() == BinaryOp.MULTIPLY && e.right() instanceof Expr.Int constant) {
      return linear(e.left(), next).flatMap(a -> a.times(constant.value()));
    }
    return Optional.empty();
  }

  private static Expr sum(BinaryOp op, Expr left, Expr right) {
    return right.equals(ZERO) ? left : FoldedExprs.binary(op, left, right);
  }

  /** Returns the greatest value whose multiple is at most the bound plus a constant. */
  Expr floor(long offset, Source source) {
    Expr sum = plus(bound, offset);
    return factor == 1
        ? sum
        : FoldedExprs.fold(new Expr.Division(false, sum, new Expr.Int(factor), source));
  }

  /** Returns the least value whose multiple is at least the bound plus a constant. */
  Expr ceiling(long offset, Source source) {
    return floor(offset + factor - 1, source);
  }

  private static Expr plus(Expr expr, long constant) {
    return sum(
        constant < 0 ? BinaryOp.SUBTRACT : BinaryOp.ADD, expr, new Expr.Int(Math.abs(constant)));
  }
}
