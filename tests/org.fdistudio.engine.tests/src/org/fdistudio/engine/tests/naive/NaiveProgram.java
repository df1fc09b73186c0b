package org.fdistudio.engine.tests.naive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observation;

/** Runs a given diagnoser by trying every observation that the types allow. */
public final class NaiveProgram {
  private final DiagnoserProgram program;
  private final List<Observation> alphabet = new ArrayList<>();

  /** Takes a diagnoser and the problem that it is bound to. */
  public NaiveProgram(Problem problem, DiagnoserProgram program) {
    this.program = program;
    View view = problem.view();
    List<Integer> events = new ArrayList<>(view.events());
    if (problem.plant().synchronous() || !view.sensors().isEmpty()) {
      events.add(Event.NONE);
    }
    List<List<Integer>> ranges =
        view.sensors().stream().map(s -> range(s.type().min(), s.type().max())).toList();
    for (int event : events) {
      product(ranges).forEach(readings -> alphabet.add(new Observation(event, readings)));
    }
  }

  /** Returns the fewest observations that show it not to be deterministic, if any do. */
  public OptionalInt nondeterministicAfter() {
    Set<List<Integer>> seen = new HashSet<>(initial());
    if (seen.size() != 1) {
      return OptionalInt.of(0);
    }
    List<List<Integer>> layer = initial();
    for (int length = 1; !layer.isEmpty(); length++) {
      List<List<Integer>> next = new ArrayList<>();
      for (List<Integer> state : layer) {
        for (Observation observation : alphabet) {
          List<List<Integer>> successors = successors(state, observation);
          if (successors.size() != 1 || !inRange(successors.get(0))) {
            return OptionalInt.of(length);
          } else if (seen.add(successors.get(0))) {
            next.add(successors.get(0));
          }
        }
      }
      layer = next;
    }
    return OptionalInt.empty();
  }

  List<List<Integer>> initial() {
    List<List<Integer>> ranges = new ArrayList<>();
    program.variables().forEach(v -> ranges.add(range(v.initialMin(), v.initialMax())));
    if (program.stateVariable() >= 0) {
      ranges.set(program.stateVariable(), program.initialStates());
    }
    return product(ranges);
  }

  List<List<Integer>> successors(List<Integer> state, Observation observation) {
    var values =
        new Arithmetic(
            leaf ->
                leaf instanceof Expr.Reading reading
                    ? BigInteger.valueOf(observation.readings().get(reading.sensor()))
                    : Arithmetic.over(state::get).value(leaf));
    Set<List<Integer>> found = new LinkedHashSet<>();
    boolean taken = false;
    for (Transition t : program.transitions()) {
      boolean here =
          t.from() == Transition.NO_STATE || t.from() == state.get(program.stateVariable());
      if (here && t.event() == observation.event() && values.holds(t.guard())) {
        taken = true;
        List<List<Integer>> ranges = entering(state, t.to());
        for (Update u : t.updates()) {
          ranges.set(
              u.variable(),
              range(values.value(u.min()).intValue(), values.value(u.max()).intValue()));
        }
        found.addAll(product(ranges));
      }
    }
    return taken || program.otherwise().isEmpty()
        ? List.copyOf(found)
        : product(entering(state, program.otherwise().getAsInt()));
  }

  private List<List<Integer>> entering(List<Integer> state, int target) {
    List<List<Integer>> ranges = new ArrayList<>();
    state.forEach(value -> ranges.add(List.of(value)));
    if (target != Transition.NO_STATE) {
      ranges.set(program.stateVariable(), List.of(target));
    }
    return ranges;
  }

  private boolean inRange(List<Integer> state) {
    return IntStream.range(0, state.size())
        .allMatch(
            v -> {
              Type type = program.variables().get(v).type();
              return type.min() <= state.get(v) && state.get(v) <= type.max();
            });
  }

  private static List<Integer> range(int min, int max) {
    return IntStream.rangeClosed(min, max).boxed().toList();
  }

  private static List<List<Integer>> product(List<List<Integer>> ranges) {
    List<List<Integer>> tuples = List.of(List.of());
    for (List<Integer> range : ranges) {
      tuples =
          tuples.stream()
              .flatMap(
                  t -> range.stream().map(v -> Stream.concat(t.stream(), Stream.of(v)).toList()))
              .toList();
    }
    return tuples;
  }
}
