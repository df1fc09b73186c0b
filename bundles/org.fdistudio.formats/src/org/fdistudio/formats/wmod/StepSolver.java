package org.fdistudio.formats.wmod;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;

/**
 * Turns conditions on next values into guarded updates. An equation becomes an assignment, under a
 * guard that keeps it in range; a variable with no equation is tried with each of its values.
 */
final class StepSolver {
  /** What one transition costs of the module's allowance, against 1 for an edge of a table. */
  private static final int COST = 10;

  private final Composition product;
  private final ExpressionReader evaluator;

  /** A step that is partly solved. */
  private record Partial(
      List<Expr> guard, List<Expr> effect, SortedSet<Integer> open, List<Update> updates) {}

  StepSolver(Composition product, ExpressionReader evaluator) {
    this.product = product;
    this.evaluator = evaluator;
  }

  void solve(int event, Edge edge, Consumer<Transition> taker) {
    Deque<Partial> pending = new ArrayDeque<>();
    pending.push(new Partial(edge.guard(), edge.effect(), edge.primed(), edge.moves()));
    while (!pending.isEmpty()) {
      Partial step = pending.pop();
      if (step.guard().contains(Expr.FALSE)) {
        continue;
      }
      if (step.open().isEmpty()) {
        taker.accept(
            new Transition(
                event,
                edge.from(),
                edge.to(),
                Exprs.all(step.guard()),
                step.updates(),
                edge.guardText(),
                edge.actionText(),
                edge.source()));
      } else {
        refine(step, edge.source()).forEach(pending::push);
      }
    }
  }

  /** Settles one more variable, in every way; the last way comes first. */
  private List<Partial> refine(Partial step, Source source) {
    evaluator.spend(1 + step.effect().size() / COST, source);
    for (Expr condition : step.effect()) {
      if (condition instanceof Expr.Binary e && e.op() == BinaryOp.EQ) {
        for (List<Expr> sides :
            List.of(List.of(e.left(), e.right()), List.of(e.right(), e.left()))) {
          if (sides.get(0) instanceof Expr.Var v
              && v.index() < 0
              && FoldedExprs.primed(sides.get(1)).isEmpty()) {
            return List.of(assign(step, ~v.index(), sides.get(1), source));
          }
        }
      }
    }
    int variable = step.open().first();
    Type type = product.typeOf(variable);
    evaluator.spend(COST * type.size(), source);
    List<Partial> ways = new ArrayList<>();
    for (int value = type.max(); value >= type.min(); value--) {
      ways.add(assign(step, variable, FoldedExprs.constant(type, value), source));
    }
    return ways;
  }

  private Partial assign(Partial step, int variable, Expr value, Source source) {
    List<Expr> guard = new ArrayList<>(step.guard());
    List<Expr> effect = new ArrayList<>();
    Expr next = FoldedExprs.next(variable);
    for (Expr condition : step.effect()) {
      Expr known =
          Exprs.rewrite(condition, part -> part.equals(next) ? value : FoldedExprs.fold(part));
      for (Expr conjunct : FoldedExprs.conjuncts(FoldedExprs.bounded(known, source))) {
        (FoldedExprs.primed(conjunct).isEmpty() ? guard : effect).add(conjunct);
      }
    }
    Type type = product.typeOf(variable);
    Intervals.Interval reach = evaluator.intervals().of(value);
    if (reach.min().compareTo(BigInteger.valueOf(type.min())) < 0) {
      Bounds.require(guard, value, BinaryOp.GE, type.min());
    }
    if (reach.max().compareTo(BigInteger.valueOf(type.max())) > 0) {
      Bounds.require(guard, value, BinaryOp.LE, type.max());
    }
    SortedSet<Integer> open = new TreeSet<>(step.open());
    open.remove(variable);
    List<Update> updates = new ArrayList<>(step.updates());
    if (!value.equals(new Expr.Var(variable))) {
      updates.add(Update.to(variable, value, source));
    }
    return new Partial(guard, effect, open, List.copyOf(updates));
  }
}
