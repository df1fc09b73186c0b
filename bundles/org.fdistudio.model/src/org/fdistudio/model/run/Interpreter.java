package org.fdistudio.model.run;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Constraints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;
import org.fdistudio.model.View;

/**
 * The plain meaning of a plant, one state at a time. The engines are checked against it. A range
 * error or a division by zero is an {@link InputException}. In a relational plant, a search for
 * states that takes too long is a {@link org.fdistudio.model.LimitException}; checking a given
 * state or step needs none.
 */
public final class Interpreter {
  /** A transition, and the index of the instance that takes it. */
  public record Move(int instance, Transition transition) {}

  private record Choice(int variable, int min, int max) {}

  private final Plant plant;
  private final List<List<Integer>> participants = new ArrayList<>();
  private final Optional<ConstraintInterpreter> relational;

  /** Prepares to run a plant. */
  public Interpreter(Plant plant) {
    this.plant = plant;
    relational = plant.constraints().map(all -> new ConstraintInterpreter(plant, all));
    plant.events().forEach(event -> participants.add(new ArrayList<>()));
    for (int i = 0; i < plant.instances().size(); i++) {
      for (int event : plant.instances().get(i).alphabet()) {
        participants.get(event).add(i);
      }
    }
  }

  /** Tells whether the plant can start in a state. */
  public boolean isInitial(State state) {
    for (int v = 0; v < plant.variables().size(); v++) {
      Variable variable = plant.variables().get(v);
      if (state.get(v) < variable.initialMin() || state.get(v) > variable.initialMax()) {
        return false;
      }
    }
    if (relational.isPresent()) {
      return relational.get().isInitial(state);
    }
    return plant.instances().stream()
            .allMatch(
                i -> !i.hasStates() || i.initialStates().contains(state.get(i.stateVariable())))
        && allHold(plant.initially(), Arithmetic.over(state::get));
  }

  /** A condition that is false rules the state out, whichever other divides by zero in it. */
  static boolean allHold(List<Expr> conditions, Arithmetic values) {
    InputException error = null;
    for (Expr condition : conditions) {
      try {
        if (!values.holds(condition)) {
          return false;
        }
      } catch (InputException e) {
        error = error == null ? e : error;
      }
    }
    if (error != null) {
      throw error;
    }
    return true;
  }

  /** Returns the initial states, up to a number. It may try every combination of initial values. */
  public List<State> initialStates(int most) {
    if (relational.isPresent()) {
      return relational.get().initialStates(most);
    }
    List<Choice> choices = new ArrayList<>();
    for (Variable variable : plant.variables()) {
      choices.add(new Choice(choices.size(), variable.initialMin(), variable.initialMax()));
    }
    List<State> found = new ArrayList<>();
    combine(
        new int[choices.size()],
        choices,
        state -> {
          if (isInitial(state)) {
            found.add(state);
          }
          return found.size() < most;
        });
    return found;
  }

  /** Returns the events that can fire, ascending; none in a deadlock or a dead end. */
  public List<Integer> enabledEvents(State state) {
    if (relational.isPresent()) {
      return successors(state, Constraints.STEP, 1).isEmpty()
          ? List.of()
          : List.of(Constraints.STEP);
    }
    List<Map<Integer, List<Transition>>> enabled = enabledTransitions(state);
    return enabledEvents(enabled);
  }

  private List<Integer> enabledEvents(List<Map<Integer, List<Transition>>> enabled) {
    List<Integer> events =
        enabled.stream()
            .flatMap(offers -> offers.keySet().stream())
            .distinct()
            .filter(e -> participants.get(e).stream().allMatch(i -> enabled.get(i).containsKey(e)))
            .sorted()
            .toList();
    List<Integer> urgent = events.stream().filter(e -> plant.events().get(e).urgent()).toList();
    return urgent.isEmpty() ? events : urgent;
  }

  /** Returns the states after an event, up to a number. In a deadlock, {@code NONE} stays. */
  public List<State> successors(State state, int event, int most) {
    if (relational.isPresent()) {
      return event == Constraints.STEP ? relational.get().successors(state, most) : List.of();
    }
    List<Map<Integer, List<Transition>>> enabled = enabledTransitions(state);
    List<Integer> events = enabledEvents(enabled);
    if (!events.contains(event)) {
      return event == Event.NONE && events.isEmpty() ? List.of(state) : List.of();
    }
    Set<State> found = new LinkedHashSet<>(List.of(state));
    for (int instance : participants.get(event)) {
      Set<State> next = new LinkedHashSet<>();
      for (Transition transition : enabled.get(instance).get(event)) {
        List<Choice> choices = choices(instance, transition, state);
        for (State partial : found) {
          combine(partial.values(), choices, after -> addUpTo(next, after, most));
        }
      }
      found = next;
    }
    return List.copyOf(found);
  }

  /** Returns the transitions that make a step, or nothing if the plant has no such step. */
  public Optional<List<Move>> explain(State from, int event, State to) {
    if (relational.isPresent()) {
      boolean isStep = event == Constraints.STEP && relational.get().isStep(from, to);
      return isStep ? Optional.of(List.of()) : Optional.empty();
    }
    List<Map<Integer, List<Transition>>> enabled = enabledTransitions(from);
    List<Integer> events = enabledEvents(enabled);
    if (!events.contains(event)) {
      boolean idles = event == Event.NONE && events.isEmpty() && from.equals(to);
      return idles ? Optional.of(List.of()) : Optional.empty();
    }
    int[] reached = from.values();
    List<Move> moves = new ArrayList<>();
    for (int instance : participants.get(event)) {
      List<Transition> offers = enabled.get(instance).get(event);
      Set<Integer> owned = new HashSet<>();
      offers.forEach(t -> choices(instance, t, from).forEach(c -> owned.add(c.variable)));
      Optional<Transition> taken =
          offers.stream()
              .filter(t -> fits(choices(instance, t, from), owned, from, to))
              .findFirst();
      if (taken.isEmpty()) {
        return Optional.empty();
      }
      moves.add(new Move(instance, taken.get()));
      owned.forEach(variable -> reached[variable] = to.get(variable));
    }
    return new State(reached).equals(to) ? Optional.of(moves) : Optional.empty();
  }

  /** Tells whether the plant can take a run from its start, and its loop closes. */
  public boolean accepts(Run run) {
    return isInitial(run.state(0))
        && (run.loop().isEmpty() || run.state(run.loop().getAsInt()).equals(run.last()))
        && IntStream.rangeClosed(1, run.length())
            .allMatch(i -> explain(run.state(i - 1), run.eventInto(i), run.state(i)).isPresent());
  }

  /** Evaluates every sensor, guard and update that a reachable state does, to raise its errors. */
  public void evaluateAll(State state, View view) {
    var arithmetic = Arithmetic.over(state::get);
    Stream.concat(plant.sensors().stream(), view.sensors().stream())
        .forEach(sensor -> arithmetic.value(sensor.value()));
    enabledEvents(state).forEach(event -> successors(state, event, 1));
  }

  private static boolean addUpTo(Set<State> states, State state, int most) {
    if (states.size() < most) {
      states.add(state);
    }
    return states.size() < most;
  }

  private static boolean fits(List<Choice> choices, Set<Integer> owned, State from, State to) {
    Set<Integer> kept = new HashSet<>(owned);
    for (Choice choice : choices) {
      kept.remove(choice.variable);
      if (to.get(choice.variable) < choice.min || to.get(choice.variable) > choice.max) {
        return false;
      }
    }
    return kept.stream().allMatch(variable -> from.get(variable) == to.get(variable));
  }

  private List<Map<Integer, List<Transition>>> enabledTransitions(State state) {
    var arithmetic = Arithmetic.over(state::get);
    List<Map<Integer, List<Transition>>> enabled = new ArrayList<>();
    for (Instance instance : plant.instances()) {
      int current = instance.hasStates() ? state.get(instance.stateVariable()) : 0;
      enabled.add(
          instance.transitionsIn(current).stream()
              .filter(transition -> arithmetic.holds(transition.guard()))
              .collect(Collectors.groupingBy(Transition::event)));
    }
    return enabled;
  }

  private List<Choice> choices(int instance, Transition transition, State state) {
    var arithmetic = Arithmetic.over(state::get);
    List<Choice> choices = new ArrayList<>();
    if (transition.to() != Transition.NO_STATE) {
      int variable = plant.instances().get(instance).stateVariable();
      choices.add(new Choice(variable, transition.to(), transition.to()));
    }
    for (Update update : transition.updates()) {
      BigInteger min = arithmetic.value(update.min());
      BigInteger max = arithmetic.value(update.max());
      requireInRange(transition, update, min, max);
      choices.add(new Choice(update.variable(), min.intValueExact(), max.intValueExact()));
    }
    return choices;
  }

  private void requireInRange(
      Transition transition, Update update, BigInteger min, BigInteger max) {
    Variable variable = plant.variables().get(update.variable());
    Type type = variable.type();
    boolean low = min.compareTo(BigInteger.valueOf(type.min())) < 0;
    boolean empty = min.compareTo(max) > 0;
    if (empty || low || max.compareTo(BigInteger.valueOf(type.max())) > 0) {
      String start = "on " + plant.events().get(transition.event()).name() + ", " + variable.name();
      String problem =
          empty
              ? " has no value to take: the range " + min + ".." + max + " is empty"
              : " can become " + (low ? min : max) + ", outside its range " + type;
      throw new InputException("out-of-range", update.source(), start + problem);
    }
  }

  /** Offers every combination of the choices, until the taker has had enough. */
  private static void combine(int[] values, List<Choice> choices, Predicate<State> wantsMore) {
    choices.forEach(choice -> values[choice.variable] = choice.min);
    while (wantsMore.test(new State(values))) {
      int i = choices.size() - 1;
      while (i >= 0 && values[choices.get(i).variable] == choices.get(i).max) {
        values[choices.get(i).variable] = choices.get(i).min;
        i--;
      }
      if (i < 0) {
        return;
      }
      values[choices.get(i).variable]++;
    }
  }
}
