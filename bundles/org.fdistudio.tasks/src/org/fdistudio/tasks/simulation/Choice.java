package org.fdistudio.tasks.simulation;

import java.util.List;
import java.util.Optional;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/**
 * A way to go on from a position of a simulation.
 *
 * @param kept how many of its steps stay: none for another initial state
 * @param faults those that occur in the step, as its event or by their conditions
 * @param state the state that it leads to; absent in a log
 */
public record Choice(
    int kept,
    int event,
    List<Integer> faults,
    Optional<State> state,
    Optional<Observation> observation) {}
