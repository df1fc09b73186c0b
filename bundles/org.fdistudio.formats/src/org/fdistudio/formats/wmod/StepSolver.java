package org.fdistudio.formats.wmod;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.fdistudio.formats.Expansion;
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
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.system.Formulas;

/**
 * Turns conditions on next values into guarded updates. An equation becomes an assignment, under a
 * guard that keeps it in range, and comparisons become a choice among {@link Stretches}. Only where
 * no variable can be solved for so is the narrowest tried with each of its values.
 */
final class StepSolver {
  /** The parts that one transition counts as, against 1 for an edge of a table. */
  static final int COST = 10;

  private final Composition product;
  private final ExpressionReader expressions;
  private final Expansion expansion;

  /** A step that is partly solved. */
  private record Partial(
      List<Expr> guard, List<Expr> effect, SortedSet<Integer> open, List<Update> updates) {}

  StepSolver(Composition product, ExpressionReader expressions, Expansion expansion) {
    this.expansion = expansion;
    this.product = product;
    this.expressions = expressions;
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
    long size = FoldedExprs.size(step.effect(), source);
    expansion.add(1 + size, source);
    Map<Integer, Expr> equations = equations(step.effect());
    if (!equations.isEmpty()) {
      return List.of(assign(step, equations, source));
    }
    for (int variable : step.open()) {
      Optional<List<Stretch>> stretches =
          new Stretches(
                  expansion, expressions.intervals(), variable, product.typeOf(variable), source)
              .of(step.effect());
      if (stretches.isPresent()) {
        List<Partial> ways = new ArrayList<>();
        for (Stretch stretch : stretches.get()) {
          var update = new Update(variable, stretch.min(), stretch.max(), source);
          ways.add(settled(step, List.of(update), stretch.conditions()));
        }
        Collections.reverse(ways);
        return ways;
      }
    }
    int variable =
        Collections.min(step.open(), Comparator.comparingLong(v -> product.typeOf(v).size()));
    Type type = product.typeOf(variable);
    expansion.add(COST * type.size(), source);
    expansion.revisit(size * type.size(), source);
    List<Partial> ways = new ArrayList<>();
    for (int value = type.max(); value >= type.min(); value--) {
      ways.add(assign(step, Map.of(variable, Exprs.constant(type, value)), source));
    }
    return ways;
  }

  /**
   * Returns the next values that equations give. Where something divides it is only the first,
   * since the guard that keeps that in range may keep a divisor from being 0.
   */
  private static Map<Integer, Expr> equations(List<Expr> effect) {
    boolean divides = effect.stream().anyMatch(Failures::hasFallible);
    Map<Integer, Expr> values = new LinkedHashMap<>();
    for (Expr condition : effect) {
      if (condition instanceof Expr.Binary e
          && e.op() == BinaryOp.EQ
          && (values.isEmpty() || !divides)) {
        if (e.left() instanceof Expr.Next next && FoldedExprs.primed(e.right()).isEmpty()) {
          values.putIfAbsent(next.variable(), e.right());
        } else if (e.right() instanceof Expr.Next next && FoldedExprs.primed(e.left()).isEmpty()) {
          values.putIfAbsent(next.variable(), e.left());
        }
      }
    }
    return values;
  }

  private Partial assign(Partial step, Map<Integer, Expr> values, Source source) {
    List<Expr> conditions = new ArrayList<>();
    for (Expr condition : step.effect()) {
      Expr known =
          Exprs.rewrite(
              condition,
              part ->
                  part instanceof Expr.Next next
                      ? values.getOrDefault(next.variable(), next)
                      : FoldedExprs.fold(part));
      conditions.addAll(Formulas.conjuncts(FoldedExprs.bounded(known, source)));
    }
    List<Update> updates = new ArrayList<>();
    values.forEach((variable, value) -> updates.add(Update.to(variable, value, source)));
    Partial settled = settled(step, updates, conditions);
    var bounds = new Bounds(settled.guard());
    values.forEach(
        (variable, value) -> {
          Type type = product.typeOf(variable);
          Intervals.Interval reach = expressions.reach(value, source);
          if (reach.min().compareTo(BigInteger.valueOf(type.min())) < 0) {
            bounds.require(value, BinaryOp.GE, type.min());
          }
          if (reach.max().compareTo(BigInteger.valueOf(type.max())) > 0) {
            bounds.require(value, BinaryOp.LE, type.max());
          }
        });
    return settled;
  }

  /** Returns a step with more updates, and the conditions that are left of its effect. */
  private Partial settled(Partial step, List<Update> more, List<Expr> conditions) {
    expansion.revisit(
        (long) step.guard().size() + step.open().size() + step.updates().size(),
        more.get(0).source());
    List<Expr> guard = new ArrayList<>(step.guard());
    List<Expr> effect = new ArrayList<>();
    conditions.forEach(each -> (FoldedExprs.primed(each).isEmpty() ? guard : effect).add(each));
    SortedSet<Integer> open = new TreeSet<>(step.open());
    List<Update> updates = new ArrayList<>(step.updates());
    for (Update update : more) {
      open.remove(update.variable());
      if (!update.isSingle() || !update.min().equals(new Expr.Var(update.variable()))) {
        updates.add(update);
      }
    }
    return new Partial(guard, effect, open, List.copyOf(updates));
  }
}
