package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.Waits;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;

/**
 * Answers the questions of {@link Waits} backwards: which states can go on waiting for one step,
 * for two, and so on. The same sets give a missed deadline, an endless wait and the longest.
 *
 * <p>They are first found in an abstraction, as if hidden time could do anything to the bits that
 * only it writes. That allows more waits, so where it finds none there is none, and where a true
 * run can follow the abstract sets, the answer stands. Otherwise the sets are found again, exactly.
 */
final class Waiting {
  private static final int ENDLESS = Integer.MAX_VALUE;

  private final Bdd bdd;
  private final Reach runs;
  private final List<Integer> fair;
  private final Roots roots;
  private final int trigger;
  private final int begins;
  private final MoveGraph waits;
  private final int starts;
  private final int lasting;
  private Guide guide;

  /**
   * Takes conditions.
   *
   * @param likely a condition that probably holds throughout a wait; if so, less is searched
   */
  Waiting(Reach runs, List<Integer> fair, int trigger, int goal, int likely, Roots roots) {
    this.bdd = runs.graph().bdd;
    this.runs = runs;
    this.fair = fair.stream().map(roots::hold).toList();
    this.roots = roots;
    this.trigger = roots.hold(trigger);
    begins = roots.hold(bdd.minus(trigger, goal));
    waits = runs.graph().where(not(goal), roots);
    starts = roots.hold(runs.statesWith(begins));
    lasting = roots.hold(lasting(likely));
    guide = new Guide(background());
  }

  /** Returns the states with a condition, if every wait starts in them and no step leaves them. */
  private int lasting(int condition) {
    int states = bdd.exists(condition, waits.labels.cube());
    boolean lasts =
        !bdd.meets(starts, not(states))
            && waits.moves().stream()
                .noneMatch(move -> bdd.meets(states, move.steps().pre(bdd, not(states))));
    return lasts ? states : TRUE;
  }

  /** Returns the cube of the plant's bits that no fault and no observable event writes. */
  private int background() {
    Plant plant = waits.plant.plant;
    int bits = bdd.cube(waits.plant.layout.levels());
    for (Move move : waits.plant.dynamics().moves()) {
      if (move.event() != Event.NONE
          && plant.events().get(move.event()).kind() != Event.Kind.HIDDEN) {
        bits = bdd.exists(bits, move.steps().writes(bdd));
      }
    }
    return bits;
  }

  Optional<Marked> miss(Optional<Delay> deadline) {
    return guided(current -> deadline.map(current::miss).orElseGet(current::endless));
  }

  Marked longest(int clock) {
    return guided(current -> clock == Event.NONE ? current.mostSteps() : current.mostTicks(clock));
  }

  private <T> T guided(Function<Guide, T> question) {
    if (guide.abstracted != TRUE) {
      try {
        return question.apply(guide);
      } catch (Paths.DeadEnd e) {
        guide = new Guide(TRUE);
      }
    }
    return question.apply(guide);
  }

  /** Finds sets with some bits left out, and follows them with true runs. */
  private final class Guide {
    final int abstracted;
    private final MoveGraph abstraction;
    private final List<Integer> abstractFair;
    private final int care;
    private final Countdown steps;

    Guide(int abstracted) {
      this.abstracted = roots.hold(abstracted);
      abstraction = waits.without(abstracted, roots);
      abstractFair =
          fair.stream().map(condition -> roots.hold(bdd.exists(condition, abstracted))).toList();
      care =
          roots.hold(bdd.and(bdd.exists(runs.all(), abstracted), bdd.exists(lasting, abstracted)));
      steps =
          new Countdown(
              abstraction.only(Move::isOwn, roots),
              abstraction.only(Move::isRival, roots),
              care,
              FALSE,
              roots);
    }

    Optional<Marked> miss(Delay deadline) {
      try (Roots own = roots.child()) {
        return deadline.clocked() ? missTicks(deadline, own) : missSteps(deadline.count(), own);
      }
    }

    private Optional<Marked> missSteps(int count, Roots own) {
      if (steps.most(starts, count) < count) {
        return Optional.empty();
      }
      MoveGraph counted = waits.only(Move::isOwn, own);
      return from(
          steps.get(count),
          trail -> steps.walk(trail, count, counted, waits.only(Move::isRival, own)));
    }

    Optional<Marked> endless() {
      if (steps.most(starts, ENDLESS) < ENDLESS) {
        return Optional.empty();
      }
      int states = steps.get(ENDLESS);
      return loop(fair.isEmpty() ? states : abstraction.fair(states, abstractFair), fair);
    }

    Marked mostSteps() {
      int most = steps.most(starts, ENDLESS);
      if (most < 0) {
        return atTrigger();
      } else if (most == ENDLESS) {
        boolean twins = waits.moves().stream().anyMatch(Move::isRival);
        return loop(steps.get(ENDLESS), twins ? List.of(waits.labels.own()) : List.of())
            .orElseThrow();
      }
      try (Roots own = roots.child()) {
        MoveGraph last = runs.graph().only(Move::isOwn, own);
        Consumer<Trail> rest =
            trail -> {
              steps.walk(trail, most, waits.only(Move::isOwn, own), waits.only(Move::isRival, own));
              trail.then(Paths.step(last, trail.last(), TRUE, own));
            };
        return from(steps.get(most), rest).orElseThrow();
      }
    }

    private Optional<Marked> loop(int states, List<Integer> conditions) {
      return from(
          states, trail -> trail.then(Paths.lasso(waits, states, conditions, trail.last(), roots)));
    }

    Marked mostTicks(int clock) {
      try (Roots own = roots.child()) {
        var ticks = new Ticks(clock, false, own);
        int most = ticks.countdown.most(starts, ENDLESS);
        if (most < 0) {
          return atTrigger();
        }
        return (most == ENDLESS
                ? loop(ticks.countdown.get(ENDLESS), List.of(waits.labels.fired(clock)))
                : ticks.waitOfMoreThan(most))
            .orElseThrow();
      }
    }

    private Optional<Marked> missTicks(Delay deadline, Roots own) {
      var ticks = new Ticks(deadline.clock(), true, own);
      return ticks.countdown.most(starts, deadline.count()) < deadline.count()
          ? Optional.empty()
          : ticks.waitOfMoreThan(deadline.count());
    }

    /** The waits, counted by a clock. */
    private final class Ticks {
      final Countdown countdown;
      private final Predicate<Move> isTick;
      private final MoveGraph late;
      private final int stopped;
      private final Roots own;

      /** With {@code mayStop}, a fair wait in which the clock stops outlasts every count. */
      Ticks(int clock, boolean mayStop, Roots own) {
        this.own = own;
        isTick = move -> move.event() == clock;
        late = runs.graph().only(isTick, own);
        MoveGraph free = abstraction.only(isTick.negate(), own);
        stopped = mayStop ? free.fair(care, abstractFair) : FALSE;
        int ticking = late.without(abstracted, own).enabled(care);
        countdown =
            Countdown.ofTicks(abstraction.only(isTick, own), free, care, ticking, stopped, own);
      }

      Optional<Marked> waitOfMoreThan(int count) {
        MoveGraph free = waits.only(isTick.negate(), own);
        return from(
            countdown.get(count),
            trail -> {
              countdown.walk(trail, count, waits.only(isTick, own), free);
              trail.then(
                  bdd.holds(stopped, trail.last())
                      ? Paths.lasso(free, stopped, fair, trail.last(), own)
                      : Paths.through(free, countdown.get(0), trail.last(), late, TRUE, own));
            });
      }
    }
  }

  /** Returns a shortest way to the trigger, for waits of which none has a counted step. */
  private Marked atTrigger() {
    Trail trail = runs.shortest(trigger, TRUE).orElseThrow();
    return runs.marked(trail, trail.length());
  }

  /** Finds a shortest way to a wait that starts in a set, marks it, and has it continued. */
  private Optional<Marked> from(int states, Consumer<Trail> rest) {
    if (!bdd.meets(starts, states)) {
      return Optional.empty();
    }
    Trail trail = runs.shortest(begins, states).orElseThrow();
    int position = trail.length();
    rest.accept(trail);
    return Optional.of(runs.marked(trail, position));
  }
}
