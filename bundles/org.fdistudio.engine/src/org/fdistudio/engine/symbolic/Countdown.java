package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Ints;

/** For each number, the states that can take so many counted steps. The sets only shrink. */
final class Countdown {
  private final Bdd bdd;
  private final MoveGraph counted;
  private final MoveGraph free;
  private final int escapes;
  private final Roots roots;
  private final Ints sets = new Ints();
  private boolean settled;

  /**
   * Takes the steps that count and the others.
   *
   * @param first the states that are wanted at the end
   * @param escapes states that need no further step, and so are in every set
   */
  Countdown(MoveGraph counted, MoveGraph free, int first, int escapes, Roots roots) {
    this.bdd = counted.bdd;
    this.counted = counted;
    this.free = free;
    this.escapes = roots.hold(escapes);
    this.roots = roots;
    sets.add(roots.hold(first));
  }

  /**
   * Returns the states that can wait for so many ticks, and then take one more. That one may lead
   * anywhere, out of the wait too.
   *
   * @param ticking the states that have a tick of any kind
   * @param stopped those that can wait for ever with no tick
   */
  static Countdown ofTicks(
      MoveGraph ticks, MoveGraph free, int care, int ticking, int stopped, Roots roots) {
    return new Countdown(
        ticks, free, free.backward(free.bdd.or(stopped, ticking), care), stopped, roots);
  }

  int get(int steps) {
    while (!settled && sets.size() <= steps) {
      int mark = bdd.mark();
      int last = sets.last();
      int next = free.backward(bdd.or(counted.pre(last, last), escapes), last);
      settled = next == last;
      if (!settled) {
        sets.add(roots.hold(next));
      }
      bdd.release(mark);
    }
    return sets.get(Math.min(steps, sets.size() - 1));
  }

  /** Returns the most steps that some of a set can take, or a limit if they can take that many. */
  int most(int states, int limit) {
    int steps = -1;
    while (steps < limit && bdd.meets(states, get(steps + 1))) {
      steps = settled && steps + 1 >= sets.size() - 1 ? limit : steps + 1;
    }
    return steps;
  }

  /**
   * Takes so many counted steps from the end of a path, or fewer if it gets to an escape. The steps
   * are those of two graphs, which may have fewer than the ones that the sets were found with.
   */
  void walk(Trail trail, int steps, MoveGraph counting, MoveGraph between) {
    try (Roots own = roots.child()) {
      List<Rings> layers = new ArrayList<>();
      int mark = bdd.mark();
      int states = counting.set(trail.last());
      for (int left = steps; left > 0 && !bdd.meets(states, escapes); left--) {
        var layer = new Rings(between, states, get(left), own);
        layers.add(layer);
        states = bdd.keep(mark, bdd.and(counting.post(layer.all()), get(left - 1)));
        if (states == Bdd.FALSE) {
          throw new Paths.DeadEnd();
        }
      }
      int ends = bdd.meets(states, escapes) ? bdd.and(states, escapes) : states;
      var end = new Trail(counting.pick(ends, trail.last()));
      trail.then(Rings.before(layers.size(), (i, to) -> layers.get(i).leg(counting, to), end));
    }
  }

  /** Takes so many counted steps from the end of a path in their set, or fewer if it escapes. */
  void descend(Trail trail, int steps) {
    int mark = bdd.mark();
    for (int left = steps; left > 0 && !bdd.holds(escapes, trail.last()); left--) {
      if (!bdd.meets(counted.post(counted.set(trail.last())), get(left - 1))) {
        trail.then(
            Paths.to(
                free,
                get(left),
                trail.last(),
                bdd.or(escapes, counted.pre(get(left - 1), get(left))),
                roots));
      }
      if (!bdd.holds(escapes, trail.last())) {
        trail.then(Paths.step(counted, trail.last(), get(left - 1), roots));
      }
      bdd.release(mark);
    }
  }
}
