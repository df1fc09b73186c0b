package org.fdistudio.engine.sat;

import static org.fdistudio.engine.sat.Aig.not;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.run.Run;

/**
 * Finds a state of a relational plant that has no step. That no next values fit is no question for
 * a solver, so it asks for a state that none of the known steps leaves. If that has a step after
 * all, the step becomes known, for every state that can take it.
 */
final class DeadEnds {
  private final PlantFrames frames;
  private final Aig aig;
  private final Reachability reach;
  private final int[][] next;
  private final Unrolling steps;
  private int alive;
  private Optional<Run> way = Optional.empty();

  /** Takes a plant with no error. */
  DeadEnds(PlantFrames frames, Reachability reach, Budget budget) {
    this.frames = frames;
    this.reach = reach;
    aig = frames.aig;
    var constraints = new Ints();
    next = frames.anyState(constraints);
    constraints.add(leadsTo(variable -> next[variable]));
    steps = new Unrolling(new Netlist(aig, constraints, Aig.TRUE), false, budget);
    // Assignments alone always leave a step: each has a value, and they form no circle.
    alive =
        frames.plant.constraints().orElseThrow().all().stream().anyMatch(DeadEnds::mayBlock)
            ? Aig.FALSE
            : Aig.TRUE;
  }

  private static boolean mayBlock(Constraint constraint) {
    return !constraint.isAssignment()
        && (constraint.kind() == Constraint.Kind.STEP
            || constraint.kind() == Constraint.Kind.INVARIANT);
  }

  /** Returns that a step leads from this frame to some values. */
  private int leadsTo(IntFunction<int[]> target) {
    return aig.and(
        new Encoder(aig, frames::value, target).all(frames.system.steps().get(0).formulas()),
        new Encoder(aig, target, target).all(frames.system.invariants()));
  }

  /** Tells whether a dead end is found or ruled out. */
  boolean decide() {
    while (way.isEmpty() && !reach.isUnreachable(not(alive))) {
      if (!reach.decide(List.of(not(alive)))) {
        return false;
      } else if (reach.isReached(not(alive))) {
        examine(reach.shortest(not(alive)));
      }
    }
    return true;
  }

  private void examine(Reachability.Way suspect) {
    var state = new Ints();
    for (int variable = 0; variable < next.length; variable++) {
      Arrays.stream(suspect.wave().cube(frames.value(variable), suspect.frame()))
          .forEach(state::add);
    }
    steps.extendTo(0);
    Optional<Waveform> step = steps.find(steps.at(state.toArray(), 0));
    if (step.isEmpty()) {
      way = Optional.of(reach.run(suspect));
      return;
    }
    Waveform wave = step.get();
    IntFunction<Long> after = v -> Numbers.value(next[v], bit -> wave.holds(bit, 0));
    IntFunction<Long> before = v -> Numbers.value(frames.value(v), bit -> wave.holds(bit, 0));
    // Other states may have a step to the same state, or one that makes the same changes.
    int sameTarget = leadsTo(v -> Numbers.of(after.apply(v)));
    int sameChanges =
        leadsTo(
            v ->
                after.apply(v).equals(before.apply(v))
                    ? frames.value(v)
                    : Numbers.of(after.apply(v)));
    alive = aig.any(alive, sameTarget, sameChanges);
  }

  /** Returns a shortest run to a dead end, if one has been found. */
  Optional<Run> way() {
    return way;
  }
}
