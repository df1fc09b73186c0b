package org.fdistudio.formats.wmod;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fdistudio.formats.Expansion;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.system.Formulas;

/**
 * Cuts the range of one next value at the bounds that it is compared with. Each comparison has one
 * answer between two cuts, so all the values there make one update, however many they are.
 */
final class Stretches {
  /**
   * The values between two bounds, which read only the current state.
   *
   * @param conditions what else must hold, in the order of evaluation
   */
  record Stretch(Expr min, Expr max, List<Expr> conditions) {}

  private final Expansion expansion;
  private final Intervals intervals;
  private final Expr next;
  private final Type type;
  private final Source source;
  private final Deque<Stretch> pending = new ArrayDeque<>();

  Stretches(Expansion expansion, Intervals intervals, int variable, Type type, Source source) {
    this.expansion = expansion;
    this.intervals = intervals;
    this.next = new Expr.Next(variable);
    this.type = type;
    this.source = source;
  }

  /**
   * Returns stretches whose conditions do not read the next value, or nothing if there are none or
   * they would take more cuts than there are values.
   */
  Optional<List<Stretch>> of(List<Expr> conditions) {
    // A bound is evaluated even where its comparison would not have been.
    var failures = new Failures(intervals);
    if (conditions.stream().filter(this::readsNext).anyMatch(failures::canFail)) {
      return Optional.empty();
    }
    List<Stretch> found = new ArrayList<>();
    pending.push(
        new Stretch(
            Exprs.constant(type, type.min()), Exprs.constant(type, type.max()), conditions));
    for (long cuts = 0; !pending.isEmpty(); ) {
      Stretch stretch = pending.pop();
      expansion.add(1, source);
      expansion.revisit(FoldedExprs.size(stretch.conditions, source), source);
      List<Expr> readers = stretch.conditions.stream().filter(this::readsNext).toList();
      if (readers.isEmpty()) {
        expansion.add(StepSolver.COST, source);
        found.add(inhabited(stretch));
      } else if (++cuts > type.size() || !cut(stretch, middle(readers))) {
        return Optional.empty();
      }
    }
    return Optional.of(found);
  }

  /** A cut there halves a long list of comparisons that is in order. */
  private static Expr middle(List<Expr> conditions) {
    return conditions.get((conditions.size() - 1) / 2);
  }

  private boolean readsNext(Expr expr) {
    return Exprs.contains(expr, next::equals);
  }

  /** Returns the first comparison that reads the next value, and has no other such in it. */
  private Optional<Expr.Binary> innermost(Expr expr) {
    for (Expr operand : Exprs.operands(expr)) {
      Optional<Expr.Binary> inner = innermost(operand);
      if (inner.isPresent()) {
        return inner;
      }
    }
    return Comparison.isOne(expr) && readsNext(expr)
        ? Optional.of((Expr.Binary) expr)
        : Optional.empty();
  }

  /** Cuts at one comparison of a condition, and tells whether that can be done. */
  private boolean cut(Stretch whole, Expr condition) {
    Expr.Binary atom = innermost(condition).orElseThrow();
    // Only an integer can be given a part of its range.
    Optional<Comparison> solved =
        type instanceof Type.Range ? Comparison.solved(atom, next) : Optional.empty();
    if (solved.isEmpty()) {
      return false;
    }
    Comparison at = solved.get();
    BinaryOp op = at.op();
    if (op == BinaryOp.EQ || op == BinaryOp.NE) {
      List<Expr> unequal = given(whole, atom, op == BinaryOp.NE);
      add(whole, at.ceiling(1, source), whole.max, unequal);
      add(whole, at.ceiling(0, source), at.floor(0, source), given(whole, atom, op == BinaryOp.EQ));
      add(whole, whole.min, at.floor(-1, source), unequal);
    } else {
      boolean holdsBelow = op == BinaryOp.LT || op == BinaryOp.LE;
      int offset = op == BinaryOp.LT || op == BinaryOp.GE ? 0 : 1;
      add(whole, at.ceiling(offset, source), whole.max, given(whole, atom, !holdsBelow));
      add(whole, whole.min, at.floor(offset - 1, source), given(whole, atom, holdsBelow));
    }
    return true;
  }

  private static List<Expr> given(Stretch stretch, Expr atom, boolean holds) {
    List<Expr> conditions = new ArrayList<>();
    for (Expr condition : stretch.conditions) {
      Expr known =
          Exprs.rewrite(condition, part -> part.equals(atom) ? new Expr.Truth(holds) : part);
      conditions.addAll(Formulas.conjuncts(Exprs.rewrite(known, FoldedExprs::fold)));
    }
    return conditions;
  }

  private void add(Stretch whole, Expr min, Expr max, List<Expr> conditions) {
    Expr least = outer(BinaryOp.MAX, whole.min, min);
    Expr most = outer(BinaryOp.MIN, whole.max, max);
    if (!conditions.contains(Expr.FALSE)
        && intervals.of(least).min().compareTo(intervals.of(most).max()) <= 0) {
      List<Expr> open = conditions.stream().filter(each -> !isMet(each, least, most)).toList();
      pending.push(new Stretch(least, most, open));
    }
  }

  /** Tells whether a comparison with a constant holds of all values between two bounds. */
  private boolean isMet(Expr condition, Expr min, Expr max) {
    Comparison at =
        Comparison.isOne(condition)
            ? Comparison.solved((Expr.Binary) condition, next).orElse(null)
            : null;
    if (at == null || !(at.bound() instanceof Expr.Int)) {
      return false;
    }
    boolean below = isAtMost(max, at.floor(-1, source));
    boolean above = isAtMost(at.ceiling(1, source), min);
    return switch (at.op()) {
      case LT, LE -> below;
      case GT, GE -> above;
      case NE -> below || above;
      default -> false;
    };
  }

  private Expr outer(BinaryOp op, Expr a, Expr b) {
    if (isAtMost(a, b)) {
      return op == BinaryOp.MIN ? a : b;
    } else if (isAtMost(b, a)) {
      return op == BinaryOp.MIN ? b : a;
    }
    return new Expr.Binary(op, a, b);
  }

  private boolean isAtMost(Expr a, Expr b) {
    return a.equals(b) || intervals.of(a).max().compareTo(intervals.of(b).min()) <= 0;
  }

  private Stretch inhabited(Stretch stretch) {
    List<Expr> conditions = new ArrayList<>(stretch.conditions);
    if (!isAtMost(stretch.min, stretch.max)) {
      conditions.add(0, new Expr.Binary(BinaryOp.LE, stretch.min, stretch.max));
    }
    return new Stretch(stretch.min, stretch.max, conditions);
  }
}
