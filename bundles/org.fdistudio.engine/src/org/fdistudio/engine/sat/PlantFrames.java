package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.FALSE;
import static org.fdistudio.engine.sat.Aig.TRUE;
import static org.fdistudio.engine.sat.Aig.not;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/**
 * A plant's transition system as gates, with a frame for each position of a run. The inputs of a
 * frame are its state and the event that led there. Only what a step reads becomes a register, so
 * that the many variables of a relational plant which follow from the others close no loop.
 */
final class PlantFrames {
  /** One position of a run: the event into it, and its state. */
  record Arrival(int event, State state) {}

  final Plant plant;
  final TransitionSystem system;
  final Aig aig;

  /** Reads the state of this frame. */
  final Encoder here;

  private final Numbers numbers;
  private final int[][] values;
  private final int[] fired;
  private final Ints constraints = new Ints();

  /** Reads the step into this frame. */
  private final Encoder into;

  PlantFrames(Plant plant, Budget budget) {
    this.plant = plant;
    system = TransitionSystem.of(plant);
    aig = new Aig(budget);
    numbers = new Numbers(aig);
    values = anyState(constraints);
    here = new Encoder(aig, v -> values[v], v -> values[v]);
    into = new Encoder(aig, this::before, v -> values[v]);
    fired = new int[plant.events().size()];
    system.initial().forEach(c -> constraints.add(aig.or(aig.started(), here.truth(c))));
    system.invariants().forEach(c -> constraints.add(here.truth(c)));
    addSteps();
  }

  /** Returns new inputs for each variable, and adds the conditions that they are of its type. */
  int[][] anyState(Ints typed) {
    int[][] state = new int[plant.variables().size()][];
    for (int v = 0; v < state.length; v++) {
      Type type = plant.variables().get(v).type();
      int[] min = Numbers.of(type.min());
      int[] max = Numbers.of(type.max());
      int varying = Long.SIZE - Long.numberOfLeadingZeros((long) type.min() ^ type.max());
      state[v] = new int[Math.max(min.length, max.length)];
      for (int i = 0; i < state[v].length; i++) {
        state[v][i] = i < varying ? aig.input() : (int) ((long) type.min() >> i & 1);
      }
      typed.add(numbers.between(min, state[v], max));
    }
    return state;
  }

  int[] value(int variable) {
    return values[variable];
  }

  private int[] before(int variable) {
    return Arrays.stream(values[variable]).map(b -> b == TRUE ? b : aig.previous(b)).toArray();
  }

  private void addSteps() {
    boolean certain = system.steps().size() == 1 && system.idle().equals(Expr.FALSE);
    int[] written = new int[values.length];
    int some = FALSE;
    for (Step step : system.steps()) {
      int fires = aig.and(aig.started(), certain ? TRUE : aig.input());
      fired[step.event()] = fires;
      constraints.add(not(aig.and(some, fires)));
      some = aig.or(some, fires);
      constraints.add(aig.implies(fires, into.truth(system.allowed(step))));
      step.formulas().forEach(c -> constraints.add(aig.implies(fires, into.truth(c))));
      step.written().forEach(v -> written[v] = aig.or(written[v], fires));
    }
    constraints.add(aig.implies(aig.minus(aig.started(), some), into.truth(system.idle())));
    for (int v = 0; v < values.length; v++) {
      int kept = aig.minus(aig.started(), written[v]);
      if (kept != FALSE) {
        constraints.add(aig.implies(kept, numbers.equal(values[v], before(v))));
      }
    }
  }

  /** Returns what holds in each frame of just the prefixes of the plant's runs. */
  int[] constraints() {
    return Arrays.stream(constraints.toArray()).filter(c -> c != TRUE).toArray();
  }

  /** Returns that an event has led to this frame. */
  int fired(int event) {
    return fired[event];
  }

  /** Returns that this frame is an observation point. */
  int observed(Observer observer) {
    int observed = plant.synchronous() ? TRUE : FALSE;
    for (int event : observer.view().events()) {
      observed = aig.or(observed, fired[event]);
    }
    for (Sensor sensor : observed == TRUE ? List.<Sensor>of() : observer.view().sensors()) {
      int same = numbers.equal(here.number(sensor.value()), into.number(sensor.value()));
      observed = aig.or(observed, not(same));
    }
    return aig.choose(aig.started(), observed, observer.powerOn() ? TRUE : FALSE);
  }

  /** Returns the bits of this frame's observation. */
  int[] observation(Observer observer) {
    return IntStream.concat(
            observer.view().events().stream().mapToInt(this::fired),
            observer.view().sensors().stream()
                .flatMapToInt(sensor -> Arrays.stream(here.number(sensor.value()))))
        .toArray();
  }

  /** Reads a frame, given which literals hold in it. */
  Arrival arrival(IntPredicate holds) {
    int[] state = new int[values.length];
    Arrays.setAll(state, v -> (int) Numbers.value(values[v], holds));
    int event =
        IntStream.range(0, fired.length)
            .filter(e -> holds.test(fired[e]))
            .findFirst()
            .orElse(Event.NONE);
    return new Arrival(event, new State(state));
  }

  /** Reads the frames of a waveform of this graph, from one up to before another. */
  List<Arrival> arrivals(Waveform wave, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(frame -> arrival(literal -> wave.holds(literal, frame)))
        .toList();
  }
}
