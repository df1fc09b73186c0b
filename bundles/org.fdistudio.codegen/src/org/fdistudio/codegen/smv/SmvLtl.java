package org.fdistudio.codegen.smv;

import static org.fdistudio.codegen.smv.SmvFormulas.infix;
import static org.fdistudio.codegen.smv.SmvFormulas.not;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.SpanOp;
import org.fdistudio.model.Exprs;

/** Translates formulas to LTL, whose atoms are the parts that do not look ahead. */
final class SmvLtl {
  private final SmvFormulas formulas;
  private final Map<Expr, String> known = new HashMap<>();
  private final IdentityHashMap<Expr, Boolean> lookingAhead = new IdentityHashMap<>();

  SmvLtl(SmvFormulas formulas) {
    this.formulas = formulas;
  }

  /** Translates a formula with no {@code knows} and no alarm to an operand. */
  String of(Expr expr) {
    String text = known.get(expr);
    if (text == null) {
      text = looksAhead(expr) ? formulas.bounded(temporal(expr)) : formulas.atom(expr);
      known.put(expr, text);
    }
    return text;
  }

  private boolean looksAhead(Expr expr) {
    Boolean ahead = lookingAhead.get(expr);
    if (ahead == null) {
      ahead = Exprs.isFuture(expr);
      for (Expr operand : Exprs.operands(expr)) {
        ahead |= looksAhead(operand);
      }
      lookingAhead.put(expr, ahead);
    }
    return ahead;
  }

  private String temporal(Expr expr) {
    if (expr instanceof Expr.Ref e) {
      return of(e.definition().body());
    } else if (expr instanceof Expr.Unary e) {
      return switch (e.op()) {
        case NOT -> not(of(e.operand()));
        case RISES -> infix(of(e.operand()), "&", not(shifted(false, 1, of(e.operand()))));
        case OBSERVED -> infix("observed", "&", of(e.operand()));
        case NEGATE, ABS, KNOWS -> throw formulas.unsupported(e);
      };
    } else if (expr instanceof Expr.Binary e) {
      String symbol =
          switch (e.op()) {
            case EQ, NE -> "<->";
            case IMPLIES -> "->";
            case OR -> "|";
            case AND -> "&";
            case SINCE -> "S";
            case UNTIL -> "U";
            default -> throw formulas.unsupported(e);
          };
      String text = infix(of(e.left()), symbol, of(e.right()));
      return e.op() == Expr.BinaryOp.NE ? not(text) : text;
    } else if (expr instanceof Expr.If e && formulas.isBoolean(e)) {
      return of(
          Exprs.or(
              Exprs.and(e.condition(), e.then()),
              Exprs.and(Exprs.not(e.condition()), e.otherwise())));
    } else if (expr instanceof Expr.Shift e) {
      return shifted(e.future(), e.steps(), of(e.operand()));
    } else if (expr instanceof Expr.Span e) {
      return span(e.op(), e.bound(), of(e.operand()));
    }
    throw formulas.unsupported(expr);
  }

  /**
   * Returns the formula that something comes in time for an alarm's occurrence at this position.
   */
  String inTime(Alarm alarm, String operand) {
    return alarm.kind() == Alarm.Kind.EXACT
        ? shifted(true, alarm.delay().orElseThrow().count(), operand)
        : span(SpanOp.EVENTUALLY, alarm.delay(), operand);
  }

  private String shifted(boolean future, int steps, String operand) {
    return (future ? "(X " : "(Y ").repeat(formulas.unrolled(steps)) + operand + ")".repeat(steps);
  }

  private String span(SpanOp op, Optional<Delay> bound, String operand) {
    if (bound.isEmpty()) {
      String letter =
          switch (op) {
            case ONCE -> "O";
            case HISTORICALLY -> "H";
            case EVENTUALLY -> "F";
            case ALWAYS -> "G";
          };
      return "(" + letter + " " + operand + ")";
    }
    String goal = op.universal() ? not(operand) : operand;
    Delay delay = bound.get();
    UnaryOperator<String> overFreeSteps = UnaryOperator.identity();
    if (delay.clocked()) {
      String free = not(formulas.counts(delay));
      overFreeSteps =
          p -> op.future() ? infix(shifted(true, 1, free), "U", p) : infix(free, "S", p);
    }
    String within = overFreeSteps.apply(goal);
    for (int i = formulas.unrolled(delay.count()); i > 0; i--) {
      within = overFreeSteps.apply(infix(goal, "|", shifted(op.future(), 1, within)));
    }
    return op.universal() ? not(within) : within;
  }
}
