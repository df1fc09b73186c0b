package org.fdistudio.diagram.plant;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;

/** What a guard comes to when nothing is known but the state of its own instance. */
final class StateGuard {
  /** Ordered so that {@code and} is the least and {@code or} the greatest of two. */
  enum Truth {
    FALSE,
    OPEN,
    TRUE
  }

  private final int variable;
  private final int state;
  private final Map<Definition, Truth> known = new HashMap<>();

  StateGuard(int variable, int state) {
    this.variable = variable;
    this.state = state;
  }

  Truth of(Expr expr) {
    if (expr instanceof Expr.Truth e) {
      return truth(e.value());
    } else if (expr instanceof Expr.InState e && e.variable() == variable) {
      return truth(e.state() == state);
    } else if (expr instanceof Expr.Unary e && e.op() == Expr.UnaryOp.NOT) {
      return not(of(e.operand()));
    } else if (expr instanceof Expr.Binary e) {
      return binary(e);
    } else if (expr instanceof Expr.Ref e && e.definition().kind() != Definition.Kind.PARAMETER) {
      // Parameters stay open, so that all instances of a component look alike.
      if (!known.containsKey(e.definition())) {
        known.put(e.definition(), of(e.definition().body()));
      }
      return known.get(e.definition());
    }
    return Truth.OPEN;
  }

  private Truth binary(Expr.Binary e) {
    return switch (e.op()) {
      case AND -> Collections.min(List.of(of(e.left()), of(e.right())));
      case OR -> Collections.max(List.of(of(e.left()), of(e.right())));
      case IMPLIES -> Collections.max(List.of(not(of(e.left())), of(e.right())));
      case SINCE, UNTIL, EQ, NE, LT, LE, GT, GE, ADD, SUBTRACT, MULTIPLY, MIN, MAX -> Truth.OPEN;
    };
  }

  private static Truth not(Truth truth) {
    return truth == Truth.OPEN ? truth : truth(truth == Truth.FALSE);
  }

  private static Truth truth(boolean value) {
    return value ? Truth.TRUE : Truth.FALSE;
  }
}
