package org.fdistudio.formats.smv.values;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.system.Formulas;

/** Joins expressions that cannot fail, so that a constant on either side may decide. */
public final class Logic {
  /** An expression with no more parts than this is repeated, and not shared. */
  private static final int SMALL = 7;

  /** A choice among more branches than this is halved, so that it does not grow deep. */
  private static final int LONGEST_CHAIN = 32;

  private Logic() {}

  /** Returns a constant. */
  public static Expr truth(boolean value) {
    return value ? Expr.TRUE : Expr.FALSE;
  }

  /** Tells whether an expression is a certain constant. */
  public static boolean is(Expr expr, boolean value) {
    return expr instanceof Expr.Truth truth && truth.value() == value;
  }

  /** Tells whether an expression is a constant of any type. */
  public static boolean isConstant(Expr expr) {
    return expr instanceof Expr.Truth || expr instanceof Expr.Int || expr instanceof Expr.Literal;
  }

  /** Returns the negation. */
  public static Expr not(Expr p) {
    if (p instanceof Expr.Truth truth) {
      return truth(!truth.value());
    }
    return p instanceof Expr.Unary e && e.op() == Expr.UnaryOp.NOT ? e.operand() : Exprs.not(p);
  }

  /** Returns the conjunction of two. */
  public static Expr and(Expr p, Expr q) {
    return all(List.of(p, q));
  }

  /** Returns the disjunction of two. */
  public static Expr or(Expr p, Expr q) {
    return any(List.of(p, q));
  }

  /** Returns the implication. */
  public static Expr implies(Expr p, Expr q) {
    return p instanceof Expr.Truth || q instanceof Expr.Truth ? or(not(p), q) : Exprs.implies(p, q);
  }

  /** Returns the conjunction. */
  public static Expr all(List<Expr> parts) {
    return parts.stream().anyMatch(part -> is(part, false)) ? Expr.FALSE : Exprs.all(open(parts));
  }

  /** Returns the disjunction. */
  public static Expr any(List<Expr> parts) {
    return parts.stream().anyMatch(part -> is(part, true)) ? Expr.TRUE : Exprs.any(open(parts));
  }

  /** Returns that an odd number of the parts hold. */
  static Expr odd(List<Expr> parts) {
    List<Expr> open = open(parts);
    Expr odd = open.isEmpty() ? Expr.FALSE : Exprs.balanced(BinaryOp.NE, open);
    return parts.stream().filter(part -> is(part, true)).count() % 2 == 0 ? odd : even(odd, open);
  }

  private static Expr even(Expr odd, List<Expr> open) {
    return open.size() > 1 && odd instanceof Expr.Binary e
        ? new Expr.Binary(BinaryOp.EQ, e.left(), e.right())
        : not(odd);
  }

  private static List<Expr> open(List<Expr> parts) {
    return parts.stream().filter(part -> !(part instanceof Expr.Truth)).toList();
  }

  /** Returns one of two expressions of the same type. */
  static Expr choose(Expr condition, Expr then, Expr otherwise) {
    if (condition instanceof Expr.Truth truth) {
      return truth.value() ? then : otherwise;
    } else if (isConstant(then) && then.equals(otherwise)) {
      return then;
    } else if (then instanceof Expr.Truth truth) {
      return truth.value() ? or(condition, otherwise) : and(not(condition), otherwise);
    } else if (otherwise instanceof Expr.Truth truth) {
      return truth.value() ? implies(condition, then) : and(condition, then);
    }
    return new Expr.If(condition, then, otherwise);
  }

  /** Returns the first branch whose condition holds, or else the last. Conditions may repeat. */
  static Expr first(List<Expr> conditions, List<Expr> branches) {
    int count = branches.size();
    if (count > LONGEST_CHAIN) {
      int half = count / 2;
      return choose(
          any(conditions.subList(0, half)),
          first(conditions.subList(0, half), branches.subList(0, half)),
          first(conditions.subList(half, count), branches.subList(half, count)));
    }
    Expr chosen = branches.get(count - 1);
    for (int i = count - 2; i >= 0; i--) {
      chosen = choose(conditions.get(i), branches.get(i), chosen);
    }
    return chosen;
  }

  /** Returns an expression that may be used many times, at no more cost than once. */
  public static Expr shared(Expr expr) {
    List<Expr> parts = new ArrayList<>(List.of(expr));
    for (int i = 0; i < parts.size(); i++) {
      if (!(parts.get(i) instanceof Expr.Ref)) {
        parts.addAll(Exprs.operands(parts.get(i)));
      }
      if (parts.size() > SMALL) {
        return Formulas.shared(expr);
      }
    }
    return expr;
  }
}
