package org.fdistudio.engine.explicit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.fdistudio.engine.core.Automaton;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Gate;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.explicit.ExprCompiler.Code;
import org.fdistudio.model.Delay;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.run.Observation;

/**
 * A {@link Gate}, run on one position at a time. It keeps one number from each position to the
 * next, which is 0 before position 0.
 */
abstract class RunningGate {
  /** The gate's value at the position. */
  int value;

  /** What it keeps for the next position. */
  int kept;

  /** For a tester with a fairness condition, whether that holds at the position. */
  boolean settled;

  /** Returns the greatest number that it keeps. */
  abstract int mostKept();

  /** Returns the number of guesses that there are to try. */
  int guesses(int before) {
    return 1;
  }

  /** Sets the fields for one guess, or returns false if that cannot be right. */
  abstract boolean step(Position position, int before, int guess);

  boolean needsFairness() {
    return false;
  }

  /** A gate that is a function of the position. */
  static final class Now extends RunningGate {
    private final Predicate<Position> test;

    Now(Predicate<Position> test) {
      this.test = test;
    }

    @Override
    int mostKept() {
      return 0;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      value = ExprCompiler.bit(test.test(position));
      return true;
    }
  }

  /** Keeps the last few values as bits. */
  static final class Register extends RunningGate {
    static final int MOST_STEPS = 30;

    private final int steps;
    private final Code operand;

    Register(int steps, Code operand) {
      this.steps = steps;
      this.operand = operand;
    }

    @Override
    int mostKept() {
      return (1 << steps) - 1;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      value = before >> (steps - 1);
      kept = ((before << 1) | (int) operand.value()) & mostKept();
      return true;
    }
  }

  /** Keeps many values, as the number of the list of ages at which they change. */
  static final class LongRegister extends RunningGate {
    private final int steps;
    private final Code operand;
    private final Budget budget;
    private final List<List<Integer>> histories = new ArrayList<>(List.of(List.of()));
    private final Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(List.of(), 0));
    private final Ints successors = new Ints();

    LongRegister(int steps, Code operand, Budget budget) {
      this.steps = steps;
      this.operand = operand;
      this.budget = budget;
    }

    @Override
    int mostKept() {
      return Integer.MAX_VALUE;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      // Read from age 0 with false, so an odd number of changes leaves the oldest value true.
      value = histories.get(before).size() % 2;
      int slot = 2 * before + (int) operand.value();
      successors.pad(slot + 1, -1);
      if (successors.get(slot) < 0) {
        successors.set(slot, number(shifted(histories.get(before), slot % 2 == 1)));
      }
      kept = successors.get(slot);
      return true;
    }

    private List<Integer> shifted(List<Integer> changes, boolean newest) {
      budget.spend(50 + 5L * changes.size());
      boolean previous = !changes.isEmpty() && changes.get(0) == 0;
      List<Integer> next = new ArrayList<>();
      if (newest) {
        next.add(0);
      }
      if (newest != previous) {
        next.add(1);
      }
      changes.stream().filter(age -> age > 0 && age + 1 < steps).forEach(age -> next.add(age + 1));
      return List.copyOf(next);
    }

    private int number(List<Integer> changes) {
      int number = numbers.computeIfAbsent(changes, absent -> histories.size());
      if (number == histories.size()) {
        histories.add(changes);
      }
      return number;
    }
  }

  /** Keeps its own last value. */
  static final class Since extends RunningGate {
    private final Code held;
    private final Code began;

    Since(Code held, Code began) {
      this.held = held;
      this.began = began;
    }

    @Override
    int mostKept() {
      return 1;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      value = (int) (began.value() | (held.value() & before));
      kept = value;
      return true;
    }
  }

  /** Keeps how many more counted steps it takes to become false. */
  static final class OnceWithin extends RunningGate {
    private final Delay bound;
    private final Code operand;

    OnceWithin(Delay bound, Code operand) {
      this.bound = bound;
      this.operand = operand;
    }

    @Override
    int mostKept() {
      return bound.count() + 1;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      int left = Math.max(0, before - ExprCompiler.bit(position.counts(bound)));
      left = operand.holds() ? mostKept() : left;
      value = ExprCompiler.bit(left > 0);
      kept = left == 1 && !bound.clocked() ? 0 : left;
      return true;
    }
  }

  /** Keeps one more than the value that it has promised for the operand. */
  static final class Next extends RunningGate {
    private final Code operand;

    Next(Code operand) {
      this.operand = operand;
    }

    @Override
    int mostKept() {
      return 2;
    }

    @Override
    int guesses(int before) {
      return 2;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      value = guess;
      kept = guess + 1;
      long now = operand.value();
      return before == 0 || before == now + 1;
    }
  }

  /** Keeps one more than the value that it has promised for itself, or 0 if it is free. */
  static final class Until extends RunningGate {
    private final Code held;
    private final Code ends;

    Until(Code held, Code ends) {
      this.held = held;
      this.ends = ends;
    }

    @Override
    int mostKept() {
      return 2;
    }

    @Override
    int guesses(int before) {
      return before == 0 ? 2 : 1;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      boolean holding = held.holds();
      boolean ended = ends.holds();
      boolean open = holding && !ended;
      value = before == 0 ? guess : before - 1;
      kept = open ? value + 1 : 0;
      settled = ended || value == 0;
      return open || value == ExprCompiler.bit(ended);
    }

    @Override
    boolean needsFairness() {
      return true;
    }
  }

  /** Keeps one more than its guess of the distance to the operand, or 0 if it is free. */
  static final class EventuallyWithin extends RunningGate {
    private final Delay bound;
    private final int tooFar;
    private final Code operand;

    EventuallyWithin(Delay bound, Code operand) {
      this.bound = bound;
      this.tooFar = bound.count() + 1;
      this.operand = operand;
    }

    @Override
    int mostKept() {
      return tooFar + 1;
    }

    @Override
    int guesses(int before) {
      if (operand.holds()) {
        return 1;
      }
      return before == 0 ? tooFar + 1 : 2;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      boolean here = operand.holds();
      int distance = here || before == 0 ? guess : before - 1 - guess;
      int counted = ExprCompiler.bit(position.counts(bound));
      value = ExprCompiler.bit(distance < tooFar);
      kept = here ? 0 : distance + 1;
      settled = here || distance == tooFar;
      return distance >= 0 && (before == 0 || before - 1 == Math.min(tooFar, distance + counted));
    }

    @Override
    boolean needsFairness() {
      return bound.clocked();
    }
  }

  /** Keeps the automaton's state. */
  static class Tracks extends RunningGate {
    private final EdgeTable edges;
    private final ObservationNumbers observed;
    private final Map<Observation, Integer> labels = new HashMap<>();
    private final Ints labelsOfNumbers = new Ints();

    Tracks(Automaton automaton, ObservationNumbers observed) {
      this.edges = automaton.edges();
      this.observed = observed;
      for (int label = 0; label < automaton.observations().size(); label++) {
        labels.put(automaton.observations().get(label), label);
      }
    }

    @Override
    int mostKept() {
      return edges.states() - 1;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      value =
          position.observation == ObservationNumbers.NOTHING
              ? before
              : after(before, position.observation);
      kept = value;
      return value >= 0;
    }

    private int after(int state, int observation) {
      while (labelsOfNumbers.size() <= observation) {
        labelsOfNumbers.add(labels.getOrDefault(observed.observation(labelsOfNumbers.size()), -1));
      }
      int label = labelsOfNumbers.get(observation);
      for (int edge = edges.first(state); edge < edges.end(state); edge++) {
        if (edges.label(edge) == label) {
          return edges.target(edge);
        }
      }
      return -1;
    }
  }

  /** Keeps the automaton's state, or the number after its last. */
  static final class Listens extends Tracks {
    private final int trap;
    private final Code on;

    Listens(Automaton automaton, ObservationNumbers observed, Code on) {
      super(automaton, observed);
      this.trap = automaton.edges().states();
      this.on = on;
    }

    @Override
    int mostKept() {
      return trap;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      if (before == trap || !on.holds() || !super.step(position, before, guess)) {
        value = trap;
        kept = trap;
      }
      return true;
    }
  }

  /** Keeps the number that an {@link Assignment} gives it. */
  static final class Memory extends RunningGate {
    private final int most;

    Memory(int most) {
      this.most = most;
    }

    @Override
    int mostKept() {
      return most;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      value = before;
      return true;
    }
  }

  /** Overwrites what a {@link Memory} is and keeps. */
  static final class Assignment extends RunningGate {
    private final Code operand;
    private final IntConsumer store;

    Assignment(Code operand, IntConsumer store) {
      this.operand = operand;
      this.store = store;
    }

    @Override
    int mostKept() {
      return 0;
    }

    @Override
    boolean step(Position position, int before, int guess) {
      store.accept((int) operand.value());
      return true;
    }
  }
}
