package org.fdistudio.formats.wmod;

import java.util.List;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;

/** Adds the guards that keep a variable in range, as an author would have written them. */
final class Bounds {
  private Bounds() {}

  /**
   * Adds {@code value >= bound} or {@code value <= bound} to conjuncts, unless one says as much.
   */
  static void require(List<Expr> conjuncts, Expr value, BinaryOp op, long bound) {
    if (value instanceof Expr.Binary sum
        && (sum.op() == BinaryOp.ADD || sum.op() == BinaryOp.SUBTRACT)
        && sum.right() instanceof Expr.Int step
        && Math.abs(step.value()) <= Integer.MAX_VALUE) {
      require(
          conjuncts,
          sum.left(),
          op,
          sum.op() == BinaryOp.ADD ? bound - step.value() : bound + step.value());
    } else if (conjuncts.stream().noneMatch(known -> implies(known, value, op, bound))) {
      conjuncts.add(FoldedExprs.binary(op, value, new Expr.Int(bound)));
    }
  }

  private static boolean implies(Expr known, Expr value, BinaryOp op, long bound) {
    if (!(known instanceof Expr.Binary e
        && e.left().equals(value)
        && e.right() instanceof Expr.Int limit)) {
      return false;
    }
    long slack = op == BinaryOp.GE ? limit.value() - bound : bound - limit.value();
    BinaryOp strict = op == BinaryOp.GE ? BinaryOp.GT : BinaryOp.LT;
    return e.op() == strict ? slack >= -1 : (slack >= 0 && (e.op() == op || e.op() == BinaryOp.EQ));
  }
}
