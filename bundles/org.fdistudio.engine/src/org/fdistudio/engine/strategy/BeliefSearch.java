package org.fdistudio.engine.strategy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fdistudio.engine.core.Beliefs;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.engine.core.Runs;
import org.fdistudio.engine.core.Space;
import org.fdistudio.engine.core.Thresholds;
import org.fdistudio.engine.core.Word;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Run;

/** Searches the telling observations and then all beliefs for a run on which τ is known in time. */
final class BeliefSearch {

  private final Space space;
  private final int tau;
  private final int recent;
  private final Beliefs beliefs;
  private final Ints parents = new Ints();
  private final Ints observations = new Ints();
  private final Deque<Integer> pending = new ArrayDeque<>(List.of(0));
  private int found = -1;

  /** Takes the outputs that are τ, and that an occurrence is recent enough. */
  private BeliefSearch(Space space, int tau, int recent) {
    this.space = space;
    this.tau = tau;
    this.recent = recent;
    this.beliefs = space.beliefs();
    parents.add(-1);
    observations.add(-1);
  }

  /** Returns a run that ends where τ is known, and an occurrence is recent enough. */
  static Optional<Run> find(Runs runs, Claim claim, Supplier<Cascade.Subject> subject) {
    Expr recent = claim.recent();
    if (claim.kind() != Alarm.Kind.EXACT && !recent.equals(claim.tau())) {
      try (Space space = runs.space(claim.tau(), recent, Exprs.not(recent))) {
        return space
            .told(0, 1)
            .or(
                () ->
                    new BeliefSearch(space, 0, 1)
                        .search(runs.budget())
                        .map(
                            word ->
                                space.matching(word, 2, i -> i == word.size() - 1).orElseThrow()));
      }
    }
    Cascade.Subject known = subject.get();
    Optional<Run> told = known.space().told(known.tau(), known.tau());
    if (told.isPresent()) {
      return told;
    } else if (!known.shared()) {
      return new BeliefSearch(known.space(), known.tau(), known.tau()).anyRun(runs.budget());
    }
    // The other alarms of a shared space would only multiply the beliefs.
    try (Space own = runs.space(claim.tau())) {
      return new BeliefSearch(own, 0, 0).anyRun(runs.budget());
    }
  }

  private Optional<Run> anyRun(Budget budget) {
    return search(budget).map(word -> space.matching(word, tau, i -> false).orElseThrow());
  }

  private Optional<Word> search(Budget budget) {
    budget.status(
        () -> "searching for a run that raises the alarm: " + beliefs.size() + " beliefs");
    for (int round = 0; found < 0 && !pending.isEmpty(); round++) {
      int belief =
          round < Thresholds.BREADTH || round % 2 == 0
              ? pending.removeFirst()
              : pending.removeLast();
      beliefs.expand(belief, (observation, target) -> discover(belief, observation, target));
    }
    if (found < 0) {
      return Optional.empty();
    }
    List<Observation> way = new ArrayList<>();
    for (int belief = found; belief != 0; belief = parents.get(belief)) {
      way.add(beliefs.observation(observations.get(belief)));
    }
    Collections.reverse(way);
    return Optional.of(Word.of(way));
  }

  private void discover(int parent, int observation, int belief) {
    parents.pad(belief + 1, -1);
    observations.pad(belief + 1, -1);
    if (belief != 0 && parents.get(belief) < 0) {
      parents.set(belief, parent);
      observations.set(belief, observation);
      pending.add(belief);
      if (found < 0 && !beliefs.can(belief, tau, false) && beliefs.can(belief, recent, true)) {
        found = belief;
      }
    }
  }
}
