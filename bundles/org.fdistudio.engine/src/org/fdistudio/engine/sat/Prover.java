package org.fdistudio.engine.sat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Thresholds;

/**
 * Tells which goals a netlist can reach. All goals share one unrolling from the start, for the
 * bounded search, and one from any state, for k-induction. IC3 tries those that are left.
 */
final class Prover {
  /** What an attempt at a proof has shown. */
  enum Proof {
    UNREACHABLE,
    /** It is reached, but in more frames than have been searched. */
    DEEPER,
    NONE
  }

  private final Netlist netlist;
  private final Budget budget;
  private final Unrolling base;
  private final Unrolling step;
  private final Map<Integer, Ic3> invariants = new HashMap<>();

  /** For each goal that IC3 has reached, how many constraints the netlist had then. */
  private final Map<Integer, Integer> reached = new HashMap<>();

  private int depth;
  private long searched;

  Prover(Netlist netlist, Budget budget) {
    this.netlist = netlist;
    this.budget = budget;
    base = new Unrolling(netlist, true, budget);
    step = new Unrolling(netlist, false, budget);
  }

  /** Returns the last frame that is searched. */
  int depth() {
    return depth;
  }

  /** Searches more frames from now on, unless there are as many as there may be. */
  boolean deepen() {
    boolean possible =
        budget.isWithin(depth + 1, Thresholds.SAT_DEPTH) || depth < Thresholds.SAT_SHALLOW;
    depth += possible ? 1 + depth / Thresholds.SAT_SHALLOW : 0;
    return possible;
  }

  /** Returns the frames from the start. */
  Unrolling base() {
    base.extendTo(depth);
    return base;
  }

  /** Finds frames of which one has a goal, and with which an unrolled literal holds. */
  Optional<Waveform> search(int goal, int besides) {
    long before = budget.spent();
    Optional<Waveform> found = base().find(base.somewhere(goal, 0), besides);
    searched = budget.spent() - before;
    return found;
  }

  /** Tries to rule out a goal for which a {@link #search} has just found nothing at all. */
  Proof prove(int goal) {
    long before = budget.spent();
    if (goal == Aig.FALSE || isInductive(goal)) {
      return Proof.UNREACHABLE;
    } else if (reached.getOrDefault(goal, -1) == netlist.constraints().size()) {
      return Proof.DEEPER;
    } else if (depth < Thresholds.SAT_INDUCTION_ALONE) {
      return Proof.NONE;
    }
    long turn =
        Thresholds.IC3_TURN * (depth + 1 - Thresholds.SAT_INDUCTION_ALONE)
            + Thresholds.IC3_SHARE * (searched + budget.spent() - before);
    Ic3 ic3 = invariants.computeIfAbsent(goal, absent -> new Ic3(netlist, goal, budget));
    Optional<Boolean> proved = budget.attempt(turn, ic3::proves);
    if (proved.equals(Optional.of(false))) {
      reached.put(goal, netlist.constraints().size());
    }
    return proved.map(holds -> holds ? Proof.UNREACHABLE : Proof.DEEPER).orElse(Proof.NONE);
  }

  /** Tells whether the goal cannot come first in a frame that lies deeper than the search. */
  private boolean isInductive(int goal) {
    step.extendTo(depth);
    step.cnf.require(step.at(netlist.aig().started(), 0));
    step.cnf.require(step.at(netlist.went(), depth));
    int[] assumptions = new int[depth + 1];
    for (int frame = 0; frame <= depth; frame++) {
      assumptions[depth - frame] = Aig.is(step.at(goal, frame), frame == depth);
    }
    return !step.cnf.allows(assumptions);
  }
}
