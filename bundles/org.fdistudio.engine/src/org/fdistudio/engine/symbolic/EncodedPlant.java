package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Plant;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.State;
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/**
 * A plant's transition system as diagrams: its initial states, the steps of each event, and its
 * errors.
 */
final class EncodedPlant {
  final Plant plant;
  final Bdd bdd;
  final BitLayout layout;
  final Labels labels;

  private final Numbers numbers;
  private final Roots roots;
  private final Encoder encoder;
  private final Failures failures;
  private final TransitionSystem system;
  private final Supplier<Dynamics> encoding;
  private final Map<Integer, Integer> lastBits = new HashMap<>();
  private OptionalInt initial = OptionalInt.empty();
  private Optional<Dynamics> dynamics = Optional.empty();

  /**
   * What the plant does.
   *
   * @param moves none is seen yet; the faults come last, so that runs take them only where needed
   * @param deadlocked the deadlocks, or the dead ends
   * @param fails the states in which a guard, an update or a constraint has an error
   */
  record Dynamics(List<Move> moves, int deadlocked, int fails) {}

  EncodedPlant(Plant plant, TransitionSystem system, BitLayout layout, Bdd bdd) {
    this.system = system;
    this.plant = plant;
    this.bdd = bdd;
    this.layout = layout;
    labels = new Labels(bdd, plant.events().size());
    numbers = new Numbers(bdd);
    failures = new Failures(Intervals.over(plant.variables()));
    roots = bdd.roots().child();
    encoder =
        new Encoder(
            bdd, roots, v -> (v < 0 ? layout.variable(~v).next() : layout.variable(v)).number(bdd));
    encoding =
        isRelational()
            ? () -> new EncodedConstraints(this, system).dynamics(roots)
            : new EncodedSteps(this, system, roots)::dynamics;
    for (Step step : system.steps()) {
      lastBits.put(
          step.event(),
          step.written().stream()
              .mapToInt(v -> layout.lastBit(layout.variable(v).levels()))
              .max()
              .orElse(BitLayout.TOP));
    }
  }

  /** Lowers a plant, and chooses the order of its variables. */
  static EncodedPlant of(Plant plant, Bdd bdd) {
    bdd.budget().status(() -> "encoding the plant");
    BitLayout.requireBits(plant.stateBits());
    TransitionSystem system = TransitionSystem.of(plant);
    return new EncodedPlant(
        plant, system, new VariableOrder(plant, system, bdd.budget()).layout(), bdd);
  }

  /** Tells whether its one step is a {@link Schedule}, whose stages must be taken in one go. */
  boolean isRelational() {
    return plant.constraints().isPresent();
  }

  /** Counts the members of a set that depends on some levels, whatever their inputs are. */
  BigInteger count(int states, int[] levels) {
    int inputs = bdd.cube(Field.levelsOf(system.inputs().stream().map(layout::variable)));
    return bdd.count(bdd.exists(states, inputs), bdd.levels(bdd.exists(bdd.cube(levels), inputs)));
  }

  Encoder encoder() {
    return encoder;
  }

  /** Returns members of a set of the plant's states, up to a number, ascending. */
  List<State> list(int states, int most) {
    List<State> found = new ArrayList<>();
    int mark = bdd.mark();
    for (int rest = states; rest != FALSE && found.size() < most; ) {
      var point = new Valuation(bdd.pick(rest, layout.levels(), Valuation.ORIGIN));
      found.add(layout.state(point));
      rest = bdd.keep(mark, bdd.minus(rest, bdd.minterm(layout.levels(), point)));
    }
    found.sort(Comparator.comparing(State::values, Arrays::compare));
    return found;
  }

  int initial() {
    if (initial.isEmpty()) {
      List<Integer> conjuncts = new ArrayList<>(List.of(typed()));
      Stream.concat(system.initial().stream(), system.invariants().stream())
          .forEach(condition -> conjuncts.add(encoder.truth(condition)));
      int mark = bdd.mark();
      int states = TRUE;
      for (int conjunct : Schedule.deepestFirst(bdd, conjuncts)) {
        states = bdd.keep(mark, bdd.and(states, conjunct));
      }
      int failing = bdd.and(states, encoder.truth(system.startErrors()));
      if (failing != FALSE) {
        boolean isInitial = new Interpreter(plant).isInitial(list(failing, 1).get(0));
        throw new IllegalStateException("an initial condition with an error gave " + isInitial);
      }
      initial = OptionalInt.of(roots.hold(states));
    }
    return initial.getAsInt();
  }

  /** Returns the states in which evaluating an expression has an error. */
  int fails(Expr expr) {
    return encoder.truth(failures.of(expr));
  }

  /** Throws the error that an expression has in any of some states. */
  void requireNoError(Expr expr, int states) {
    int failing = bdd.and(states, fails(expr));
    if (failing != FALSE) {
      raise(expr, list(failing, 1).get(0)::get);
    }
  }

  /** Throws the error of an expression that divides by zero with some values of its variables. */
  static void raise(Expr expr, IntUnaryOperator variables) {
    BigInteger value = Arithmetic.over(variables).value(expr);
    throw new IllegalStateException("a division by zero gave " + value);
  }

  /** Returns the position among the plant's bits of the last that an event writes. */
  int lastBitWritten(int event) {
    return lastBits.getOrDefault(event, BitLayout.TOP);
  }

  /** Returns the states in which each variable is within its type. Only an error leaves them. */
  int typed() {
    int mark = bdd.mark();
    int states = TRUE;
    for (int v = plant.variables().size() - 1; v >= 0; v--) {
      states = bdd.keep(mark, bdd.and(states, typed(v, false)));
    }
    return states;
  }

  /** Returns where a variable, or its next value, is within its type. */
  int typed(int variable, boolean next) {
    Field field = next ? layout.variable(variable).next() : layout.variable(variable);
    int max = plant.variables().get(variable).type().max();
    return not(numbers.less(Numbers.of(max), field.number(bdd)));
  }

  Dynamics dynamics() {
    if (dynamics.isEmpty()) {
      dynamics = Optional.of(encoding.get());
    }
    return dynamics.orElseThrow();
  }
}
