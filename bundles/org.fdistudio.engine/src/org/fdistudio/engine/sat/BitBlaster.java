package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.not;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;

/** Turns the formulas of a transition system into gates. It leaves their errors to others. */
final class BitBlaster {
  private final Aig aig;
  private final Numbers numbers;
  private final IntFunction<int[]> current;
  private final IntFunction<int[]> next;
  private final Map<Definition, int[]> known = new HashMap<>();

  /** Takes the numbers that {@link Expr.Var} and {@link Expr.Next} stand for. */
  BitBlaster(Aig aig, IntFunction<int[]> current, IntFunction<int[]> next) {
    this.aig = aig;
    this.numbers = new Numbers(aig);
    this.current = current;
    this.next = next;
  }

  int truth(Expr expr) {
    return number(expr)[0];
  }

  int all(List<Expr> conditions) {
    return aig.all(conditions.stream().mapToInt(this::truth).toArray());
  }

  int[] number(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      int[] number = known.get(e.definition());
      if (number == null) {
        number = number(e.definition().body());
        known.put(e.definition(), number);
      }
      return number;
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
    } else if (expr instanceof Expr.InState e) {
      return Numbers.truth(numbers.equal(current.apply(e.variable()), Numbers.of(e.state())));
    } else if (expr instanceof Expr.Next e) {
      return next.apply(e.variable());
    }
    return current.apply(((Expr.Var) expr).index());
  }

  private int[] unary(Expr.UnaryOp op, int[] a) {
    return switch (op) {
      case NOT -> Numbers.truth(not(a[0]));
      case ABS -> numbers.abs(a);
      case NEGATE -> numbers.negate(a);
      case RISES, OBSERVED, KNOWS -> throw new IllegalArgumentException("not arithmetic: " + op);
    };
  }
}
