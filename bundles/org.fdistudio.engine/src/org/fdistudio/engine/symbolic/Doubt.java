package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;

/**
 * The pairs in which a trigger has occurred in the run and τ has not in the rival. A wait lasts as
 * long as the run stays in such a pair, or makes no observation. It is longest from the first
 * occurrence, so any of these pairs can stand for its start.
 */
final class Doubt {
  private static final int ENDLESS = Integer.MAX_VALUE;
  private static final int FEW_STEPS = 2;
  private static final int WANDERS = 4;
  private static final int LONGEST_WANDER = 100;

  private final Bdd bdd;
  private final Pairs pairs;
  private final Roots roots;
  private final int occurred;
  private final int doubtful;

  /** Its diagrams are results, so it lasts no longer than they do. */
  Doubt(Pairs pairs, int occurred, int tau, Roots roots) {
    this.bdd = pairs.bdd;
    this.pairs = pairs;
    this.roots = roots;
    this.occurred = occurred;
    doubtful = bdd.minus(occurred, pairs.rival.of(tau));
  }

  /** Finds a run that is still in doubt at a deadline, or for ever. */
  Optional<Marked> miss(Optional<Delay> deadline) {
    if (deadline.isPresent()) {
      return deadline.get().clocked() ? missTicks(deadline.get()) : missSteps(deadline.get());
    }
    FairPaths loops = pairs.loops(Event.NONE).with(doubtful);
    if (!bdd.meets(loops.states(), doubtful)) {
      return Optional.empty();
    }
    Trail trail = pairs.wayTo(loops.states(), doubtful);
    return Optional.of(marked(pairs.withReadings(trail.then(loops.from(trail.last())))));
  }

  private Countdown steps() {
    return new Countdown(
        pairs.only(Move.RIVAL, false),
        pairs.only(Move.RIVAL, true),
        bdd.and(pairs.reach.all(), doubtful),
        FALSE,
        roots);
  }

  private Optional<Marked> missSteps(Delay deadline) {
    return waitFor(steps(), deadline)
        .map(trail -> cut(marked(pairs.withReadings(trail)), deadline));
  }

  /** The tick that is one too many may lead anywhere, and needs no rival. */
  private Optional<Marked> missTicks(Delay deadline) {
    int care = bdd.and(pairs.reach.all(), doubtful);
    MoveGraph free = pairs.only(deadline.clock(), false);
    MoveGraph late = pairs.runs.graph().only(move -> move.event() == deadline.clock(), roots);
    FairPaths loops = pairs.loops(deadline.clock()).with(doubtful);
    int stopped = bdd.and(loops.states(), doubtful);
    int ticking = late.pre(late.bounded(TRUE), care);
    int due = free.backward(bdd.or(stopped, ticking), care);
    var countdown = new Countdown(pairs.only(deadline.clock(), true), free, due, stopped, roots);
    return waitFor(countdown, deadline)
        .map(
            trail -> {
              trail.then(Paths.to(free, due, trail.last(), bdd.or(stopped, ticking), roots));
              if (bdd.holds(stopped, trail.last())) {
                return cut(
                    marked(pairs.withReadings(trail.then(loops.from(trail.last())))), deadline);
              }
              Trail whole = pairs.withReadings(trail);
              return cut(marked(whole.then(Paths.step(late, whole.last(), TRUE, roots))), deadline);
            });
  }

  /** Finds a path that stays in doubt for so many counted steps, or up to an escape. */
  private Optional<Trail> waitFor(Countdown countdown, Delay deadline) {
    if (countdown.most(doubtful, deadline.count()) < deadline.count()) {
      return Optional.empty();
    }
    Trail trail = pairs.wayTo(countdown.get(deadline.count()), TRUE);
    countdown.descend(trail, deadline.count());
    return Optional.of(trail);
  }

  private Marked marked(Trail trail) {
    int first = 0;
    while (!bdd.holds(occurred, trail.point(first))) {
      first++;
    }
    return trail.marked(pairs.graph.plant.layout, first);
  }

  /** Ends a run at its deadline, or with the first tick too many, if it gets so far. */
  private static Marked cut(Marked wait, Delay deadline) {
    int left = deadline.count() + (deadline.clocked() ? 1 : 0);
    int end = wait.position();
    while (left > 0 && end < wait.run().length()) {
      left -= deadline.counts(wait.run().eventInto(++end)) ? 1 : 0;
    }
    return left == 0 ? new Marked(wait.run().prefix(end), wait.position()) : wait;
  }

  /**
   * Returns the most steps from an occurrence to the one that ends the doubt, if they are bounded.
   */
  OptionalInt longest() {
    Countdown steps = steps();
    int most = steps.most(doubtful, FEW_STEPS);
    if (most == FEW_STEPS) {
      most =
          IntStream.range(0, WANDERS).anyMatch(seed -> wandersInCircles(steps.get(FEW_STEPS), seed))
              ? ENDLESS
              : steps.most(doubtful, ENDLESS);
    }
    return most == ENDLESS ? OptionalInt.empty() : OptionalInt.of(most + 1);
  }

  /**
   * Counting steps goes on for as long as the longest way out of doubt, even where a loop is near.
   * So this walks within a set, always by the first move of some order, until a pair comes back.
   */
  private boolean wandersInCircles(int within, int seed) {
    var random = new Random(seed);
    List<Move> moves = new ArrayList<>(pairs.only(Move.RIVAL, false).moves());
    Collections.shuffle(moves, random);
    Set<Valuation> visited = new HashSet<>();
    var point =
        new Valuation(bdd.pick(within, pairs.graph.levels(), level -> random.nextBoolean()));
    int mark = bdd.mark();
    while (visited.size() < LONGEST_WANDER && visited.add(point)) {
      int here = pairs.graph.set(point);
      int next =
          moves.stream()
              .mapToInt(move -> bdd.and(move.steps().post(bdd, here), within))
              .filter(after -> after != FALSE)
              .findFirst()
              .orElse(FALSE);
      if (next == FALSE) {
        return false;
      }
      point = pairs.graph.pick(next, point);
      bdd.release(mark);
    }
    return visited.size() < LONGEST_WANDER;
  }
}
