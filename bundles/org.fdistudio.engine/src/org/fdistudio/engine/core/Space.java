package org.fdistudio.engine.core;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Run;

/**
 * The runs of a plant that a {@link Circuit} allows. Every question is about their positions alone:
 * a prefix that no such run extends does not exist. Runs that are returned are short, and in them a
 * loop is a loop of the testers too.
 */
public interface Space extends AutoCloseable {
  /** Tells whether there is no run. */
  boolean isEmpty();

  /** Returns the events that fire in some run. */
  BitSet firedEvents();

  /**
   * Finds a shortest way to a position at which an output holds, and marks that position.
   *
   * @param whole whether to go on from there, into a loop that makes it a run
   */
  Optional<Marked> find(int output, boolean whole);

  /** Tells whether an output holds at some position. */
  default boolean occurs(int output) {
    return find(output, false).isPresent();
  }

  /** Returns the waits from each position with one output to the first with another. */
  Waits waits(int trigger, int goal);

  /**
   * Returns the waits from a trigger to a <i>telling</i> observation, one that τ holds with
   * wherever it is made. There τ is known, so these waits are no shorter than the true ones.
   *
   * @param excused an output that ends a wait too
   */
  Waits untilTold(int trigger, int tau, OptionalInt excused);

  /** Finds a run that ends with a telling observation, at a position where an output holds. */
  Optional<Run> told(int tau, int output);

  /**
   * Returns the waits from a trigger to an observation point that no run reaches with the same
   * observations and with τ false all the way. This is the twin plant. Where τ is {@code once
   * trigger} they are the true waits. The rival need not be fair.
   *
   * @param excused an output that ends a wait too
   */
  Waits untilUnrivalled(int trigger, int tau, OptionalInt excused);

  /**
   * Decides {@code ExactDel(trigger, delay)} on the twin plant, with counters in place of a
   * register. The witness ends at its deadline, with one rival, or with none if that position is no
   * observation point.
   */
  Optional<Witness> criticalPair(int trigger, int delay);

  /**
   * Finds a prefix that yields a word and ends with its last observation; or for a word with a
   * loop, a run that yields it and need not be fair.
   *
   * @param denied the indices of the observations at which {@code output} must be false
   */
  Optional<Run> matching(Word word, int output, IntPredicate denied);

  /**
   * Finds a prefix that yields some observations and ends at a position that is no observation
   * point, where an output is false.
   */
  Optional<Run> matchingBetween(List<Observation> observations, int output);

  /**
   * Returns the twin plant that all questions share, if the engine has one. The runs are explored
   * now, and the pairs when it is first asked.
   *
   * @param lasting outputs that hold for ever once they do, and of which each τ that will be asked
   *     about is one; or none. It is the same in every call
   */
  default Optional<SharedTwin> twin(List<Integer> lasting) {
    return Optional.empty();
  }

  /**
   * Finds a prefix that has an output all along, and extends to no run that does.
   *
   * @param kept an output that is a function of registers, and once false stays so
   */
  Optional<Run> stranded(int kept);

  /** Returns, for each of the ends that are asked about, its minimal sets of marks. */
  List<List<Causes.Cause>> causes(Causes asked);

  /** Starts the subset construction. It may leave out variables that influence nothing. */
  Beliefs beliefs();

  /** Starts a subset construction that is only ever built whole. */
  default SubsetConstruction allBeliefs() {
    return beliefs();
  }

  /** Starts a subset construction that keeps every variable, for {@link Beliefs#states}. */
  default Beliefs beliefsWithStates() {
    return beliefs();
  }

  /** Lets the engine free the space, and all that was got from it. */
  @Override
  void close();
}
