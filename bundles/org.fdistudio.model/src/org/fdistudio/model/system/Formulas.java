package org.fdistudio.model.system;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Expr.UnaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/** Builds formulas, and leaves out the constants that change nothing. */
public final class Formulas {
  private Formulas() {}

  /** Returns the conjunction, which is evaluated from left to right. */
  public static Expr all(List<Expr> parts) {
    return Exprs.all(upToDecisive(parts, Expr.TRUE, Expr.FALSE));
  }

  /** Returns the disjunction, which is evaluated from left to right. */
  public static Expr any(List<Expr> parts) {
    return Exprs.any(upToDecisive(parts, Expr.FALSE, Expr.TRUE));
  }

  private static List<Expr> upToDecisive(List<Expr> parts, Expr neutral, Expr decisive) {
    List<Expr> kept = new ArrayList<>();
    for (Expr part : parts) {
      if (!part.equals(neutral)) {
        kept.add(part);
      }
      if (part.equals(decisive)) {
        break;
      }
    }
    return kept;
  }

  /** Returns {@code not p}. */
  public static Expr not(Expr p) {
    return p instanceof Expr.Truth truth ? new Expr.Truth(!truth.value()) : Exprs.not(p);
  }

  /** Returns {@code a == b}. */
  public static Expr equal(Expr a, Expr b) {
    return new Expr.Binary(BinaryOp.EQ, a, b);
  }

  /** Returns {@code a < b}. */
  public static Expr less(Expr a, Expr b) {
    return new Expr.Binary(BinaryOp.LT, a, b);
  }

  /** Returns {@code min <= value and value <= max}. */
  public static Expr between(Expr min, Expr value, Expr max) {
    return Exprs.and(
        new Expr.Binary(BinaryOp.GE, value, min), new Expr.Binary(BinaryOp.LE, value, max));
  }

  /** Returns that a variable of a type has one of some values, which are ascending. */
  public static Expr among(Expr variable, Type type, List<Integer> values) {
    List<Expr> stretches = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < values.size(); i++) {
      if (i + 1 == values.size() || values.get(i + 1) != values.get(i) + 1) {
        stretches.add(within(variable, type, values.get(first), values.get(i)));
        first = i + 1;
      }
    }
    return any(stretches);
  }

  /** Returns that a variable of a type lies between two of the type's values. */
  public static Expr within(Expr variable, Type type, int min, int max) {
    if (min == type.min() && max == type.max()) {
      return Expr.TRUE;
    } else if (min < max && type instanceof Type.Range) {
      return between(new Expr.Int(min), variable, new Expr.Int(max));
    }
    // Only integers have an order.
    List<Expr> values = new ArrayList<>();
    for (long value = min; value <= max; value++) {
      values.add(equal(variable, Exprs.constant(type, (int) value)));
    }
    return any(values);
  }

  /** Returns an expression that may be used many times, and is still walked only once. */
  public static Expr shared(Expr expr) {
    return expr instanceof Expr.Ref || Exprs.operands(expr).isEmpty()
        ? expr
        : new Expr.Ref(new Definition(Definition.Kind.PARAMETER, Name.ROOT, expr, Source.NONE));
  }

  /** Returns the quotient rounded towards zero, or the remainder with the dividend's sign. */
  public static Expr truncated(Expr.Division division, Intervals intervals) {
    if (intervals.of(division.left()).min().signum() >= 0
        && intervals.of(division.right()).min().signum() >= 0) {
      return division;
    }
    Expr a = shared(division.left());
    Expr b = shared(division.right());
    Expr size =
        shared(
            Exprs.withOperands(
                division, List.of(new Expr.Unary(UnaryOp.ABS, a), new Expr.Unary(UnaryOp.ABS, b))));
    Expr negative =
        division.remainder()
            ? isNegative(a)
            : new Expr.Binary(BinaryOp.NE, isNegative(a), isNegative(b));
    return new Expr.If(negative, new Expr.Unary(UnaryOp.NEGATE, size), size);
  }

  private static Expr isNegative(Expr value) {
    return less(value, new Expr.Int(0));
  }

  /** Returns the operands of a conjunction, however it is grouped, short of any names. */
  public static List<Expr> conjuncts(Expr expr) {
    List<Expr> found = new ArrayList<>();
    List<Expr> pending = new ArrayList<>(List.of(expr));
    while (!pending.isEmpty()) {
      Expr next = pending.remove(pending.size() - 1);
      if (next instanceof Expr.Binary both && both.op() == BinaryOp.AND) {
        pending.add(both.right());
        pending.add(both.left());
      } else if (!next.equals(Expr.TRUE)) {
        found.add(next);
      }
    }
    return found;
  }

  /** Tells whether this very operator is {@code knows}. */
  public static boolean isKnows(Expr expr) {
    return expr instanceof Expr.Unary unary && unary.op() == UnaryOp.KNOWS;
  }
}
