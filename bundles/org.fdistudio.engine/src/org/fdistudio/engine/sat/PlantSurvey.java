package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.not;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.core.Backend;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Emptiness;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.witness.RunCheck;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Intervals;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.model.system.Failures;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/** What a plant can do before assumptions, as far as that can be told without counting states. */
final class PlantSurvey {
  private final PlantFrames frames;
  private final Plant plant;
  private final View view;
  private final Budget budget;
  private final Aig aig;
  private final Reachability reach;
  private final Unrolling start;
  private final int fails;
  private DeadEnds deadEnds;

  PlantSurvey(PlantFrames frames, View view, Budget budget) {
    this.frames = frames;
    this.plant = frames.plant;
    this.view = view;
    this.budget = budget;
    aig = frames.aig;
    reach = new Reachability(frames, frames.constraints(), budget);
    var constraints = new Ints();
    Arrays.stream(frames.constraints()).forEach(constraints::add);
    start = new Unrolling(new Netlist(aig, constraints, Aig.TRUE), true, budget);
    fails = failures();
  }

  private int failures() {
    var failures = new Failures(Intervals.over(plant.variables()));
    int some = Aig.FALSE;
    for (Sensor sensor :
        Stream.concat(plant.sensors().stream(), view.sensors().stream()).toList()) {
      some = aig.or(some, frames.here.truth(failures.of(sensor.value())));
    }
    if (frames.system.errors().isEmpty()) {
      return some;
    }
    var typed = new Ints();
    int[][] next = frames.anyState(typed);
    var step = new Encoder(aig, frames::value, variable -> next[variable]);
    int[] allowed = new int[plant.events().size()];
    for (Step one : frames.system.steps()) {
      allowed[one.event()] = frames.here.truth(frames.system.allowed(one));
    }
    int inStep = Aig.FALSE;
    for (TransitionSystem.Failure failure : frames.system.errors()) {
      int fires = failure.event() == Event.NONE ? Aig.TRUE : allowed[failure.event()];
      inStep = aig.or(inStep, aig.and(fires, step.all(failure.conditions())));
    }
    return aig.or(
        some, plant.constraints().isEmpty() ? inStep : aig.and(inStep, aig.all(typed.toArray())));
  }

  private Optional<State> initialState(int literal) {
    start.extendTo(0);
    return start.find(start.at(literal, 0)).map(wave -> frames.arrivals(wave, 0, 1).get(0).state());
  }

  /** Throws the error that the plant has. */
  void requireNoError() {
    Optional<State> failing = initialState(frames.here.truth(frames.system.startErrors()));
    if (failing.isPresent()) {
      new Interpreter(plant).isInitial(failing.get());
      RunCheck.require(false, "it starts with no error");
    }
    budget.status(() -> "ruling out errors of the plant");
    if (!reach.decide(List.of(fails))) {
      throw new Unsettled(
          "the SAT engine could neither find nor rule out an error of the plant, such as a value"
              + " outside its range");
    }
    way(fails).ifPresent(run -> RunCheck.throwErrorAt(plant, view, run));
    if (initialState(Aig.TRUE).isEmpty()) {
      throw Emptiness.noInitialState(plant);
    }
  }

  private Optional<Run> way(int literal) {
    return reach.isReached(literal)
        ? Optional.of(reach.run(reach.shortest(literal)))
        : Optional.empty();
  }

  /** Returns the readings that all initial states have, or nothing if they disagree. */
  Optional<List<Integer>> sharedReadings() {
    List<Integer> readings = Observer.readings(view, initialState(Aig.TRUE).orElseThrow());
    var numbers = new Numbers(aig);
    int same = Aig.TRUE;
    for (int i = 0; i < readings.size(); i++) {
      int[] reading = frames.here.number(view.sensors().get(i).value());
      same = aig.and(same, numbers.equal(reading, Numbers.of(readings.get(i))));
    }
    return initialState(not(same)).isEmpty() ? Optional.of(readings) : Optional.empty();
  }

  /** Returns a survey of a plant with no error. It counts one state, and at most one deadlock. */
  Backend.Survey ofWarnings() {
    budget.status(() -> "surveying the plant");
    int idle = frames.here.truth(frames.system.idle());
    List<Integer> goals = new ArrayList<>(List.of(idle));
    List<int[]> states = plant.instances().stream().map(this::states).toList();
    // The one event of a relational plant is in no alphabet, and so gets no warning.
    if (frames.system.idles()) {
      frames.system.steps().forEach(step -> goals.add(frames.fired(step.event())));
      states.forEach(literals -> Arrays.stream(literals).forEach(goals::add));
    } else if (deadEnds == null) {
      deadEnds = new DeadEnds(frames, reach, budget);
    }
    if (!(deadEnds == null ? reach.decide(goals) : deadEnds.decide())) {
      throw new Unsettled("the SAT engine could not tell all that the plant reaches");
    }
    Optional<Run> deadlock = deadEnds == null ? way(idle) : deadEnds.way();
    deadlock.ifPresent(run -> RunCheck.require(new Interpreter(plant).accepts(run), "a deadlock"));
    int[] fired = IntStream.range(0, plant.events().size()).map(frames::fired).toArray();
    return new Backend.Survey(
        Optional.empty(),
        BigInteger.ONE,
        false,
        deadlock.isPresent() ? BigInteger.ONE : BigInteger.ZERO,
        deadlock,
        reached(fired),
        states.stream().map(this::reached).toList());
  }

  private int[] states(Instance instance) {
    int variable = instance.stateVariable();
    return IntStream.range(
            0, instance.hasStates() ? (int) plant.variables().get(variable).type().size() : 0)
        .map(state -> frames.here.truth(new Expr.InState(variable, state)))
        .toArray();
  }

  private BitSet reached(int[] literals) {
    var reached = new BitSet();
    IntStream.range(0, literals.length)
        .filter(i -> reach.isReached(literals[i]))
        .forEach(reached::set);
    return reached;
  }
}
