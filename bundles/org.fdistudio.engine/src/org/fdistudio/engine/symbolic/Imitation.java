package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.Optional;
import java.util.function.Predicate;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Delay;

/**
 * Shows that a lasting τ is never known in time: a rival without it can answer every step of every
 * run, each observation with the same. The rival must choose without knowing the run's later steps,
 * so finding none shows nothing.
 */
final class Imitation {
  private final Bdd bdd;
  private final Pairs pairs;
  private final Roots roots;
  private final int occurred;
  private final int rivalled;

  /** Its diagrams are results, so it lasts no longer than they do. */
  Imitation(Pairs pairs, int occurred, int tau, Roots roots) {
    this.bdd = pairs.bdd;
    this.pairs = pairs;
    this.roots = roots;
    this.occurred = occurred;
    rivalled = bdd.minus(pairs.reach.all(), pairs.rival.of(tau));
  }

  /**
   * Tells whether there is such a rival.
   *
   * @param deadline after which it need not answer; the trigger must then not recur
   * @param copying whether it is the run itself up to the trigger
   */
  boolean exists(Optional<Delay> deadline, boolean copying) {
    bdd.budget().status(() -> "searching for a rival of every run");
    Reach runs = pairs.reduced;
    int relevant = runs.graph().backward(bdd.and(runs.all(), occurred), runs.all());
    int after = afterTrigger(deadline);
    int before =
        bdd.and(
            bdd.minus(copying ? bdd.and(rivalled, pairs.diagonal()) : rivalled, occurred),
            relevant);
    int safe = bdd.or(after, not(relevant));
    int mark = bdd.mark();
    for (int earlier = FALSE; earlier != before && answersAtStart(bdd.or(before, safe)); ) {
      earlier = before;
      before = answering(before, safe, move -> true, true);
      bdd.release(mark, earlier, before);
    }
    return answersAtStart(bdd.or(before, safe));
  }

  private boolean answersAtStart(int good) {
    int rivals = pairs.rival.of(bdd.cube(pairs.runs.graph().levels()));
    return !bdd.meets(pairs.runs.start(), not(bdd.andExists(pairs.wholeStart(), good, rivals)));
  }

  /** Returns the pairs from which the rival can answer for as long as it must. */
  private int afterTrigger(Optional<Delay> deadline) {
    Predicate<Move> counted = move -> deadline.isPresent() && deadline.get().counts(move.event());
    int mark = bdd.mark();
    int good = closed(bdd.and(rivalled, occurred), counted.negate());
    for (int left = deadline.map(Delay::count).orElse(0); left > 0; left--) {
      int fewer = closed(answering(good, good, counted, false), counted.negate());
      if (fewer == good) {
        break;
      }
      good = bdd.keep(mark, fewer);
    }
    return good;
  }

  private int closed(int states, Predicate<Move> wanted) {
    int mark = bdd.mark();
    int good = states;
    for (int earlier = FALSE; earlier != good; bdd.release(mark, earlier, good)) {
      earlier = good;
      good = answering(good, FALSE, wanted, true);
    }
    return good;
  }

  /**
   * Returns those of some pairs from which the rival answers each of some moves into a safe pair,
   * or if allowed into one of those that are left. It puts its silent steps off until it needs
   * them.
   */
  private int answering(int states, int safe, Predicate<Move> wanted, boolean mayStay) {
    int mark = bdd.mark();
    int good = states;
    try (Roots own = roots.child()) {
      Steps silent = some(pairs.moves().silent(), wanted, own);
      good =
          without(
              good,
              silent,
              bdd.minus(live(silent.post(bdd, good)), mayStay ? bdd.or(good, safe) : safe));
      for (int name : pairs.moves().names()) {
        Steps seen = some(pairs.moves().seenAs(name), wanted, own);
        int open = live(seen.post(bdd, good));
        good =
            open == FALSE
                ? good
                : without(
                    good, seen, unanswered(open, name, seen, mayStay ? bdd.or(good, safe) : safe));
        bdd.release(mark, good);
      }
    }
    return good;
  }

  private static Steps some(MoveGraph graph, Predicate<Move> wanted, Roots owner) {
    return (graph.moves().stream().allMatch(wanted) ? graph : graph.only(wanted, owner)).steps();
  }

  private int live(int states) {
    return pairs.reduced.graph().bounded(states);
  }

  private int without(int states, Steps steps, int unanswered) {
    return bdd.minus(states, steps.pre(bdd, unanswered));
  }

  /** Takes the run after its step, with its readings, beside the rival before its answer. */
  private int unanswered(int open, int name, Steps seen, int targets) {
    Steps answer = pairs.rivalSeenAs(name);
    int irrelevant = not(bdd.exists(not(targets), pairs.rivalState));
    int alike = bdd.and(targets, pairs.lookalikes.rewritten(seen.writes(bdd), pairs.rival));
    int answered = answer.pre(bdd, alike);
    int left = bdd.minus(bdd.minus(open, irrelevant), answered);
    if (left == FALSE) {
      return FALSE;
    }
    Steps drift = pairs.rivalDrift();
    return bdd.minus(left, drift.pre(bdd, bdd.and(drift.post(bdd, left), answered)));
  }
}
