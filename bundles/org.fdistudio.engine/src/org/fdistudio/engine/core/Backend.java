package org.fdistudio.engine.core;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.InputException;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;

/**
 * One engine, working on one plant. With {@link Space} it is all that the analyses know of an
 * engine. After its {@link Budget} has thrown, it and its spaces can still be used.
 */
public interface Backend {
  /**
   * What the plant can do, before assumptions.
   *
   * @param error a shortest run to a state in which {@link Interpreter#evaluateAll} fails; if
   *     present, the rest means nothing
   * @param states how many it reaches if they are {@code counted}, and otherwise a lower bound that
   *     is 0 only with no initial state: all else can often be told without exploring them all
   * @param deadlock a shortest run to a deadlock
   * @param firedEvents the events that fire somewhere
   * @param reachedStates for each instance, those of its states that are reached
   */
  record Survey(
      Optional<Run> error,
      BigInteger states,
      boolean counted,
      BigInteger deadlocks,
      Optional<Run> deadlock,
      BitSet firedEvents,
      List<BitSet> reachedStates) {}

  /** Explores the plant, and evaluates the sensors of a view as well as its own. */
  Survey survey(View view);

  /** Counts the states of a plant that has no error. */
  BigInteger countStates();

  /** Returns initial states, up to a number. A division by zero is an {@link InputException}. */
  List<State> initialStates(int most);

  /** Returns the readings that all initial states have, or nothing if they disagree. */
  Optional<List<Integer>> sharedReadings(View view);

  /**
   * Explores a plant that has no error together with a circuit. A division by zero in the circuit
   * is an {@link InputException}.
   */
  Space space(Circuit circuit);

  /** Tells whether it can run a diagnoser as it is written, and not only as a table. */
  default boolean runsPrograms() {
    return false;
  }

  /** Tells whether its spaces need a deep stack to answer. */
  default boolean recurses() {
    return false;
  }

  /** Tells whether one space for many alarms is cheaper than one for each, and has a twin. */
  boolean sharesSpaces();

  /** Tells whether pairs of runs can cost exponentially more than single ones, as beliefs can. */
  default boolean pairsCanExplode() {
    return false;
  }
}
