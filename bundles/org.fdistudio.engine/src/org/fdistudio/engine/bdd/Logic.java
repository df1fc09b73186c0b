package org.fdistudio.engine.bdd;

/**
 * Boolean functions as {@code int}s, of which {@link Numbers} are made. As in a {@link Bdd}, 0 is
 * false, 1 is true, and the lowest bit negates.
 */
public interface Logic {
  /** Returns the conjunction. */
  int and(int f, int g);

  /** Returns the disjunction. */
  int or(int f, int g);

  /** Returns where two functions differ. */
  int xor(int f, int g);

  /** Returns {@code if condition then f else g}. */
  int choose(int condition, int f, int g);

  /** Returns {@code f and not g}. */
  default int minus(int f, int g) {
    return and(f, g ^ 1);
  }

  /** Returns where two functions agree. */
  default int same(int f, int g) {
    return xor(f, g) ^ 1;
  }

  /** Returns a mark for {@link #release}, which only matters where garbage is collected. */
  default int mark() {
    return 0;
  }

  /** Lets go of the results since a mark, but for some. */
  default void release(int mark, int... kept) {}

  /** Lets go of the results since a mark but for one, and returns that. */
  default int keep(int mark, int f) {
    return f;
  }
}
