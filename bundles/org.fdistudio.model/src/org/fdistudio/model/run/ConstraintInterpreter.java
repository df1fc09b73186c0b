package org.fdistudio.model.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Constraint.Kind;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Type;
import org.fdistudio.model.system.StateSearch;

/**
 * The plain meaning of a relational plant. A given state or step is checked against the constraints
 * as they are written, with no search, so that replaying a run is cheap and trusts no lowering.
 */
final class ConstraintInterpreter {
  /** The operators that one search may evaluate, which takes a few seconds. */
  private static final long MOST_WORK = 300_000_000;

  private final Plant plant;
  private final Constraints constraints;
  private final List<Expr> initial;
  private final List<Expr> invariants;
  private final List<Expr> assignments;
  private final List<Expr> general;
  private StateSearch search;

  ConstraintInterpreter(Plant plant, Constraints constraints) {
    this.plant = plant;
    this.constraints = constraints;
    initial =
        Stream.concat(
                plant.initially().stream(),
                conditions(constraints.of(Kind.INITIAL).stream()).stream())
            .toList();
    invariants = conditions(constraints.of(Kind.INVARIANT).stream());
    assignments = conditions(constraints.of(Kind.STEP).stream().filter(Constraint::isAssignment));
    general = conditions(constraints.of(Kind.STEP).stream().filter(c -> !c.isAssignment()));
  }

  private static List<Expr> conditions(Stream<Constraint> some) {
    return some.map(Constraint::condition).toList();
  }

  /**
   * Tells whether the plant can start in a state whose values are among the declared first ones.
   */
  boolean isInitial(State state) {
    return isState(state) && Interpreter.allHold(initial, Arithmetic.over(state::get));
  }

  boolean isStep(State from, State to) {
    var values = Arithmetic.over(from::get, to::get);
    return isState(to)
        && Interpreter.allHold(
            Stream.concat(assignments.stream(), general.stream()).toList(), values);
  }

  private boolean isState(State state) {
    if (!IntStream.range(0, plant.variables().size()).allMatch(v -> isValue(v, state.get(v)))) {
      return false;
    }
    try {
      return Interpreter.allHold(invariants, Arithmetic.over(state::get));
    } catch (InputException e) {
      // The error is that of the state once it is reached.
      return true;
    }
  }

  private boolean isValue(int variable, int value) {
    Type type = plant.variables().get(variable).type();
    List<Integer> domain = constraints.domains().get(variable);
    return domain == null
        ? type.min() <= value && value <= type.max()
        : Collections.binarySearch(domain, value) >= 0;
  }

  List<State> initialStates(int most) {
    List<State> found = new ArrayList<>();
    search().initial(values -> found.add(new State(values)) && found.size() < most, bounded());
    return found.stream().filter(this::isInitial).toList();
  }

  List<State> successors(State state, int most) {
    raiseErrors(state);
    List<State> found = new ArrayList<>();
    search()
        .successors(
            state.values(),
            values -> found.add(new State(values)) && found.size() < most,
            bounded());
    return found;
  }

  private void raiseErrors(State state) {
    Interpreter.allHold(invariants, Arithmetic.over(state::get));
    search()
        .error(state.values(), bounded())
        .ifPresent(
            next -> {
              var values = Arithmetic.over(state::get, variable -> next[variable]);
              assignments.forEach(values::holds);
              Interpreter.allHold(general, values);
              throw new IllegalStateException("no constraint has the error found in " + state);
            });
  }

  private StateSearch search() {
    if (search == null) {
      search = new StateSearch(plant);
    }
    return search;
  }

  private LongConsumer bounded() {
    long[] spent = {0};
    return work -> {
      spent[0] += work;
      Limits.require(
          spent[0],
          MOST_WORK,
          "the work of finding states that meet the constraints",
          plant.source());
    };
  }
}
