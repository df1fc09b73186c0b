package org.fdistudio.diagram.plant;

import java.util.List;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.State;

/** The pictures of a plant. */
public final class PlantDiagram {
  /** The most reachable states that are drawn. */
  public static final int MOST_REACHABLE = 100;

  private PlantDiagram() {}

  /** Draws a box for each instance. */
  public static Scene of(Problem problem, Page page) {
    return of(problem, PlantFocus.ALL, Arrangement.NONE, page).scene();
  }

  /**
   * Draws the instances in focus, with their boxes and states where an earlier picture had them.
   */
  public static Arranged of(Problem problem, PlantFocus focus, Arrangement earlier, Page page) {
    return new InstanceCards(problem, focus, earlier, page).draw();
  }

  /** Draws which instances share which events. */
  public static Scene sharedEvents(Problem problem, Page page) {
    return new SharedEvents(problem).scene(page);
  }

  /**
   * Draws the reachable states, or those that are nearest to the initial ones.
   *
   * @param initial the initial states; more than {@link #MOST_REACHABLE} + 1 are not needed
   */
  public static Scene reachableStates(Problem problem, List<State> initial, Page page) {
    return reachableStates(problem, initial, Region.around(List.of()), page);
  }

  /** Draws the reachable states, or a region of them. */
  public static Scene reachableStates(
      Problem problem, List<State> initial, Region<State> region, Page page) {
    return new ReachableStates(problem, page).scene(initial, region);
  }
}
