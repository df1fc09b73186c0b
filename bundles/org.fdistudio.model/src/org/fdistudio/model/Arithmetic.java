package org.fdistudio.model;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** The plain meaning of the operators that look at one state, on integers that never overflow. */
public final class Arithmetic {
  private final Function<Expr, BigInteger> leaves;
  private final Map<Definition, BigInteger> definitions = new HashMap<>();

  /** Takes the value of whatever is not arithmetic: variables, readings and temporal operators. */
  public Arithmetic(Function<Expr, BigInteger> leaves) {
    this.leaves = leaves;
  }

  /** Evaluates over the values of variables. */
  public static Arithmetic over(IntUnaryOperator variables) {
    return new Arithmetic(
        leaf ->
            leaf instanceof Expr.InState in
                ? truth(variables.applyAsInt(in.variable()) == in.state())
                : BigInteger.valueOf(variables.applyAsInt(((Expr.Var) leaf).index())));
  }

  /** Evaluates over the values of variables before a step and after it. */
  public static Arithmetic over(IntUnaryOperator before, IntUnaryOperator after) {
    Function<Expr, BigInteger> state = over(before).leaves;
    return new Arithmetic(
        leaf ->
            leaf instanceof Expr.Next next
                ? BigInteger.valueOf(after.applyAsInt(next.variable()))
                : state.apply(leaf));
  }

  /** Returns 1 for true and 0 for false. */
  public static BigInteger truth(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }

  /** Returns the quotient rounded down, or the remainder with the divisor's sign. */
  public static BigInteger divide(boolean remainder, BigInteger a, BigInteger b) {
    BigInteger[] parts = a.divideAndRemainder(b);
    if (parts[1].signum() * b.signum() >= 0) {
      return parts[remainder ? 1 : 0];
    }
    return remainder ? parts[1].add(b) : parts[0].subtract(BigInteger.ONE);
  }

  /** Returns the error that a division by zero is. */
  public static InputException byZero(Expr.Division division) {
    return new InputException("division-by-zero", division.source(), "this divides by zero");
  }

  /** Evaluates a boolean expression. */
  public boolean holds(Expr expr) {
    return value(expr).signum() != 0;
  }

  /** Evaluates an expression; a division by zero or a failed check is an {@link InputException}. */
  public BigInteger value(Expr expr) {
    if (Exprs.isTemporal(expr)) {
      return leaves.apply(expr);
    } else if (expr instanceof Expr.Truth e) {
      return truth(e.value());
    } else if (expr instanceof Expr.Int e) {
      return BigInteger.valueOf(e.value());
    } else if (expr instanceof Expr.Literal e) {
      return BigInteger.valueOf(e.value());
    } else if (expr instanceof Expr.Ref e) {
      return definition(e.definition());
    } else if (expr instanceof Expr.Unary e) {
      return unary(e.op(), value(e.operand()));
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Division e) {
      BigInteger dividend = value(e.left());
      BigInteger divisor = value(e.right());
      if (divisor.signum() == 0) {
        throw byZero(e);
      }
      return divide(e.remainder(), dividend, divisor);
    } else if (expr instanceof Expr.Checked e) {
      return checked(e);
    } else if (expr instanceof Expr.If e) {
      return value(holds(e.condition()) ? e.then() : e.otherwise());
    }
    return leaves.apply(expr);
  }

  private BigInteger checked(Expr.Checked e) {
    if (holds(e.condition())) {
      return value(e.value());
    }
    String message = e.error().message();
    throw new InputException(
        e.error().code(),
        e.error().source(),
        message.contains(Expr.Checked.VALUE)
            ? message.replace(Expr.Checked.VALUE, value(e.value()).toString())
            : message);
  }

  private BigInteger definition(Definition definition) {
    BigInteger value = definitions.get(definition);
    if (value == null) {
      value = value(definition.body());
      definitions.put(definition, value);
    }
    return value;
  }

  private static BigInteger unary(Expr.UnaryOp op, BigInteger a) {
    return switch (op) {
      case NEGATE -> a.negate();
      case ABS -> a.abs();
      case NOT -> truth(a.signum() == 0);
      case RISES, OBSERVED, KNOWS -> throw new IllegalArgumentException("not arithmetic: " + op);
    };
  }

  private BigInteger binary(Expr.Binary e) {
    return switch (e.op()) {
      case AND -> truth(holds(e.left()) && holds(e.right()));
      case OR -> truth(holds(e.left()) || holds(e.right()));
      case IMPLIES -> truth(!holds(e.left()) || holds(e.right()));
      default -> strict(e.op(), value(e.left()), value(e.right()));
    };
  }

  private static BigInteger strict(Expr.BinaryOp op, BigInteger a, BigInteger b) {
    return switch (op) {
      case EQ -> truth(a.equals(b));
      case NE -> truth(!a.equals(b));
      case LT -> truth(a.compareTo(b) < 0);
      case LE -> truth(a.compareTo(b) <= 0);
      case GT -> truth(a.compareTo(b) > 0);
      case GE -> truth(a.compareTo(b) >= 0);
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      default -> throw new IllegalArgumentException("not arithmetic: " + op);
    };
  }
}
