package org.fdistudio.engine.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;

/** Finds the premises of a property: where one never holds, its conclusion is never put to test. */
final class Premises {
  private Premises() {}

  /** Returns each {@code a} of an {@code always (a => b)} that the formula demands, outer first. */
  static List<Expr> of(Expr formula) {
    List<Expr> found = new ArrayList<>();
    collect(formula, false, List.of(), found);
    return found;
  }

  private static void collect(Expr formula, boolean always, List<Expr> given, List<Expr> found) {
    Expr expr = Exprs.resolve(formula);
    if (expr instanceof Expr.Span span && span.op() == Expr.SpanOp.ALWAYS) {
      collect(span.operand(), true, List.of(), found);
    } else if (expr instanceof Expr.Binary both && both.op() == Expr.BinaryOp.AND) {
      collect(both.left(), always, given, found);
      collect(both.right(), always, given, found);
    } else if (always && expr instanceof Expr.Binary rule && rule.op() == Expr.BinaryOp.IMPLIES) {
      List<Expr> more = Stream.concat(given.stream(), Stream.of(rule.left())).toList();
      found.add(Exprs.all(more));
      collect(rule.right(), true, more, found);
    }
  }
}
