package org.fdistudio.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Bounds the values of expressions by interval arithmetic. */
public final class Intervals {
  /** The integers between two bounds, both included. */
  public record Interval(BigInteger min, BigInteger max) {
    static Interval of(long min, long max) {
      return new Interval(BigInteger.valueOf(min), BigInteger.valueOf(max));
    }

    static Interval around(List<BigInteger> values) {
      return new Interval(Collections.min(values), Collections.max(values));
    }

    /** Returns the bits of the widest value in two's complement, with the sign. */
    public int signedBits() {
      return Math.max(min.bitLength(), max.bitLength()) + 1;
    }

    /** Tells whether a value lies inside. */
    public boolean contains(BigInteger value) {
      return min.compareTo(value) <= 0 && value.compareTo(max) <= 0;
    }
  }

  private static final Interval TRUTH = Interval.of(0, 1);

  private final Function<Expr, Type> leaves;
  private final IdentityHashMap<Expr, Interval> known = new IdentityHashMap<>();

  /** Takes the type of each {@link Expr.Var} and {@link Expr.Reading}. */
  public Intervals(Function<Expr, Type> leaves) {
    this.leaves = leaves;
  }

  /** Bounds expressions over a plant's variables. */
  public static Intervals over(List<Variable> variables) {
    return new Intervals(leaf -> variables.get(((Expr.Var) leaf).index()).type());
  }

  /** Returns an interval that holds every value of an expression. */
  public Interval of(Expr expr) {
    if (expr instanceof Expr.Int || expr instanceof Expr.Var || expr instanceof Expr.Next) {
      // Leaves are most of an expression, and cost less to bound than to remember.
      return new Bounds().visit(expr);
    }
    Interval interval = known.get(expr);
    if (interval == null) {
      interval = new Bounds().visit(expr);
      known.put(expr, interval);
    }
    return interval;
  }

  private final class Bounds implements ExprVisitor<Interval> {
    @Override
    public Interval constant(Expr e, long value) {
      return e instanceof Expr.Truth ? TRUTH : Interval.of(value, value);
    }

    @Override
    public Interval variable(Expr e) {
      Type type = leaves.apply(e instanceof Expr.Next next ? new Expr.Var(next.variable()) : e);
      return Interval.of(type.min(), type.max());
    }

    @Override
    public Interval proposition(Expr e) {
      return TRUTH;
    }

    @Override
    public Interval reference(Definition definition) {
      return of(definition.body());
    }

    @Override
    public Interval unary(Expr.Unary e) {
      return apply(e.op(), of(e.operand()));
    }

    @Override
    public Interval binary(Expr.Binary e) {
      return apply(e.op(), of(e.left()), of(e.right()));
    }

    @Override
    public Interval division(Expr.Division e) {
      return e.remainder() ? remainder(of(e.right())) : quotient(of(e.left()), of(e.right()));
    }

    @Override
    public Interval checked(Expr.Checked e) {
      return of(e.value());
    }

    @Override
    public Interval choice(Expr.If e) {
      Interval a = of(e.then());
      Interval b = of(e.otherwise());
      return new Interval(a.min.min(b.min), a.max.max(b.max));
    }

    @Override
    public Interval shift(Expr.Shift e) {
      return TRUTH;
    }

    @Override
    public Interval span(Expr.Span e) {
      return TRUTH;
    }
  }

  private static Interval apply(Expr.UnaryOp op, Interval a) {
    return switch (op) {
      case NEGATE -> new Interval(a.max.negate(), a.min.negate());
      case ABS ->
          new Interval(
              a.contains(BigInteger.ZERO) ? BigInteger.ZERO : a.min.abs().min(a.max.abs()),
              a.min.abs().max(a.max.abs()));
      case NOT, RISES, OBSERVED, KNOWS -> TRUTH;
    };
  }

  private static Interval apply(Expr.BinaryOp op, Interval a, Interval b) {
    return switch (op) {
      case ADD -> new Interval(a.min.add(b.min), a.max.add(b.max));
      case SUBTRACT -> new Interval(a.min.subtract(b.max), a.max.subtract(b.min));
      case MULTIPLY ->
          Interval.around(
              List.of(
                  a.min.multiply(b.min),
                  a.min.multiply(b.max),
                  a.max.multiply(b.min),
                  a.max.multiply(b.max)));
      case MIN -> new Interval(a.min.min(b.min), a.max.min(b.max));
      case MAX -> new Interval(a.min.max(b.min), a.max.max(b.max));
      case IMPLIES, OR, AND, SINCE, UNTIL, EQ, NE, LT, LE, GT, GE -> TRUTH;
    };
  }

  private static Interval quotient(Interval a, Interval b) {
    List<BigInteger> corners = new ArrayList<>();
    for (BigInteger divisor : List.of(b.min, b.max, BigInteger.ONE, BigInteger.ONE.negate())) {
      if (divisor.signum() != 0 && b.contains(divisor)) {
        corners.add(Arithmetic.divide(false, a.min, divisor));
        corners.add(Arithmetic.divide(false, a.max, divisor));
      }
    }
    return corners.isEmpty() ? Interval.of(0, 0) : Interval.around(corners);
  }

  private static Interval remainder(Interval divisor) {
    return new Interval(
        divisor.min.add(BigInteger.ONE).min(BigInteger.ZERO),
        divisor.max.subtract(BigInteger.ONE).max(BigInteger.ZERO));
  }
}
