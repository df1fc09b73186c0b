package org.fdistudio.model.system;

import java.util.List;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Variable;

/**
 * A plant of any kind as formulas over {@link Expr.Var} and {@link Expr.Next}. Variables and events
 * keep their indices. Every variable stays within the bounds of its type, which no formula says.
 *
 * <p>Errors are kept apart: in the formulas, a division by zero may give any value, and an {@link
 * Expr.Checked} is just its value. They are exact until a run reaches an error.
 *
 * @param inputs the variables that do not count among the states; nothing here reads their current
 *     values but {@code initial}, {@code invariants} and {@code outputs}
 * @param initial with the invariants, all hold of just the initial states
 * @param invariants hold in every state: a step into another one does not exist
 * @param steps one for each event that can fire, ascending
 * @param idles whether a state with no step has a self-loop with no event, or is a dead end
 * @param startErrors those of {@code initial}: there is one if this holds in an initial state
 * @param errors all others, which count in every reachable state. Those of outputs are not listed
 * @param fairness each holds of infinitely many steps. A problem has them among its assumptions
 * @param outputs the declared sensors, and then what else could be observed
 */
public record TransitionSystem(
    List<Variable> variables,
    List<Integer> inputs,
    List<Expr> initial,
    List<Expr> invariants,
    List<Step> steps,
    boolean idles,
    Expr startErrors,
    List<Failure> errors,
    List<Expr> fairness,
    List<Sensor> outputs) {

  /**
   * A way for a state to have an error: all conditions hold, for some next values within the types.
   * The interpreter has the words for it.
   *
   * @param event if it is not {@link org.fdistudio.model.Event#NONE}, this event must also be
   *     allowed to fire: see {@link #allowed}
   */
  public record Failure(int event, List<Expr> conditions) {}

  /** Lowers a plant, in time that is linear in its size. */
  public static TransitionSystem of(Plant plant) {
    return plant.constraints().isPresent()
        ? new ConstraintLowering(plant).system()
        : new ProductLowering(plant).system();
  }

  /** Returns where a step may be taken: it is enabled, and urgent or no urgent one is enabled. */
  public Expr allowed(Step step) {
    List<Expr> urgent =
        steps.stream().filter(s -> s.urgent() && !step.urgent()).map(Step::enabled).toList();
    return Formulas.all(List.of(step.enabled(), Formulas.not(Formulas.any(urgent))));
  }

  /** Returns the states that have the self-loop with no event. */
  public Expr idle() {
    return idles
        ? Formulas.not(Formulas.any(steps.stream().map(Step::enabled).toList()))
        : Expr.FALSE;
  }
}
