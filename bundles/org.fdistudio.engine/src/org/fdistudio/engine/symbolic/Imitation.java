package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.model.Delay;

/**
 * Shows that a lasting τ is never known in time: a rival without it can answer every step of every
 * run, each observation with the same. The rival must choose without knowing the run's later steps,
 * so finding none shows nothing. After its budget has stopped it, it goes on where it was.
 */
final class Imitation {
  private final Bdd bdd;
  private final Pairs pairs;
  private final Roots roots;
  private final int occurred;
  private final int rivalled;
  private final Predicate<Move> counted;
  private int ticksLeft;
  private Answering after;
  private Answering before;

  /**
   * Prepares the search.
   *
   * @param tried the pairs that the rival must keep to
   * @param deadline after which it need not answer; the trigger must then not recur
   */
  Imitation(Pairs pairs, int occurred, int tried, Optional<Delay> deadline, Roots roots) {
    this.bdd = pairs.bdd;
    this.pairs = pairs;
    this.roots = roots;
    this.occurred = roots.hold(occurred);
    rivalled = roots.hold(bdd.and(pairs.reach.all(), tried));
    counted = move -> deadline.isPresent() && deadline.get().counts(move.event());
    ticksLeft = deadline.map(Delay::count).orElse(0);
    after = new Answering(bdd.and(rivalled, occurred), FALSE, counted.negate(), true);
  }

  /**
   * Returns the pairs whose rival is the run itself up to a trigger, and then differs only around
   * it.
   */
  static int copying(Pairs pairs, int trigger, int occurred) {
    var around = new Neighbourhood(pairs.reduced.graph(), pairs.observer, trigger);
    int far =
        pairs.diagonal(
            level -> !around.has(level) && pairs.graph.plant.layout.owner(level) != BitLayout.TOP);
    return pairs.bdd.choose(occurred, far, pairs.diagonal(level -> true));
  }

  /** Tells whether there is such a rival. */
  boolean exists() {
    bdd.budget().status(() -> "searching for a rival of every run");
    while (ticksLeft > 0) {
      int later = after.pairs(good -> true);
      int sooner = new Answering(later, later, counted, false).pairs(good -> true);
      after = sooner == later ? after : new Answering(sooner, FALSE, counted.negate(), true);
      ticksLeft = sooner == later ? 0 : ticksLeft - 1;
    }
    if (before == null) {
      int good = after.pairs(states -> true);
      Reach runs = pairs.reduced;
      int relevant = runs.graph().backward(bdd.and(runs.all(), occurred), runs.all());
      before =
          new Answering(
              bdd.and(bdd.minus(rivalled, occurred), relevant),
              bdd.or(good, not(relevant)),
              move -> true,
              true);
    }
    return answersAtStart(before.pairs(this::answersAtStart));
  }

  private boolean answersAtStart(int good) {
    int rivals = pairs.rival.of(bdd.cube(pairs.runs.graph().levels()));
    int answered = bdd.andExists(pairs.wholeStart(), good, rivals);
    return !bdd.meets(
        bdd.minus(pairs.runs.start(), answered),
        not(bdd.andExists(pairs.wholeStart(), before.safe, rivals)));
  }

  /**
   * Shrinks some pairs to those from which the rival answers each of some moves into a safe pair,
   * or if it may stay, into one of those that are left. It puts its silent steps off until it needs
   * them.
   */
  private final class Answering {
    final int safe;
    private final int excused;
    private final Predicate<Move> wanted;
    private final boolean mayStay;
    private final List<Integer> names = pairs.moves().names();
    private final Roots passing = roots.child();
    private int good;
    private int targets;
    private int turn;
    private int unchanged;

    Answering(int states, int safe, Predicate<Move> wanted, boolean mayStay) {
      this.safe = roots.hold(safe);
      this.wanted = wanted;
      this.mayStay = mayStay;
      // A run that is safe beside any rival needs no answer.
      excused = roots.hold(not(bdd.exists(not(safe), pairs.rivalState)));
      keep(states);
    }

    private void keep(int states) {
      int next = mayStay ? bdd.or(states, safe) : safe;
      passing.clear();
      good = passing.hold(states);
      targets = passing.hold(next);
    }

    /** Goes on until nothing changes, or until what is left is of no use. */
    int pairs(IntPredicate isOfUse) {
      int mark = bdd.mark();
      while (unchanged <= names.size() && good != FALSE && (unchanged > 0 || isOfUse.test(good))) {
        int fewer;
        try (Roots own = roots.child()) {
          fewer =
              bdd.minus(
                  good, turn == names.size() ? lostSilently(own) : lostOn(names.get(turn), own));
        }
        boolean same = fewer == good;
        keep(fewer);
        unchanged = same ? unchanged + 1 : 0;
        turn = (turn + 1) % (names.size() + 1);
        bdd.release(mark);
      }
      return good;
    }

    private Steps some(MoveGraph graph, Roots owner) {
      return (graph.moves().stream().allMatch(wanted) ? graph : graph.only(wanted, owner)).steps();
    }

    private int open(Steps steps) {
      return bdd.minus(pairs.reduced.graph().bounded(steps.post(bdd, good)), excused);
    }

    private int lostSilently(Roots own) {
      Steps silent = some(pairs.moves().silent(), own);
      return silent.pre(bdd, bdd.minus(open(silent), targets));
    }

    /** Looks at the run after its step, with its readings, beside the rival before its answer. */
    private int lostOn(int name, Roots own) {
      Steps seen = some(pairs.moves().seenAs(name), own);
      int open = open(seen);
      if (open == FALSE) {
        return FALSE;
      }
      int alike = bdd.and(targets, pairs.lookalikes.rewritten(seen.writes(bdd), pairs.rival));
      int answered = pairs.rivalSeenAs(name).pre(bdd, alike);
      int left = bdd.minus(open, answered);
      Steps drift = pairs.rivalDrift();
      return seen.pre(
          bdd, bdd.minus(left, drift.pre(bdd, bdd.and(drift.post(bdd, left), answered))));
    }
  }
}
