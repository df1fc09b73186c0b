package org.fdistudio.engine.explicit;

import java.util.List;
import java.util.function.Consumer;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.model.Plant;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;
import org.fdistudio.model.system.StateSearch;

/** The constraints of a relational plant, compiled: from one packed state to each successor. */
final class ConstraintStepper {
  /** The units of one operator on ranges. */
  private static final int WORK = 2;

  private final Plant plant;
  private final StatePacking layout;
  private final Budget budget;
  private final StateSearch search;
  private final List<Integer> inputs;
  private final int[] values;
  private final long[] key;

  /** States with their inputs left out, which no step reads. */
  private final KeyTable cores;

  ConstraintStepper(Plant plant, StatePacking layout, Budget budget) {
    this.plant = plant;
    this.layout = layout;
    this.budget = budget;
    search = new StateSearch(plant);
    inputs = plant.constraints().orElseThrow().inputs();
    values = new int[layout.fields()];
    key = new long[layout.width()];
    cores = new KeyTable(layout.width());
  }

  /** Reports the initial states, up to a number. Each key is lent for the call alone. */
  void initial(int most, Consumer<long[]> taker) {
    var interpreter = new Interpreter(plant);
    int[] found = {0};
    search.initial(
        state -> {
          if (search.startCanFail()) {
            budget.spend(1_000);
            interpreter.isInitial(new State(state));
          }
          taker.accept(packed(state));
          return ++found[0] < most;
        },
        this::spend);
  }

  /** Numbers a state, such that those that differ only in their inputs have one number. */
  int core(KeyTable states, int state) {
    if (inputs.isEmpty()) {
      return state;
    }
    states.read(state, key);
    inputs.forEach(input -> layout.set(key, input, plant.variables().get(input).initialMin()));
    return cores.add(key);
  }

  /** Reports the successors of a state. */
  void expand(KeyTable states, int state, Consumer<long[]> taker) {
    layout.getAll(states, state, values);
    if (search.error(values, this::spend).isPresent()) {
      throw new Stepper.OutOfRange();
    }
    search.successors(
        values,
        next -> {
          taker.accept(packed(next));
          return true;
        },
        this::spend);
  }

  private long[] packed(int[] state) {
    for (int variable = 0; variable < state.length; variable++) {
      layout.set(key, variable, state[variable]);
    }
    return key;
  }

  private void spend(long operators) {
    budget.spend(WORK * operators);
  }
}
