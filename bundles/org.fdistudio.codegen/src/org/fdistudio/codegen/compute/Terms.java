package org.fdistudio.codegen.compute;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.compute.Computation.Slot;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Intervals.Interval;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/**
 * Turns expressions into terms for one routine. A definition, and a part that would make a line
 * long, is worked out into a slot beforehand. So branches that are not taken are evaluated too, and
 * must do no harm: interval arithmetic shows that nothing overflows, and no divisor is left zero.
 */
final class Terms {
  private static final int LONGEST = 64;

  private final Computation computation;
  private final Routine routine;
  private final Leaves leaves;
  private final Intervals intervals;
  private final Map<Definition, Term> definitions = new HashMap<>();

  /** The declaration that is being compiled. */
  private Source source = Source.NONE;

  Terms(Computation computation, Routine routine, Leaves leaves) {
    this.computation = computation;
    this.routine = routine;
    this.leaves = leaves;
    this.intervals = new Intervals(leaves::type);
  }

  Term of(Expr expr, Source place) {
    source = place;
    return of(expr);
  }

  private Term of(Expr expr) {
    Interval range = intervals.of(expr);
    Limits.require(
        range.min().abs().max(range.max().abs()).bitLength() + 1L,
        Long.SIZE,
        "in generated code, the number of bits of a value in this expression",
        source);
    if (range.min().equals(range.max())) {
      return fitted(range, Term.of(range.min().longValueExact()));
    }
    return fitted(
        range, expr instanceof Expr.Ref ref ? definition(ref.definition()) : compound(expr));
  }

  private Term fitted(Interval range, Term term) {
    if (range.min().abs().max(range.max().abs()).bitLength() >= Integer.SIZE) {
      computation.widen();
    }
    return term;
  }

  private Term compound(Expr expr) {
    if (expr instanceof Expr.Truth truth) {
      return Term.of(truth.value());
    } else if (expr instanceof Expr.InState in) {
      return compare(BinaryOp.EQ, new Expr.Var(in.variable()), new Expr.Int(in.state()));
    } else if (expr instanceof Expr.Unary unary) {
      return unary(unary.op(), operand(unary.operand()));
    } else if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Division division) {
      return divide(division);
    } else if (expr instanceof Expr.If choice) {
      return choose(choice);
    } else if (expr instanceof Expr.Checked checked) {
      return of(checked.value());
    }
    return Term.integer(leaves.slot(expr).text());
  }

  private Term definition(Definition definition) {
    Term term = definitions.get(definition);
    if (term == null) {
      Source outer = source;
      term = of(definition.body(), definition.source().line() > 0 ? definition.source() : outer);
      term = term.isPlain() ? term : stored(computation.slot("Def", definition.name()), term);
      definitions.put(definition, term);
      source = outer;
    }
    return term;
  }

  private Term operand(Expr expr) {
    Term term = of(expr);
    return term.text().length() > LONGEST ? stored(computation.unnamed(), term) : term;
  }

  private Term stored(Slot slot, Term term) {
    routine.store(slot, term);
    return Term.integer(slot.text());
  }

  private static Term unary(Expr.UnaryOp op, Term a) {
    if (op == Expr.UnaryOp.NOT) {
      return not(a);
    } else if (a.constant().isPresent()) {
      long value = a.constant().getAsLong();
      return Term.of(op == Expr.UnaryOp.ABS ? Math.abs(value) : -value);
    }
    return op == Expr.UnaryOp.ABS
        ? call(Helper.MAGNITUDE, a.asInteger())
        : Term.integer("(-" + a.asInteger() + ")");
  }

  private static Term not(Term a) {
    if (a.constant().isPresent()) {
      return Term.of(a.is(false));
    }
    return Term.condition(a.isCondition() ? "(!" + a.text() + ")" : "(" + a.text() + " == 0)");
  }

  private Term binary(Expr.Binary e) {
    return switch (e.op()) {
      case AND -> connect(false, operand(e.left()), e.right());
      case OR -> connect(true, operand(e.left()), e.right());
      case IMPLIES -> connect(true, not(operand(e.left())), e.right());
      case EQ, NE, LT, LE, GT, GE -> compare(e.op(), e.left(), e.right());
      default -> calculate(e.op(), operand(e.left()), operand(e.right()));
    };
  }

  /** Joins by {@code or} if true decides the result, and by {@code and} if false does. */
  private Term connect(boolean deciding, Term a, Expr right) {
    if (a.is(deciding)) {
      return a;
    }
    Term b = operand(right);
    if (a.is(!deciding) || b.is(deciding)) {
      return b;
    }
    return b.is(!deciding) || a.equals(b)
        ? a
        : Term.condition(
            "(" + a.asCondition() + (deciding ? " || " : " && ") + b.asCondition() + ")");
  }

  /** A comparison whose result is known would get a warning from the compiler. */
  private Term compare(BinaryOp op, Expr left, Expr right) {
    Term a = operand(left);
    Term b = operand(right);
    Interval x = range(left, a);
    Interval y = range(right, b);
    int least = a.equals(b) ? 0 : x.min().compareTo(y.max());
    int most = a.equals(b) ? 0 : x.max().compareTo(y.min());
    Set<Boolean> results =
        IntStream.rangeClosed(least, most)
            .mapToObj(sign -> holds(op, sign))
            .collect(Collectors.toSet());
    if (results.size() == 1) {
      return Term.of(results.contains(true));
    }
    return Term.condition("(" + a.asInteger() + " " + symbol(op) + " " + b.asInteger() + ")");
  }

  private Interval range(Expr expr, Term term) {
    return intervals.of(
        term.constant().isPresent() ? new Expr.Int(term.constant().getAsLong()) : expr);
  }

  private static boolean holds(BinaryOp op, int sign) {
    var compared = new Expr.Binary(op, new Expr.Int(sign), new Expr.Int(0));
    return Arithmetic.over(variable -> 0).holds(compared);
  }

  private static String symbol(BinaryOp op) {
    return switch (op) {
      case EQ -> "==";
      case NE -> "!=";
      case LT -> "<";
      case LE -> "<=";
      case GT -> ">";
      case GE -> ">=";
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      default -> throw new IllegalArgumentException("no operator of C: " + op);
    };
  }

  private static Term calculate(BinaryOp op, Term a, Term b) {
    if (a.constant().isPresent() && b.constant().isPresent()) {
      var known =
          new Expr.Binary(
              op, new Expr.Int(a.constant().getAsLong()), new Expr.Int(b.constant().getAsLong()));
      return Term.of(Arithmetic.over(variable -> 0).value(known).longValueExact());
    } else if (op == BinaryOp.MIN || op == BinaryOp.MAX) {
      return call(
          op == BinaryOp.MIN ? Helper.LESSER : Helper.GREATER, a.asInteger(), b.asInteger());
    }
    // An operation with no effect is dead code, which MISRA forbids.
    Term neutral = Term.of(op == BinaryOp.MULTIPLY ? 1 : 0);
    if (b.equals(neutral)) {
      return a;
    } else if (a.equals(neutral)) {
      return op == BinaryOp.SUBTRACT ? unary(Expr.UnaryOp.NEGATE, b) : b;
    } else if (op == BinaryOp.MULTIPLY && (a.is(false) || b.is(false))) {
      return Term.of(0);
    }
    return Term.integer("(" + a.asInteger() + " " + symbol(op) + " " + b.asInteger() + ")");
  }

  /** No run divides by zero, so any other divisor of the interval may stand in for that. */
  private Term divide(Expr.Division e) {
    Interval divisors = intervals.of(e.right());
    Term a = operand(e.left());
    Term b = operand(e.right());
    String divisor = b.asInteger();
    if (divisors.contains(BigInteger.ZERO)) {
      Term other = Term.of(divisors.max().signum() > 0 ? 1 : -1);
      b = b.isPlain() ? b : stored(computation.unnamed(), b);
      divisor =
          b.constant().isEmpty()
              ? call(Helper.PICK, b.asCondition(), b.text(), other.text()).text()
              : b.is(false) ? other.text() : b.text();
    }
    return call(e.remainder() ? Helper.MODULO : Helper.QUOTIENT, a.asInteger(), divisor);
  }

  private Term choose(Expr.If e) {
    Term condition = operand(e.condition());
    if (condition.constant().isPresent()) {
      return of(condition.is(true) ? e.then() : e.otherwise());
    }
    Term a = operand(e.then());
    Term b = operand(e.otherwise());
    if (a.equals(Term.of(1)) && b.equals(Term.of(0))) {
      return condition;
    }
    return a.equals(b)
        ? a
        : call(Helper.PICK, condition.asCondition(), a.asInteger(), b.asInteger());
  }

  private static Term call(Helper helper, String... arguments) {
    return Term.integer(
        Stream.of(arguments)
            .map(Term::bare)
            .collect(Collectors.joining(", ", helper.function() + "(", ")")));
  }
}
