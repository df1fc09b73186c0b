package org.fdistudio.formats.wmod;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;

/** Adds the guards that keep a variable in range, as an author would have written them. */
final class Bounds {
  private final List<Expr> guard;

  /** The guard's comparisons with a constant, by their left side. */
  private final Map<Expr, List<Expr.Binary>> known = new HashMap<>();

  /** Takes the conjuncts that are added to. */
  Bounds(List<Expr> guard) {
    this.guard = guard;
    guard.forEach(this::note);
  }

  private void note(Expr conjunct) {
    if (conjunct instanceof Expr.Binary e && e.right() instanceof Expr.Int) {
      known.computeIfAbsent(e.left(), unused -> new ArrayList<>()).add(e);
    }
  }

  /** Adds {@code value >= bound} or {@code value <= bound}, unless a conjunct says as much. */
  void require(Expr value, BinaryOp op, long bound) {
    if (value instanceof Expr.Binary sum
        && (sum.op() == BinaryOp.ADD || sum.op() == BinaryOp.SUBTRACT)
        && sum.right() instanceof Expr.Int step
        && Math.abs(step.value()) <= Integer.MAX_VALUE) {
      require(
          sum.left(), op, sum.op() == BinaryOp.ADD ? bound - step.value() : bound + step.value());
    } else if (known.getOrDefault(value, List.of()).stream()
        .noneMatch(e -> implies(e, op, bound))) {
      Expr conjunct = FoldedExprs.binary(op, value, new Expr.Int(bound));
      guard.add(conjunct);
      note(conjunct);
    }
  }

  private static boolean implies(Expr.Binary e, BinaryOp op, long bound) {
    long limit = ((Expr.Int) e.right()).value();
    long slack = op == BinaryOp.GE ? limit - bound : bound - limit;
    BinaryOp strict = op == BinaryOp.GE ? BinaryOp.GT : BinaryOp.LT;
    return e.op() == strict ? slack >= -1 : (slack >= 0 && (e.op() == op || e.op() == BinaryOp.EQ));
  }
}
