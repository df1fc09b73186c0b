package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.List;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/**
 * A set of steps.
 *
 * @param steps over the state before, and the next values of what is written
 * @param written the cube of the bits that may change
 */
record Relation(int steps, int written) {
  /** No step at all. */
  static final Relation NONE = new Relation(Bdd.FALSE, Bdd.TRUE);

  /** The steps that change nothing. */
  static final Relation STAY = new Relation(Bdd.TRUE, Bdd.TRUE);

  boolean isEmpty() {
    return steps == Bdd.FALSE;
  }

  Relation heldBy(Roots roots) {
    roots.hold(steps);
    roots.hold(written);
    return this;
  }

  /** Lets go of the results since a mark, but for this. */
  Relation kept(Bdd bdd, int mark) {
    bdd.release(mark, steps, written);
    return this;
  }

  /** Returns the steps that meet a condition on the states before and after. */
  Relation where(Bdd bdd, int condition) {
    return new Relation(bdd.and(steps, condition), written);
  }

  /** Turns a function of a state into the same function of the state after a step. */
  int after(Bdd bdd, int f) {
    return bdd.shift(f, written, BitLayout.NEXT);
  }

  /** Returns the steps into a set. */
  Relation into(Bdd bdd, int states) {
    return states == Bdd.TRUE ? this : where(bdd, after(bdd, states));
  }

  /** Returns the steps that take one of these and one of some others at once. */
  Relation with(Bdd bdd, Relation other) {
    return new Relation(bdd.and(steps, other.steps), bdd.and(written, other.written));
  }

  /** Returns these steps and some others. */
  Relation or(Bdd bdd, Relation other) {
    int mark = bdd.mark();
    int both = bdd.and(written, other.written);
    return new Relation(bdd.or(widened(bdd, both), other.widened(bdd, both)), both).kept(bdd, mark);
  }

  private int widened(Bdd bdd, int wider) {
    if (wider == written || isEmpty()) {
      return steps;
    }
    int[] added = bdd.levels(bdd.exists(wider, written));
    int stay = Bdd.TRUE;
    for (int i = added.length - 1; i >= 0; i--) {
      int next = added[i] + BitLayout.NEXT;
      stay = bdd.node(added[i], bdd.node(next, stay, Bdd.FALSE), bdd.node(next, Bdd.FALSE, stay));
    }
    return bdd.and(steps, stay);
  }

  /** Joins relations in a balanced tree, so that no large result is copied often. */
  static Relation union(Bdd bdd, List<Relation> all) {
    if (all.size() <= 1) {
      return all.isEmpty() ? NONE : all.get(0);
    }
    int mark = bdd.mark();
    int half = all.size() / 2;
    Relation first = union(bdd, all.subList(0, half));
    return first.or(bdd, union(bdd, all.subList(half, all.size()))).kept(bdd, mark);
  }

  int post(Bdd bdd, int states) {
    return bdd.image(states, steps, written);
  }

  int pre(Bdd bdd, int states) {
    return bdd.preimage(states, steps, written);
  }

  boolean connects(Bdd bdd, Valuation from, Valuation to, int[] differences) {
    if (!bdd.holds(steps, level -> level % 2 == 0 ? from.test(level) : to.test(level - 1))) {
      return false;
    }
    int[] free = bdd.levels(written);
    return Arrays.stream(differences).allMatch(level -> Arrays.binarySearch(free, level) >= 0);
  }
}
