package org.fdistudio.engine.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Type;
import org.fdistudio.model.run.Observer;

/**
 * Testers that run beside a plant, and what they demand of its runs.
 *
 * <p>A <i>signal</i> is an expression with no temporal operator and no {@code deadlocked}. In it,
 * {@code Var(n + g)} is the value of gate {@code g}, where the plant has {@code n} variables.
 *
 * @param observer what the diagnoser sees
 * @param limits the budgets of faults, which all hold
 * @param initial signals that hold at position 0
 * @param invariant signals that hold at every position; they are evaluated in order, and before the
 *     fair ones and the outputs
 * @param fair signals that hold at infinitely many positions
 * @param outputs boolean signals, which the questions to a {@link Space} name by their index
 */
public record Circuit(
    Observer observer,
    List<Gate> gates,
    List<FaultLimit> limits,
    List<Expr> initial,
    List<Expr> invariant,
    List<Expr> fair,
    List<Expr> outputs) {
  /**
   * The most occurrences of some faults in a run.
   *
   * @param events each step with one of these is an occurrence
   * @param signals so is each of these at each position where it holds, position 0 included
   */
  public record FaultLimit(int most, BitSet events, List<Expr> signals) {}

  /** Returns the circuit of some assumptions, with formulas that use no knowledge as outputs. */
  public static Circuit of(Observer observer, List<Assumption> assumptions, List<Expr> formulas) {
    var builder =
        new CircuitBuilder(
            observer,
            (formula, unused) -> {
              throw new IllegalArgumentException("a tester cannot follow " + formula);
            });
    assumptions.forEach(assumption -> builder.assume(assumption, observer));
    return builder.build(formulas);
  }

  /** Tells whether another circuit is the same but for having more outputs. */
  public boolean isPartOf(Circuit other) {
    return other.outputs.containsAll(outputs)
        && other.equals(
            new Circuit(observer, gates, limits, initial, invariant, fair, other.outputs));
  }

  /** Returns the type of each variable that a signal can read: the plant's, then the gates. */
  public List<Type> types() {
    List<Type> types = new ArrayList<>();
    observer.plant().variables().forEach(variable -> types.add(variable.type()));
    gates.forEach(gate -> types.add(type(gate)));
    return types;
  }

  private static Type type(Gate gate) {
    if (gate instanceof Gate.Tracks tracks) {
      return new Type.Range(0, tracks.automaton().edges().states() - 1);
    } else if (gate instanceof Gate.Listens listens) {
      return new Type.Range(0, listens.automaton().edges().states());
    }
    return gate instanceof Gate.Register register
        ? new Type.Range(0, register.most())
        : Type.bool();
  }
}
