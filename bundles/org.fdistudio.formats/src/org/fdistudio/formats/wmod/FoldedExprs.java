package org.fdistudio.formats.wmod;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Builds expressions with their constants folded. */
final class FoldedExprs {
  /** A constant with more bits stays unfolded. */
  private static final int BITS = 62;

  private static final int LARGEST = 100_000;

  private FoldedExprs() {}

  /** Returns the variables whose next value an expression reads. */
  static SortedSet<Integer> primed(Expr expr) {
    SortedSet<Integer> found = new TreeSet<>();
    Exprs.visit(
        expr,
        part -> {
          if (part instanceof Expr.Next next) {
            found.add(next.variable());
          }
        });
    return found;
  }

  static OptionalLong valueOf(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return OptionalLong.of(literal.value());
    }
    return expr instanceof Expr.Int number ? OptionalLong.of(number.value()) : OptionalLong.empty();
  }

  static Expr binary(BinaryOp op, Expr left, Expr right) {
    return fold(new Expr.Binary(op, left, right));
  }

  static Expr not(Expr operand) {
    return fold(Exprs.not(operand));
  }

  /** Simplifies an operator whose operands are simplified. */
  static Expr fold(Expr expr) {
    List<Expr> operands = Exprs.operands(expr);
    if (expr instanceof Expr.If choice && choice.condition() instanceof Expr.Truth truth) {
      return truth.value() ? choice.then() : choice.otherwise();
    } else if (expr instanceof Expr.Binary e && (e.op() == BinaryOp.AND || e.op() == BinaryOp.OR)) {
      return foldConnective(e);
    } else if (expr instanceof Expr.Binary e
        && e.op() == BinaryOp.EQ
        && e.left().equals(e.right())) {
      return Expr.TRUE;
    } else if (expr instanceof Expr.Division e && e.right().equals(new Expr.Int(0))) {
      return expr;
    }
    return operands.isEmpty() || !operands.stream().allMatch(FoldedExprs::isConstant)
        ? expr
        : evaluated(expr);
  }

  private static Expr foldConnective(Expr.Binary e) {
    Expr decisive = e.op() == BinaryOp.OR ? Expr.TRUE : Expr.FALSE;
    if (e.left().equals(decisive) || e.right().equals(decisive)) {
      return decisive;
    } else if (e.left() instanceof Expr.Truth) {
      return e.right();
    }
    return e.right() instanceof Expr.Truth ? e.left() : e;
  }

  private static boolean isConstant(Expr expr) {
    return expr instanceof Expr.Truth || valueOf(expr).isPresent();
  }

  private static Expr evaluated(Expr expr) {
    BigInteger value = Arithmetic.over(variable -> 0).value(expr);
    if (isCondition(expr)) {
      return new Expr.Truth(value.signum() != 0);
    }
    return value.bitLength() <= BITS ? new Expr.Int(value.longValue()) : expr;
  }

  private static boolean isCondition(Expr expr) {
    if (expr instanceof Expr.Binary e) {
      return switch (e.op()) {
        case ADD, SUBTRACT, MULTIPLY, MIN, MAX -> false;
        default -> true;
      };
    }
    return expr instanceof Expr.Unary e && e.op() == Expr.UnaryOp.NOT;
  }

  /** Refuses an expression that is too large as a tree, however much its parts are shared. */
  static Expr bounded(Expr expr, Source source) {
    size(expr, source);
    return expr;
  }

  /** Returns the number of parts of some expressions, each of which is {@link #bounded}. */
  static long size(List<Expr> exprs, Source source) {
    return exprs.stream().mapToLong(expr -> size(expr, source)).sum();
  }

  private static int size(Expr expr, Source source) {
    int[] size = {0};
    Exprs.visit(
        expr, part -> Limits.require(++size[0], LARGEST, "the size of an expression", source));
    return size[0];
  }
}
