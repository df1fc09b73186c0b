package org.fdistudio.engine.bdd;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fdistudio.model.Expr;
import org.fdistudio.model.system.Failures;

/**
 * Turns expressions with no temporal operator into {@link Numbers}. A boolean is 0 or 1. Where an
 * expression has an error its value means nothing; {@link Failures} says where that is.
 */
public final class Encoder {
  private final Logic logic;
  private final Numbers numbers;
  private final IntConsumer holder;
  private final IntFunction<int[]> variables;
  private final Map<Object, int[]> known = new HashMap<>();

  /** Takes a table that collects no garbage, and the number that each variable is now and next. */
  public Encoder(Logic logic, IntFunction<int[]> current, IntFunction<int[]> next) {
    this(v -> v < 0 ? next.apply(~v) : current.apply(v), logic, function -> {});
  }

  /**
   * Takes roots for what it remembers, and the number that each variable is, under its complement
   * for the next value.
   */
  public Encoder(Bdd bdd, Roots roots, IntFunction<int[]> variables) {
    this(variables, bdd, roots::hold);
  }

  private Encoder(IntFunction<int[]> variables, Logic logic, IntConsumer holder) {
    this.logic = logic;
    this.numbers = new Numbers(logic);
    this.holder = holder;
    this.variables = variables;
  }

  /** Returns where a condition holds. */
  public int truth(Expr expr) {
    return number(expr)[0];
  }

  /** Returns where each of some conditions holds. */
  public int all(List<Expr> conditions) {
    return Arrays.stream(conditions.stream().mapToInt(this::truth).toArray())
        .reduce(Bdd.TRUE, logic::and);
  }

  /** Returns the value of an expression. */
  public int[] number(Expr expr) {
    int mark = logic.mark();
    int[] number = compute(expr);
    logic.release(mark, number);
    return number;
  }

  private int[] compute(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      return remembered(e.definition(), () -> number(e.definition().body()));
    } else if (expr instanceof Expr.Unary e) {
      return unary(e.op(), number(e.operand()));
    } else if (expr instanceof Expr.Binary e) {
      return numbers.apply(e.op(), number(e.left()), number(e.right()));
    } else if (expr instanceof Expr.Division e) {
      return numbers.divide(e.remainder(), number(e.left()), number(e.right()));
    } else if (expr instanceof Expr.If e) {
      return numbers.choose(truth(e.condition()), number(e.then()), number(e.otherwise()));
    } else if (expr instanceof Expr.Checked e) {
      return number(e.value());
    }
    return leaf(expr);
  }

  private int[] leaf(Expr expr) {
    if (expr instanceof Expr.Truth e) {
      return Numbers.of(e.value() ? 1 : 0);
    } else if (expr instanceof Expr.Int e) {
      return Numbers.of(e.value());
    } else if (expr instanceof Expr.Literal e) {
      return Numbers.of(e.value());
    } else if (expr instanceof Expr.Next e) {
      return variable(~e.variable());
    } else if (expr instanceof Expr.InState e) {
      return Numbers.truth(numbers.equal(variable(e.variable()), Numbers.of(e.state())));
    }
    return variable(((Expr.Var) expr).index());
  }

  private int[] variable(int index) {
    return remembered(index, () -> variables.apply(index));
  }

  private int[] remembered(Object key, Supplier<int[]> compute) {
    int[] number = known.get(key);
    if (number == null) {
      number = compute.get();
      Arrays.stream(number).forEach(holder);
      known.put(key, number);
    }
    return number;
  }

  private int[] unary(Expr.UnaryOp op, int[] a) {
    return switch (op) {
      case NOT -> Numbers.truth(Bdd.not(a[0]));
      case ABS -> numbers.abs(a);
      case NEGATE -> numbers.negate(a);
      case RISES, OBSERVED, KNOWS -> throw new IllegalArgumentException("not arithmetic: " + op);
    };
  }
}
