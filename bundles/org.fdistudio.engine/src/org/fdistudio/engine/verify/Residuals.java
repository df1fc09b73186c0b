package org.fdistudio.engine.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Intervals.Interval;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/**
 * What is left of a diagnoser's expressions when its state is known and each reading is known to
 * lie in some range. Equal terms are the same object, so a case that was seen before is recognized.
 */
final class Residuals {
  /** With more values than this, halving along the boundary between two sensors takes too long. */
  private static final int WIDE = 1024;

  /** Some values of one sensor. */
  record Slice(int sensor, int min, int max) {
    List<Slice> halves() {
      int middle = (int) Math.floorDiv((long) min + max, 2);
      return List.of(new Slice(sensor, min, middle), new Slice(sensor, middle + 1, max));
    }
  }

  /** An operator on other terms, a reading or a constant. */
  static final class Term {
    private final Expr shape;
    private final List<Term> parts;

    /** Stands for the term in the shapes of others, which keeps their equality shallow. */
    private final Expr handle;

    /** The leftmost reading that it depends on. */
    final Optional<Slice> first;

    /** The leftmost comparison in it that relates wide sensors; each is a {@code <}. */
    final Optional<Term> relation;

    /** The sensors that it reads, modulo 64. */
    private final long sensors;

    private Term(Expr shape, List<Term> parts, Optional<Slice> reading) {
      this.shape = shape;
      this.parts = parts;
      this.handle =
          parts.isEmpty()
              ? shape
              : new Expr.Ref(new Definition(Definition.Kind.DEF, Name.ROOT, shape, Source.NONE));
      Optional<Slice> leftmost = reading;
      long read = reading.isPresent() ? 1L << reading.get().sensor : 0;
      for (Term part : parts) {
        leftmost = leftmost.isPresent() ? leftmost : part.first;
        read |= part.sensors;
      }
      this.first = leftmost;
      this.sensors = read;
      this.relation =
          shape instanceof Expr.Binary binary && binary.op() == BinaryOp.LT && relates(parts)
              ? Optional.of(this)
              : firstRelation(parts);
    }
  }

  private final Budget budget;
  private final Map<Expr, Term> known = new HashMap<>();
  private final Map<Slice, Term> readings = new HashMap<>();
  private final List<Slice> slices = new ArrayList<>();
  private final Intervals intervals = new Intervals(this::rangeOf);
  final Term zero = constant(0);
  final Term one = constant(1);

  Residuals(Budget budget) {
    this.budget = budget;
  }

  int size() {
    return known.size();
  }

  Term constant(long value) {
    return known.computeIfAbsent(
        new Expr.Int(value), shape -> new Term(shape, List.of(), Optional.empty()));
  }

  Term reading(Slice slice) {
    if (slice.min == slice.max) {
      return constant(slice.min);
    }
    return readings.computeIfAbsent(
        slice,
        absent -> {
          slices.add(slice);
          return new Term(new Expr.Reading(slices.size() - 1), List.of(), Optional.of(slice));
        });
  }

  Term not(Term p) {
    return apply(Exprs.not(Expr.TRUE), List.of(p));
  }

  Term binary(BinaryOp op, Term left, Term right) {
    return apply(new Expr.Binary(op, Expr.TRUE, Expr.TRUE), List.of(left, right));
  }

  /** Returns a divisor with 1 in place of 0, so that every term has a value everywhere. */
  Term nonZero(Term divisor) {
    return apply(
        new Expr.If(Expr.TRUE, Expr.TRUE, Expr.TRUE),
        List.of(binary(BinaryOp.EQ, divisor, zero), one, divisor));
  }

  /** Applies the operator of an expression to other operands. A divisor is {@link #nonZero}. */
  Term apply(Expr operator, List<Term> parts) {
    budget.spend(10);
    Optional<Term> shortcut = shortcut(operator, parts);
    if (shortcut.isPresent()) {
      return shortcut.get();
    }
    Expr shape = Exprs.withOperands(operator, parts.stream().map(part -> part.handle).toList());
    Term term = known.get(shape);
    if (term == null) {
      term = simplified(new Term(shape, parts, Optional.empty()));
      known.put(shape, term);
    }
    return term;
  }

  /** Returns what narrows terms to some of the values of a sensor. */
  UnaryOperator<Term> narrowing(Slice slice) {
    Map<Term, Term> done = new HashMap<>();
    return term -> narrowed(term, slice, done);
  }

  /** Returns what puts a truth value in the place of a {@link Term#relation}. */
  UnaryOperator<Term> supposing(Term relation, boolean holds) {
    Map<Term, Term> done = new HashMap<>();
    if (holds) {
      done.put(binary(BinaryOp.LT, relation.parts.get(1), relation.parts.get(0)), zero);
    }
    done.put(relation, holds ? one : zero);
    return term -> replaced(term, done);
  }

  private Term replaced(Term term, Map<Term, Term> done) {
    if (term.relation.isPresent() && !done.containsKey(term)) {
      done.put(term, apply(term.shape, term.parts.stream().map(p -> replaced(p, done)).toList()));
    }
    return term.relation.isPresent() ? done.get(term) : term;
  }

  private static Optional<Term> firstRelation(List<Term> parts) {
    for (Term part : parts) {
      if (part.relation.isPresent()) {
        return part.relation;
      }
    }
    return Optional.empty();
  }

  private static boolean relates(List<Term> sides) {
    Optional<Slice> first = sides.get(0).first.or(() -> sides.get(1).first);
    return Long.bitCount(sides.get(0).sensors | sides.get(1).sensors) > 1
        && (long) first.orElseThrow().max - first.orElseThrow().min > WIDE;
  }

  /** Writes a comparison with {@code <} alone, so that its opposite is recognized. */
  private Optional<Term> byLessThan(BinaryOp op, Term left, Term right) {
    return switch (op) {
      case GT -> Optional.of(binary(BinaryOp.LT, right, left));
      case GE -> Optional.of(not(binary(BinaryOp.LT, left, right)));
      case LE -> Optional.of(not(binary(BinaryOp.LT, right, left)));
      case NE ->
          Optional.of(
              binary(
                  BinaryOp.OR, binary(BinaryOp.LT, left, right), binary(BinaryOp.LT, right, left)));
      case EQ -> Optional.of(not(binary(BinaryOp.NE, left, right)));
      default -> Optional.empty();
    };
  }

  private Term narrowed(Term term, Slice slice, Map<Term, Term> done) {
    if ((term.sensors & (1L << slice.sensor)) == 0) {
      return term;
    } else if (term.parts.isEmpty()) {
      return term.first.orElseThrow().sensor == slice.sensor ? reading(slice) : term;
    }
    Term result = done.get(term);
    if (result == null) {
      List<Term> parts = new ArrayList<>(term.parts.size());
      for (Term part : term.parts) {
        parts.add(narrowed(part, slice, done));
      }
      result = apply(term.shape, parts);
      done.put(term, result);
    }
    return result;
  }

  private Optional<Term> shortcut(Expr operator, List<Term> parts) {
    Term left = parts.get(0);
    if (operator instanceof Expr.If && left.first.isEmpty()) {
      return Optional.of(parts.get(left.equals(zero) ? 2 : 1));

    } else if (operator instanceof Expr.Binary binary) {
      return switch (binary.op()) {
        case AND -> absorbed(left, parts.get(1), zero, one);
        case OR -> absorbed(left, parts.get(1), one, zero);
        case IMPLIES -> Optional.of(binary(BinaryOp.OR, not(left), parts.get(1)));
        default -> relates(parts) ? byLessThan(binary.op(), left, parts.get(1)) : Optional.empty();
      };
    }
    return Optional.empty();
  }

  private static Optional<Term> absorbed(Term left, Term right, Term decisive, Term neutral) {
    if (left.equals(decisive) || right.equals(neutral) || left.equals(right)) {
      return Optional.of(left);
    }
    return right.equals(decisive) || left.equals(neutral) ? Optional.of(right) : Optional.empty();
  }

  private Term simplified(Term term) {
    if (term.first.isEmpty()) {
      return exactly(Arithmetic.over(variable -> 0).value(term.shape), term);
    } else if (term.shape instanceof Expr.Binary binary) {
      if (binary.op() == BinaryOp.AND || binary.op() == BinaryOp.OR) {
        return term;
      }
      Optional<Boolean> truth = compared(binary);
      if (truth.isPresent()) {
        return truth.get() ? one : zero;
      }
    }
    Interval values = intervals.of(term.shape);
    return values.min().equals(values.max()) ? exactly(values.min(), term) : term;
  }

  /** A value that no constant holds stays a term, which reads nothing in the end. */
  private Term exactly(BigInteger value, Term term) {
    return value.bitLength() < Long.SIZE ? constant(value.longValue()) : term;
  }

  private Optional<Boolean> compared(Expr.Binary e) {
    Interval left = intervals.of(e.left());
    Interval right = intervals.of(e.right());
    int least = left.min().compareTo(right.max());
    int most = left.max().compareTo(right.min());
    return switch (e.op()) {
      case EQ -> decided(false, least > 0 || most < 0);
      case NE -> decided(least > 0 || most < 0, false);
      case LT -> decided(most < 0, least >= 0);
      case LE -> decided(most <= 0, least > 0);
      case GT -> decided(least > 0, most <= 0);
      case GE -> decided(least >= 0, most < 0);
      default -> Optional.empty();
    };
  }

  private static Optional<Boolean> decided(boolean always, boolean never) {
    return always || never ? Optional.of(always) : Optional.empty();
  }

  private Type rangeOf(Expr reading) {
    Slice slice = slices.get(((Expr.Reading) reading).sensor());
    return new Type.Range(slice.min, slice.max);
  }
}
