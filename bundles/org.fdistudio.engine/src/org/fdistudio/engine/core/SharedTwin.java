package org.fdistudio.engine.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/**
 * The reachable pairs of a run and a rival that look the same, explored once for every question on
 * a {@link Space}. After its budget has stopped it, the exploration goes on where it was.
 */
public interface SharedTwin {
  /**
   * Whether τ comes to be known in time after a trigger. The numbers are outputs of the space.
   *
   * @param occurred {@code once trigger}; for a τ that does not last, τ itself
   * @param lasts whether τ holds for ever once it does
   * @param excused {@link Claim#excused}
   */
  record Question(
      int trigger,
      int occurred,
      int tau,
      boolean lasts,
      Optional<Delay> deadline,
      OptionalInt excused) {}

  /** The runs with some fault that another may stand in for. */
  enum Among {
    /** All that have it. */
    ALL,
    /** Those with no other fault. */
    ALONE,
    /** Those with no other fault, in which it comes to be known that something is wrong. */
    NOTICED
  }

  /** Which faults can stand in for one. */
  interface StandIns {
    /**
     * Tells whether one of the runs has, for ever, a rival with no faults but some; or returns
     * nothing if the pairs do not settle that.
     */
    Optional<Boolean> explain(List<Integer> faults);
  }

  /** Finds the pairs, which every question would otherwise do first. */
  void explore();

  /** Tells whether the pairs are all found. */
  boolean isExplored();

  /** Finds a wait that does not end in time, as {@link Waits#miss} does. */
  Optional<Marked> miss(Question question);

  /**
   * Returns the longest wait, of a question with no miss whose trigger occurs.
   *
   * @param clock the event that is counted, or {@link Event#NONE} if every step is
   */
  WorstDelay longest(Question question, int clock);

  /** Tells whether the trigger can hold again after it has. */
  boolean recurs(Question question);

  /**
   * Finds an observation point at which τ is known whatever led there. There must be no deadline.
   */
  Optional<Supplier<Run>> raisedByState(Question question);

  /** Finds a first occurrence whose own step leaves no rival. */
  Optional<Supplier<Run>> raisedAtOnce(Question question);

  /**
   * Takes one random run, the same for the same seed, and follows its rivals. It returns the run if
   * τ comes to be known in time on it. It alone takes a τ that does not last, and needs no pairs.
   */
  Optional<Supplier<Run>> raisedOnWalk(Question question, int seed);

  /**
   * True only if τ is never known in time.
   *
   * @param copying whether to try only rivals that copy the run, but for what lies around the
   *     trigger, which is quicker
   */
  boolean isImitated(Question question, boolean copying);

  /** Takes for each fault the output that it has occurred, and the fault that is asked about. */
  StandIns standIns(Map<Integer, Integer> occurred, int fault, Among runs);
}
