package org.fdistudio.engine.core;

import java.util.List;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/**
 * The subset construction over a {@link Space}, built as it is asked for. A belief is the set of
 * observation points that one sequence of observations leads to. Beliefs are numbered from 0 as
 * they are found, and so are observations. Belief 0 is before any observation; its points are
 * position 0 of every run.
 */
public interface Beliefs {
  /** Takes the edges of a belief. */
  @FunctionalInterface
  interface Edges {
    /** Takes the number of an observation, and the belief after it. */
    void add(int observation, int belief);
  }

  /** Returns the number of beliefs found so far. */
  int size();

  /** Reports each observation that can come next, in any order. */
  void expand(int belief, Edges edges);

  /** Returns the belief after an observation, or -1 if no run produces it. */
  int step(int belief, Observation observation);

  /** Returns the observation with a number. */
  Observation observation(int number);

  /** Tells whether an output has a value at some point of a belief. */
  boolean can(int belief, int output, boolean value);

  /**
   * Tells whether an output has a value at some position that has the belief's observations and is
   * no observation point.
   */
  boolean canBetween(int belief, int output, boolean value);

  /**
   * Returns the plant's states at the points of a belief, up to a number; see {@link
   * Space#beliefsWithStates}.
   */
  List<State> states(int belief, int most);

  /** Tells whether the beliefs take so much memory that a monitor should forget them. */
  boolean isLarge();

  /** Forgets every belief but 0 and one other, and returns the new number of that one. */
  int forgetAllBut(int belief);
}
