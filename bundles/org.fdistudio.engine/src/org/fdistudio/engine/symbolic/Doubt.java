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
 * occurrence, so any of these pairs can stand for its start. With a phase, the occurrences are
 * those since which it has held.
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
  private final boolean lasts;
  private final int doubtful;

  /**
   * Its diagrams are results, so it lasts no longer than they do.
   *
   * @param lasts whether {@code occurred} holds for ever once it does, as it does with no phase
   */
  Doubt(Pairs pairs, int occurred, boolean lasts, int tau, Roots roots) {
    this.lasts = lasts;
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
    FairPaths loops = loops(Event.NONE);
    if (!bdd.meets(loops.states(), doubtful)) {
      return Optional.empty();
    }
    Trail trail = pairs.wayTo(loops.states(), doubtful);
    return Optional.of(marked(pairs.withReadings(trail.then(loops.from(trail.last())))));
  }

  private FairPaths loops(int clock) {
    return lasts ? pairs.loops(clock).with(doubtful) : pairs.loops(clock).within(doubtful, roots);
  }

  private Countdown steps() {
    return new Countdown(
        pairs.only(Move.RIVAL, false), pairs.only(Move.RIVAL, true), reached(), FALSE, roots);
  }

  private Optional<Marked> missSteps(Delay deadline) {
    return waitFor(steps(), deadline)
        .map(trail -> cut(marked(pairs.withReadings(trail)), deadline));
  }

  /** Returns the run's own ticks. The last of a wait may lead anywhere, and needs no rival. */
  private MoveGraph late(int clock) {
    return pairs.runs.graph().only(move -> move.event() == clock, roots);
  }

  private Countdown ticks(int clock, int ticking, int stopped) {
    return Countdown.ofTicks(
        pairs.only(clock, true), pairs.only(clock, false), reached(), ticking, stopped, roots);
  }

  private int reached() {
    return bdd.and(pairs.reach.all(), doubtful);
  }

  private Optional<Marked> missTicks(Delay deadline) {
    MoveGraph late = late(deadline.clock());
    FairPaths loops = loops(deadline.clock());
    int stopped = bdd.and(loops.states(), doubtful);
    int ticking = late.enabled(reached());
    Countdown countdown = ticks(deadline.clock(), ticking, stopped);
    return waitFor(countdown, deadline)
        .map(
            trail -> {
              MoveGraph free = pairs.only(deadline.clock(), false);
              trail.then(
                  Paths.to(free, countdown.get(0), trail.last(), bdd.or(stopped, ticking), roots));
              if (bdd.holds(stopped, trail.last())) {
                return cut(
                    marked(pairs.withReadings(trail.then(loops.from(trail.last())))), deadline);
              }
              Trail whole = pairs.withReadings(trail);
              int first = occurrence(whole);
              whole.then(Paths.step(late, whole.last(), TRUE, roots));
              return cut(whole.marked(pairs.graph.plant.layout, first), deadline);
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
    return trail.marked(pairs.graph.plant.layout, occurrence(trail));
  }

  /** Returns where the wait began in which a path ends. */
  private int occurrence(Trail trail) {
    int first = trail.length();
    while (first > 0 && bdd.holds(occurred, trail.point(first - 1))) {
      first--;
    }
    return first;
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
   * Returns the most counted steps from an occurrence to the one that ends the doubt, if they are
   * bounded.
   */
  OptionalInt longest(int clock) {
    int most =
        clock == Event.NONE
            ? mostSteps()
            : ticks(clock, late(clock).enabled(reached()), FALSE).most(doubtful, ENDLESS);
    return most == ENDLESS ? OptionalInt.empty() : OptionalInt.of(most + 1);
  }

  private int mostSteps() {
    Countdown steps = steps();
    int most = steps.most(doubtful, FEW_STEPS);
    if (most == FEW_STEPS) {
      most =
          IntStream.range(0, WANDERS).anyMatch(seed -> wandersInCircles(steps.get(FEW_STEPS), seed))
              ? ENDLESS
              : steps.most(doubtful, ENDLESS);
    }
    return most;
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
    var point = pairs.graph.pick(within, level -> random.nextBoolean());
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
