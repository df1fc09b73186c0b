package org.fdistudio.model.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Variable;

/**
 * Finds the initial states of a relational plant, the successors of a state, and its errors. It is
 * for one thread at a time. A taker is lent each array, and says whether it wants more; whatever is
 * told the work may throw.
 */
public final class StateSearch {
  private final List<Variable> variables;
  private final ValueSearch initial;
  private final ValueSearch successors;
  private final List<ValueSearch> errors = new ArrayList<>();
  private final boolean startCanFail;

  /** Compiles a plant that has constraints. */
  public StateSearch(Plant plant) {
    TransitionSystem system = TransitionSystem.of(plant);
    variables = system.variables();
    var ranges = new Ranges(variables);
    List<Integer> all = IntStream.range(0, variables.size()).boxed().toList();
    List<Expr> first =
        Stream.concat(system.initial().stream(), system.invariants().stream()).toList();
    initial = new ValueSearch(variables, ranges, List.of(), first, all);
    successors =
        new ValueSearch(
            variables, ranges, system.steps().get(0).formulas(), system.invariants(), all);
    for (TransitionSystem.Failure failure : system.errors()) {
      errors.add(new ValueSearch(variables, ranges, failure.conditions(), List.of(), List.of()));
    }
    startCanFail = !system.startErrors().equals(Expr.FALSE);
  }

  /** Tells whether an initial condition may have an error in some of the initial states. */
  public boolean startCanFail() {
    return startCanFail;
  }

  /** Offers the states in which no initial condition and no invariant is false. */
  public void initial(Predicate<int[]> wantsMore, LongConsumer work) {
    initial.solve(variables.stream().mapToInt(Variable::initialMin).toArray(), wantsMore, work);
  }

  /** Offers the states after a step, those that are most like the one before first. */
  public void successors(int[] state, Predicate<int[]> wantsMore, LongConsumer work) {
    successors.solve(state, wantsMore, work);
  }

  /** Returns the first state after a step in which a variable has a value, if there is one. */
  public Optional<int[]> successorWith(int variable, int value, int[] state, LongConsumer work) {
    List<int[]> found = new ArrayList<>();
    successors.solveWith(variable, value, state, values -> !found.add(values.clone()), work);
    return found.stream().findFirst();
  }

  /** Returns next values with which some constraint has an error in a state, if there are any. */
  public Optional<int[]> error(int[] state, LongConsumer work) {
    List<int[]> found = new ArrayList<>();
    for (int i = 0; i < errors.size() && found.isEmpty(); i++) {
      errors.get(i).solve(state, values -> !found.add(values.clone()), work);
    }
    return found.stream().findFirst();
  }
}
