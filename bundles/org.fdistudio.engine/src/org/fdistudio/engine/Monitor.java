package org.fdistudio.engine;

import java.util.List;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/** Gives the diagnoser's verdicts along a sequence of observations, without building it. */
public interface Monitor {
  /** Takes an observation; returns false, and stays as it was, if no run produces it here. */
  boolean observe(Observation observation);

  /**
   * Forgets the past, and believes all positions of all runs that have some readings. It returns
   * false, and stays as it was, if there is none. Only a monitor of the plant can restart.
   */
  default boolean restart(List<Integer> readings) {
    throw new UnsupportedOperationException("this monitor knows no positions to restart from");
  }

  /** Returns the verdict on each alarm of the problem. */
  List<Knowledge> verdicts();

  /** Returns the observations that some run produces next, ascending. */
  List<Observation> expected();

  /** Returns, up to a number, the plant states that are possible at the last observation. */
  List<State> possibleStates(int most);

  /** Goes back to before the first observation. */
  void reset();
}
