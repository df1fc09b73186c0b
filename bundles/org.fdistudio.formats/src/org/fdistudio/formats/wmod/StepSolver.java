package org.fdistudio.formats.wmod;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.formats.wmod.Stretches.Stretch;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.system.Formulas;

/**
 * Turns conditions on next values into guarded updates. An equation becomes an assignment, under a
 * guard that keeps it in range, and comparisons become a choice among {@link Stretches}. Only where
 * no variable can be solved for so is the narrowest tried with each of its values.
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
          if (sides.get(0) instanceof Expr.Next next
              && FoldedExprs.primed(sides.get(1)).isEmpty()) {
            return List.of(assign(step, next.variable(), sides.get(1), source));
          }
        }
      }
    }
    for (int variable : step.open()) {
      Optional<List<Stretch>> stretches =
          new Stretches(evaluator, variable, product.typeOf(variable), source).of(step.effect());
      if (stretches.isPresent()) {
        List<Partial> ways = new ArrayList<>();
        for (Stretch stretch : stretches.get()) {
          evaluator.spend(COST, source);
          var update = new Update(variable, stretch.min(), stretch.max(), source);
          ways.add(settled(step, update, stretch.conditions()));
        }
        Collections.reverse(ways);
        return ways;
      }
    }
    int variable =
        Collections.min(step.open(), Comparator.comparingLong(v -> product.typeOf(v).size()));
    Type type = product.typeOf(variable);
    evaluator.spend(COST * type.size(), source);
    List<Partial> ways = new ArrayList<>();
    for (int value = type.max(); value >= type.min(); value--) {
      ways.add(assign(step, variable, Exprs.constant(type, value), source));
    }
    return ways;
  }

  private Partial assign(Partial step, int variable, Expr value, Source source) {
    List<Expr> conditions = new ArrayList<>();
    Expr next = new Expr.Next(variable);
    for (Expr condition : step.effect()) {
      Expr known =
          Exprs.rewrite(condition, part -> part.equals(next) ? value : FoldedExprs.fold(part));
      conditions.addAll(Formulas.conjuncts(FoldedExprs.bounded(known, source)));
    }
    Partial settled = settled(step, Update.to(variable, value, source), conditions);
    Type type = product.typeOf(variable);
    Intervals.Interval reach = evaluator.intervals().of(value);
    if (reach.min().compareTo(BigInteger.valueOf(type.min())) < 0) {
      Bounds.require(settled.guard(), value, BinaryOp.GE, type.min());
    }
    if (reach.max().compareTo(BigInteger.valueOf(type.max())) > 0) {
      Bounds.require(settled.guard(), value, BinaryOp.LE, type.max());
    }
    return settled;
  }

  /** Returns a step with one more update, and the conditions that are left of its effect. */
  private static Partial settled(Partial step, Update update, List<Expr> conditions) {
    List<Expr> guard = new ArrayList<>(step.guard());
    List<Expr> effect = new ArrayList<>();
    conditions.forEach(each -> (FoldedExprs.primed(each).isEmpty() ? guard : effect).add(each));
    SortedSet<Integer> open = new TreeSet<>(step.open());
    open.remove(update.variable());
    List<Update> updates = new ArrayList<>(step.updates());
    if (!update.isSingle() || !update.min().equals(new Expr.Var(update.variable()))) {
      updates.add(update);
    }
    return new Partial(guard, effect, open, List.copyOf(updates));
  }
}
