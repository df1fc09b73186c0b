package org.fdistudio.model.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fdistudio.model.Arithmetic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.View;

/**
 * Says what the diagnoser gets from the steps of a plant.
 *
 * @param sharedReadings the readings that all initial states have; absent where they disagree, and
 *     the readings at power-on are therefore an observation
 */
public record Observer(Plant plant, View view, Optional<List<Integer>> sharedReadings) {
  @Override
  public int hashCode() {
    // A plant may have a million states.
    return view.events().hashCode() + view.sensors().size();
  }

  /** Tells whether position 0 is an observation point. */
  public boolean powerOn() {
    return sharedReadings.isEmpty();
  }

  /** Returns the value of each sensor that is seen. */
  public List<Integer> readings(State state) {
    return readings(view, state);
  }

  /** Returns the value of each sensor of a view. */
  public static List<Integer> readings(View view, State state) {
    var arithmetic = Arithmetic.over(state::get);
    return view.sensors().stream().map(s -> arithmetic.value(s.value()).intValueExact()).toList();
  }

  /** Returns the observation at position 0, if there is one. */
  public Optional<Observation> atStart(State initial) {
    return powerOn()
        ? Optional.of(new Observation(Event.NONE, readings(initial)))
        : Optional.empty();
  }

  /** Returns the observation that a step yields, if it yields one. */
  public Optional<Observation> ofStep(State from, int event, State to) {
    boolean named = view.sees(event);
    List<Integer> readings = readings(to);
    return named || plant.synchronous() || !readings.equals(readings(from))
        ? Optional.of(new Observation(named ? event : Event.NONE, readings))
        : Optional.empty();
  }

  /** Returns the observation at a position of a run, if that is an observation point. */
  public Optional<Observation> at(Run run, int position) {
    return position == 0
        ? atStart(run.state(0))
        : ofStep(run.state(position - 1), run.eventInto(position), run.state(position));
  }

  /** Returns the observations up to a position, that one included. */
  public List<Observation> upTo(Run run, int position) {
    return IntStream.rangeClosed(0, position).boxed().flatMap(i -> at(run, i).stream()).toList();
  }
}
