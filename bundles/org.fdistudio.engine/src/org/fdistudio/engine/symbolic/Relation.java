package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;

/**
 * A set of steps as one diagram.
 *
 * @param steps over the state before, and the next values of what is written
 * @param written the cube of the bits that may change
 */
record Relation(int steps, int written) implements Steps {
  /** No step at all. */
  static final Relation NONE = new Relation(Bdd.FALSE, Bdd.TRUE);

  /** The steps that change nothing. */
  static final Relation STAY = new Relation(Bdd.TRUE, Bdd.TRUE);

  @Override
  public boolean isEmpty() {
    return steps == Bdd.FALSE;
  }

  @Override
  public Relation heldBy(Roots roots) {
    roots.hold(steps);
    roots.hold(written);
    return this;
  }

  @Override
  public Relation kept(Bdd bdd, int mark) {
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

  @Override
  public Steps map(UnaryOperator<Relation> change) {
    return change.apply(this);
  }

  @Override
  public Steps mapLast(UnaryOperator<Relation> change) {
    return change.apply(this);
  }

  @Override
  public Stream<Relation> relations() {
    return Stream.of(this);
  }

  /** Returns these steps followed by some that write other bits. */
  Relation then(Bdd bdd, Relation later) {
    return with(bdd, new Relation(after(bdd, later.steps), later.written));
  }

  /** Returns steps that neither read nor write the bits of a cube, and so are more. */
  Relation without(Bdd bdd, int bits) {
    int both = bdd.and(bits, bdd.shift(bits, bits, BitLayout.NEXT));
    return new Relation(bdd.exists(steps, both), bdd.exists(written, bits));
  }

  /** Returns the steps that leave the bits of a cube as they are. */
  Relation keeping(Bdd bdd, int bits) {
    int kept = bdd.common(written, bits);
    return new Relation(
        bdd.andExists(steps, STAY.widened(bdd, kept), after(bdd, kept)), bdd.exists(written, bits));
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
    return bdd.and(steps, bdd.equalAt(bdd.levels(bdd.exists(wider, written)), BitLayout.NEXT));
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

  @Override
  public int post(Bdd bdd, int states) {
    return bdd.image(states, steps, written);
  }

  @Override
  public int pre(Bdd bdd, int states) {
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
