package org.fdistudio.engine.core;

import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.run.Observation;

/** What it takes to build all of a space's {@link Beliefs} at once, and to read them afterwards. */
public interface SubsetConstruction {
  /** Returns the number of beliefs found so far. */
  int size();

  /** Expands every belief, and returns the edges, which observations' numbers label. */
  EdgeTable expandAll();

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
   * Tries to prove that each run on which an output comes to hold for ever makes infinitely many
   * observations at which that is known. False proves nothing.
   *
   * @param all what {@link #expandAll} returned
   */
  default boolean provesLearning(int output, EdgeTable all) {
    return false;
  }
}
