package org.fdistudio.model.run;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.IntPredicate;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;

/**
 * Evaluates a formula with no {@code knows} and no alarm along one run, from the definitions.
 * Future operators need a run with a loop.
 */
public final class RunEvaluator {
  private static final int NEVER = Integer.MAX_VALUE;

  private final Observer observer;
  private final Interpreter interpreter;
  private final Run run;
  private final int period;
  private final int last;
  private final IdentityHashMap<Expr, boolean[]> known = new IdentityHashMap<>();
  private final boolean[] truths;

  /** Evaluates a formula at every position. */
  public RunEvaluator(Observer observer, Run run, Expr formula) {
    this.observer = observer;
    this.interpreter = new Interpreter(observer.plant());
    this.run = run;
    this.period = run.length() - run.loop().orElse(run.length());
    // A loop is unrolled until the past operators repeat with it too.
    this.last = run.length() + (period == 0 ? 0 : settling(formula, new IdentityHashMap<>()));
    this.truths = values(formula);
  }

  /** Tells whether the formula holds at a position, which a loop allows to lie past the end. */
  public boolean holdsAt(int position) {
    return truths[fold(position)];
  }

  private int fold(int position) {
    return position <= last ? position : last - period + 1 + (position - last - 1) % period;
  }

  private int settling(Expr expr, IdentityHashMap<Expr, Integer> seen) {
    Integer steps = seen.get(expr);
    if (steps == null) {
      int below = 0;
      for (Expr operand : Exprs.operands(expr)) {
        below = Math.max(below, settling(operand, seen));
      }
      steps = Math.addExact(below, ownSettling(expr));
      seen.put(expr, steps);
    }
    return steps;
  }

  private int ownSettling(Expr expr) {
    if (!Exprs.isTemporal(expr) || Exprs.isFuture(expr)) {
      return 0;
    } else if (expr instanceof Expr.Shift shift) {
      return shift.steps();
    } else if (expr instanceof Expr.Span span && span.bound().isPresent()) {
      Delay bound = span.bound().get();
      return bound.clocked() ? Math.multiplyExact(bound.count() + 1, period) : bound.count();
    }
    return period;
  }

  private boolean[] values(Expr formula) {
    Expr expr = Exprs.resolve(formula);
    boolean[] values = known.get(expr);
    if (values == null) {
      if (Exprs.isFuture(expr) && period == 0) {
        throw new IllegalArgumentException("a future operator needs a run with a loop");
      }
      values = compute(expr);
      known.put(expr, values);
    }
    return values;
  }

  private boolean[] compute(Expr expr) {
    if (!Exprs.isTemporal(expr)) {
      return tabulate(i -> new Arithmetic(leaf -> leaf(leaf, i)).holds(expr));
    } else if (expr instanceof Expr.Fired e) {
      return tabulate(i -> i > 0 && run.eventInto(i) == e.event());
    } else if (expr instanceof Expr.Shift e) {
      boolean[] p = values(e.operand());
      return tabulate(
          i -> e.future() ? p[fold(i + e.steps())] : i >= e.steps() && p[i - e.steps()]);
    } else if (expr instanceof Expr.Span e) {
      boolean[] p = values(e.operand());
      boolean all = e.op().universal();
      Delay bound = e.bound().orElse(Delay.steps(NEVER - 1));
      int[] distances = distances(e.op().future(), i -> true, i -> p[i] != all, bound);
      return tabulate(i -> (distances[i] <= bound.count()) != all);
    } else if (expr instanceof Expr.Binary e) {
      boolean[] p = values(e.left());
      boolean[] q = values(e.right());
      int[] distances = distances(e.op() == BinaryOp.UNTIL, i -> p[i], i -> q[i], Delay.steps(0));
      return tabulate(i -> distances[i] != NEVER);
    } else if (expr instanceof Expr.Unary e && e.op() != Expr.UnaryOp.KNOWS) {
      return unary(e.op(), values(e.operand()));
    }
    throw new IllegalArgumentException("one run does not decide what is known");
  }

  private boolean[] unary(Expr.UnaryOp op, boolean[] p) {
    return op == Expr.UnaryOp.RISES
        ? tabulate(i -> p[i] && (i == 0 || !p[i - 1]))
        : tabulate(i -> p[i] && observer.at(run, i).isPresent());
  }

  private BigInteger leaf(Expr leaf, int position) {
    State state = run.state(position);
    if (Exprs.isTemporal(leaf)) {
      return Arithmetic.truth(values(leaf)[position]);
    }
    if (leaf instanceof Expr.Deadlocked) {
      // The run's own next step spares the search for one.
      boolean goesOn = position < run.length() || period > 0;
      return Arithmetic.truth(
          goesOn
              ? run.eventInto(position + 1) == Event.NONE
              : interpreter.enabledEvents(state).isEmpty());
    }
    return Arithmetic.over(state::get).value(leaf);
  }

  /** Returns the counted steps from each position to the nearest goal, through allowed ones. */
  private int[] distances(boolean future, IntPredicate allowed, IntPredicate goal, Delay unit) {
    int[] distances = new int[last + 1];
    Arrays.fill(distances, NEVER);
    // Looking ahead takes a second pass, for what lies round the loop.
    for (int pass = 0; pass < (future ? 2 : 1); pass++) {
      for (int k = 0; k <= last; k++) {
        int i = future ? last - k : k;
        int neighbour = future ? fold(i + 1) : i - 1;
        if (goal.test(i)) {
          distances[i] = 0;
        } else if (neighbour >= 0 && allowed.test(i) && distances[neighbour] != NEVER) {
          int step = run.eventInto(future ? i + 1 : i);
          distances[i] = distances[neighbour] + (unit.counts(step) ? 1 : 0);
        }
      }
    }
    return distances;
  }

  private boolean[] tabulate(IntPredicate value) {
    boolean[] values = new boolean[last + 1];
    for (int i = 0; i <= last; i++) {
      values[i] = value.test(i);
    }
    return values;
  }
}
