package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;

/** Turns expressions with no temporal operator into diagrams, as {@link Arithmetic} reads them. */
final class Encoder {
  /** A value, and where evaluating it has an error. A boolean is 0 or 1. */
  static final class Term {
    final int[] number;
    final int fails;

    Term(int[] number, int fails) {
      this.number = number;
      this.fails = fails;
    }

    int truth() {
      return number[0];
    }
  }

  private final Bdd bdd;
  private final Numbers numbers;
  private final Roots roots;
  private final IntFunction<int[]> variables;
  private final Map<Object, Term> known = new HashMap<>();

  /**
   * Takes the number that each variable is, under its complement for the next value, and roots for
   * what it remembers.
   */
  Encoder(Bdd bdd, Roots roots, IntFunction<int[]> variables) {
    this.bdd = bdd;
    this.numbers = new Numbers(bdd);
    this.roots = roots;
    this.variables = variables;
  }

  int truth(Expr expr) {
    return term(expr).truth();
  }

  Term term(Expr expr) {
    int mark = bdd.mark();
    Term term = compute(expr);
    bdd.release(mark, term.number);
    bdd.keep(bdd.mark(), term.fails);
    return term;
  }

  private Term compute(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      return remembered(e.definition(), () -> term(e.definition().body()));
    } else if (expr instanceof Expr.Unary e) {
      return unary(e.op(), term(e.operand()));
    } else if (expr instanceof Expr.Binary e) {
      return binary(e.op(), term(e.left()), term(e.right()));
    } else if (expr instanceof Expr.Division e) {
      Term a = term(e.left());
      Term b = term(e.right());
      int fails = bdd.or(bdd.or(a.fails, b.fails), numbers.equal(b.number, Numbers.of(0)));
      return new Term(numbers.divide(e.remainder(), a.number, b.number), fails);
    } else if (expr instanceof Expr.Checked e) {
      Term condition = term(e.condition());
      Term value = term(e.value());
      return new Term(
          value.number, bdd.or(bdd.or(condition.fails, not(condition.truth())), value.fails));
    } else if (expr instanceof Expr.If e) {
      Term condition = term(e.condition());
      Term a = term(e.then());
      Term b = term(e.otherwise());
      int fails = bdd.or(condition.fails, bdd.choose(condition.truth(), a.fails, b.fails));
      return new Term(numbers.choose(condition.truth(), a.number, b.number), fails);
    }
    return new Term(leaf(expr), FALSE);
  }

  private int[] leaf(Expr expr) {
    if (expr instanceof Expr.Truth e) {
      return Numbers.truth(Bdd.of(e.value()));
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
    return remembered(index, () -> new Term(variables.apply(index), FALSE)).number;
  }

  private Term remembered(Object key, Supplier<Term> compute) {
    Term term = known.get(key);
    if (term == null) {
      term = compute.get();
      Arrays.stream(term.number).forEach(roots::hold);
      roots.hold(term.fails);
      known.put(key, term);
    }
    return term;
  }

  private Term unary(Expr.UnaryOp op, Term a) {
    int[] number =
        switch (op) {
          case NEGATE -> numbers.negate(a.number);
          case ABS -> numbers.abs(a.number);
          case NOT -> Numbers.truth(not(a.truth()));
          default -> throw new IllegalArgumentException("not arithmetic: " + op);
        };
    return new Term(number, a.fails);
  }

  private Term binary(Expr.BinaryOp op, Term a, Term b) {
    int readsRight =
        switch (op) {
          case AND, IMPLIES -> a.truth();
          case OR -> not(a.truth());
          default -> TRUE;
        };
    return new Term(
        numbers.apply(op, a.number, b.number), bdd.or(a.fails, bdd.and(readsRight, b.fails)));
  }
}
