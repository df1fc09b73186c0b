package org.fdistudio.model.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Constraint.Kind;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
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

  /** Likewise for varying the successors of a state, while somebody waits at the simulator. */
  private static final long VARYING_WORK = 30_000_000;

  private static final int OTHER_VALUES = 8;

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
    search()
        .initial(values -> found.add(new State(values)) && found.size() < most, bounded(MOST_WORK));
    return found.stream().filter(this::isInitial).toList();
  }

  List<State> successors(State state, int most) {
    raiseErrors(state);
    List<State> found = new ArrayList<>();
    search()
        .successors(
            state.values(),
            values -> found.add(new State(values)) && found.size() < most,
            bounded(MOST_WORK));
    return found.size() < Math.max(2, most) ? found : varied(state, found);
  }

  /**
   * The first of very many successors differ only in the last variables. Returns as many, among
   * which each variable takes some other values, as far as those are soon found.
   */
  private List<State> varied(State state, List<State> first) {
    Set<State> found = new LinkedHashSet<>(first.subList(0, 1));
    Set<List<Integer>> shown = new HashSet<>();
    int count = plant.variables().size();
    long[] spent = {0};
    for (int i = 0; i < OTHER_VALUES * count && found.size() < first.size(); i++) {
      int variable = i % count;
      Type type = plant.variables().get(variable).type();
      long moved = (long) first.get(0).get(variable) - type.min() + 1 + i / count;
      int value = (int) (type.min() + moved % type.size());
      if (spent[0] < VARYING_WORK && shown.add(List.of(variable, value))) {
        soon(spent, work -> search().successorWith(variable, value, state.values(), work))
            .ifPresent(values -> found.add(new State(values)));
      }
    }
    found.addAll(first);
    return found.stream().limit(first.size()).toList();
  }

  /** Gives a search a hundredth of the work for varying, and adds to what is spent. */
  private Optional<int[]> soon(long[] spent, Function<LongConsumer, Optional<int[]>> one) {
    LongConsumer limit = bounded(VARYING_WORK / 100);
    try {
      return one.apply(limit.andThen(work -> spent[0] += work));
    } catch (LimitException slow) {
      return Optional.empty();
    }
  }

  private void raiseErrors(State state) {
    Interpreter.allHold(invariants, Arithmetic.over(state::get));
    search()
        .error(state.values(), bounded(MOST_WORK))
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

  private LongConsumer bounded(long most) {
    long[] spent = {0};
    return work -> {
      spent[0] += work;
      Limits.require(
          spent[0], most, "the work of finding states that meet the constraints", plant.source());
    };
  }
}
