package org.fdistudio.lang.translation;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Limits;

/** Refuses an expression that nests too deeply, or whose integers may grow too large. */
final class Extents {

  /**
   * How far an expression reaches.
   *
   * @param bits the logarithm of a bound on its magnitude
   */
  private record Extent(int operators, int definitions, long bits) {}

  private final Map<Definition, Extent> known = new HashMap<>();

  void require(Expr expr, EObject place) {
    measure(expr, 0, place);
  }

  static void require(long amount, long limit, String what, EObject place) {
    if (amount > limit) {
      Limits.require(amount, limit, what, Nodes.source(place));
    }
  }

  static void requireDepth(int operators, int definitions, EObject place) {
    require(operators, Limits.NESTING, "the nesting of operators", place);
    require(definitions, Limits.NESTING, "the nesting of definitions", place);
  }

  private Extent measure(Expr expr, int above, EObject place) {
    requireDepth(above, 0, place);
    Extent extent;
    if (expr instanceof Expr.Ref ref) {
      Extent body = known.get(ref.definition());
      if (body == null) {
        body = measure(ref.definition().body(), above, place);
        known.put(ref.definition(), body);
      }
      extent = new Extent(body.operators, body.definitions + 1, body.bits);
    } else {
      extent = operator(expr, above, place);
    }
    requireDepth(extent.operators, extent.definitions, place);
    require(
        extent.bits, Limits.INTEGER_BITS, "the number of bits that this integer may need", place);
    return extent;
  }

  private Extent operator(Expr expr, int above, EObject place) {
    List<Expr> operands = Exprs.operands(expr);
    if (operands.isEmpty()) {
      long bits =
          expr instanceof Expr.Int number
              ? BigInteger.valueOf(number.value() - 1).bitLength()
              : Integer.SIZE;
      return new Extent(0, 0, bits);
    }
    int operators = 0;
    int definitions = 0;
    long widest = 0;
    long total = 0;
    for (Expr operand : operands) {
      Extent part = measure(operand, above + 1, place);
      operators = Math.max(operators, part.operators);
      definitions = Math.max(definitions, part.definitions);
      widest = Math.max(widest, part.bits);
      total += part.bits;
    }
    boolean product = expr instanceof Expr.Binary binary && binary.op() == Expr.BinaryOp.MULTIPLY;
    return new Extent(operators + 1, definitions, product ? total : widest + 1);
  }
}
