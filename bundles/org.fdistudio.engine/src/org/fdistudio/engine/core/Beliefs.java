package org.fdistudio.engine.core;

import java.util.List;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.State;

/**
 * The subset construction over a {@link Space}, built as it is asked for. A belief is the set of
 * observation points that one sequence of observations leads to. Beliefs are numbered from 0 as
 * they are found, and so are observations. Belief 0 is before any observation; its points are
 * position 0 of every run.
 */
public interface Beliefs extends SubsetConstruction {
  /** Takes the edges of a belief. */
  @FunctionalInterface
  interface Edges {
    /** Takes the number of an observation, and the belief after it. */
    void add(int observation, int belief);
  }

  /** Reports each observation that can come next, in any order. */
  void expand(int belief, Edges edges);

  @Override
  default EdgeTable expandAll() {
    var firsts = new Ints();
    var labels = new Ints();
    var targets = new Ints();
    Edges edges =
        (observation, target) -> {
          labels.add(observation);
          targets.add(target);
        };
    for (int belief = 0; belief < size(); belief++) {
      firsts.add(labels.size());
      expand(belief, edges);
    }
    firsts.add(labels.size());
    return new EdgeTable(firsts.toArray(), labels.release(), targets.release());
  }

  /** Returns the belief after an observation, or -1 if no run produces it. */
  int step(int belief, Observation observation);

  /**
   * Returns the belief whose points are all positions of all runs that have some readings,
   * observation points or not; or -1 if there is none.
   */
  int restart(List<Integer> readings);

  /** Returns the readings of all positions of all runs, each once, in any order. */
  List<List<Integer>> allReadings();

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
