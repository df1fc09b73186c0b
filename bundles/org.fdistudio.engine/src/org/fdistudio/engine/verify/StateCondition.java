package org.fdistudio.engine.verify;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Expr;
import org.fdistudio.model.run.State;

/**
 * Prepares a condition on a diagnoser's state for being asked often. Most list the states in which
 * they hold, and to go through that list for each state would take quadratic time.
 */
final class StateCondition {
  private StateCondition() {}

  /** Takes the variable that is the diagnoser's state, or -1 if it has none. */
  static Predicate<State> of(Expr condition, int stateVariable) {
    var listed = new BitSet();
    Set<Definition> opened = new HashSet<>();
    Deque<Expr> pending = new ArrayDeque<>(List.of(condition));
    while (!pending.isEmpty()) {
      Expr part = pending.pop();
      if (part instanceof Expr.InState in && in.variable() == stateVariable) {
        listed.set(in.state());
      } else if (part instanceof Expr.Binary either && either.op() == Expr.BinaryOp.OR) {
        pending.push(either.left());
        pending.push(either.right());
      } else if (!(part instanceof Expr.Ref ref)) {
        return state -> Arithmetic.over(state::get).holds(condition);
      } else if (opened.add(ref.definition())) {
        pending.push(ref.definition().body());
      }
    }
    return state -> listed.get(state.get(stateVariable));
  }
}
