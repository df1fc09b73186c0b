package org.fdistudio.engine.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/** The plain meaning of a given diagnoser. Several threads can share one. */
public final class DiagnoserMachine {
  /** The diagnoser has no single state to be in. */
  public static final class NotDeterministic extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Source source;

    NotDeterministic(Source source, String message) {
      super(message);
      this.source = source;
    }

    /** Returns the place of the cause. */
    public Source source() {
      return source;
    }
  }

  /** Says which of its outputs an alarm's name stands for. */
  @FunctionalInterface
  interface Output {
    boolean holds(State state, Alarm alarm);
  }

  private static final int MOST_REMEMBERED = 1_000_000;

  private record Trigger(int from, int event) {}

  private record Step(State from, Observation observation) {}

  private final DiagnoserProgram program;
  private final Observer observer;
  private final Map<Trigger, List<Transition>> transitions;
  private final Map<String, Predicate<State>> raised = new HashMap<>();
  private final Map<String, Predicate<State>> cleared = new HashMap<>();
  private final Map<Step, State> successors = new ConcurrentHashMap<>();

  /** Takes what the diagnoser sees. */
  public DiagnoserMachine(DiagnoserProgram program, Observer observer) {
    this.program = program;
    this.observer = observer;
    this.transitions =
        program.transitions().stream()
            .collect(Collectors.groupingBy(t -> new Trigger(t.from(), t.event())));
    program
        .outputs()
        .forEach(
            (name, output) -> {
              raised.put(name, StateCondition.of(output.raised(), program.stateVariable()));
              cleared.put(name, StateCondition.of(output.clear(), program.stateVariable()));
            });
  }

  DiagnoserProgram program() {
    return program;
  }

  Observer observer() {
    return observer;
  }

  /** Returns its state before any observation. */
  public State initial() {
    int[] values = new int[program.variables().size()];
    for (int v = 0; v < values.length; v++) {
      Variable variable = program.variables().get(v);
      if (v == program.stateVariable()) {
        if (program.initialStates().size() != 1) {
          throw new NotDeterministic(
              program.source(), "it has " + program.initialStates().size() + " initial states");
        }
        values[v] = program.initialStates().get(0);
      } else if (variable.initialMin() == variable.initialMax()) {
        values[v] = variable.initialMin();
      } else {
        throw new NotDeterministic(
            variable.source(), variable.name() + " has more than one initial value");
      }
    }
    return new State(values);
  }

  /** Returns the transitions for an event that apply in a state. */
  List<Transition> transitions(State state, int event) {
    List<Transition> found =
        new ArrayList<>(
            transitions.getOrDefault(new Trigger(Transition.NO_STATE, event), List.of()));
    if (program.stateVariable() >= 0) {
      found.addAll(
          transitions.getOrDefault(
              new Trigger(state.get(program.stateVariable()), event), List.of()));
    }
    return found;
  }

  /** Returns the values of a state after a transition to a target, before its updates. */
  int[] entering(State state, int target) {
    int[] values = state.values();
    if (target != Transition.NO_STATE) {
      values[program.stateVariable()] = target;
    }
    return values;
  }

  /** Returns the same as {@link #step}, for those who will ask again. */
  State rememberedStep(State state, Observation observation) {
    if (successors.size() > MOST_REMEMBERED) {
      successors.clear();
    }
    return successors.computeIfAbsent(
        new Step(state, observation), absent -> step(state, observation));
  }

  /** Returns its state after an observation. */
  public State step(State state, Observation observation) {
    var own = Arithmetic.over(state::get);
    var values =
        new Arithmetic(
            leaf ->
                leaf instanceof Expr.Reading reading
                    ? BigInteger.valueOf(observation.readings().get(reading.sensor()))
                    : own.value(leaf));
    Map<State, Transition> taken = new LinkedHashMap<>();
    for (Transition transition : transitions(state, observation.event())) {
      if (values.holds(transition.guard())) {
        int[] next = entering(state, transition.to());
        for (Update update : transition.updates()) {
          next[update.variable()] = assigned(update, values, state, observation);
        }
        taken.putIfAbsent(new State(next), transition);
      }
    }
    if (taken.size() > 1) {
      throw ambiguous(state, observation, taken);
    } else if (taken.isEmpty() && program.otherwise().isEmpty()) {
      throw new NotDeterministic(
          program.source(),
          where(state, observation) + "no transition applies, and there is no `otherwise`");
    }
    return taken.isEmpty()
        ? new State(entering(state, program.otherwise().getAsInt()))
        : taken.keySet().iterator().next();
  }

  /** Tells whether it raises an alarm in a state. */
  public boolean raises(State state, Alarm alarm) {
    return raised.get(alarm.name()).test(state);
  }

  /** Tells whether it clears an alarm in a state. */
  public boolean clears(State state, Alarm alarm) {
    return cleared.get(alarm.name()).test(state);
  }

  /** Returns its state at each listed position of a run. */
  List<State> along(Run run) {
    List<State> states = new ArrayList<>();
    State state = initial();
    for (int position = 0; position <= run.length(); position++) {
      Optional<Observation> observation = observer.at(run, position);
      state = observation.isPresent() ? step(state, observation.get()) : state;
      states.add(state);
    }
    return states;
  }

  /** Returns where along a run an output holds, at an observation point. */
  ModelChecker.Alarms alarms(Output output) {
    return (run, alarm) -> {
      List<State> states = along(run);
      return i -> observer.at(run, i).isPresent() && output.holds(states.get(i), alarm);
    };
  }

  private int assigned(Update update, Arithmetic values, State state, Observation observation) {
    Variable variable = program.variables().get(update.variable());
    Type type = variable.type();
    BigInteger min = values.value(update.min());
    BigInteger max = values.value(update.max());
    String problem;
    if (!min.equals(max)) {
      problem = min.compareTo(max) > 0 ? " has no value to take" : " can take more than one value";
    } else if (min.bitLength() >= Integer.SIZE
        || min.intValue() < type.min()
        || min.intValue() > type.max()) {
      problem = " becomes " + min + ", outside its range " + type;
    } else {
      return min.intValue();
    }
    throw new NotDeterministic(
        update.source(), where(state, observation) + variable.name() + problem);
  }

  private NotDeterministic ambiguous(
      State state, Observation observation, Map<State, Transition> taken) {
    List<String> ways = new ArrayList<>();
    taken.forEach(
        (next, by) -> ways.add("to " + describe(next) + " (line " + by.source().line() + ")"));
    return new NotDeterministic(
        List.copyOf(taken.values()).get(1).source(),
        where(state, observation) + "it can go " + ways.get(0) + " and " + ways.get(1));
  }

  private String where(State state, Observation observation) {
    int event = observation.event();
    List<String> readings = new ArrayList<>();
    for (Sensor sensor : observer.view().sensors()) {
      readings.add(
          sensor.name()
              + " = "
              + sensor.type().format(observation.readings().get(readings.size())));
    }
    return (program.variables().isEmpty() ? "" : "in " + describe(state) + ", ")
        + "on "
        + (event == Event.NONE ? "_" : observer.plant().events().get(event).name())
        + (readings.isEmpty() ? "" : " with " + String.join(", ", readings))
        + ", ";
  }

  private String describe(State state) {
    List<String> parts = new ArrayList<>();
    for (Variable variable : program.variables()) {
      String value = variable.type().format(state.get(parts.size()));
      parts.add(parts.size() == program.stateVariable() ? value : variable.name() + " = " + value);
    }
    return parts.size() == 1 ? parts.get(0) : "(" + String.join(", ", parts) + ")";
  }
}
