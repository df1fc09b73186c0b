package org.fdistudio.diagram.plant;

import java.util.List;
import java.util.Set;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.State;

/** The pictures of a plant. */
public final class PlantDiagram {
  /** The most states of the product that are drawn. */
  public static final int PRODUCT_STATES = 100;

  private PlantDiagram() {}

  /** Draws a box for each instance, for a file of its own. */
  public static Scene of(Problem problem) {
    return of(problem, Set.of(), Page.FILE);
  }

  /** Draws a box for each instance; those with the given names show only their heading. */
  public static Scene of(Problem problem, Set<Name> folded, Page page) {
    return of(problem, PlantFocus.ALL.withFolded(folded), Arrangement.NONE, page).scene();
  }

  /**
   * Draws the instances in focus, with their boxes and states where an earlier picture had them.
   */
  public static Arranged of(Problem problem, PlantFocus focus, Arrangement earlier, Page page) {
    return new InstanceCards(problem, focus, earlier, page).draw();
  }

  /** Draws which instances share which events. */
  public static Scene overview(Problem problem, Page page) {
    return new SharedEvents(problem).scene(page);
  }

  /**
   * Draws the reachable product, or as much of it as is nearest to the initial states.
   *
   * @param initial the initial states; more than {@link #PRODUCT_STATES} + 1 are not needed
   */
  public static Scene product(Problem problem, List<State> initial, Page page) {
    return product(problem, initial, Region.around(List.of()), page);
  }

  /** Draws the reachable product, or a region of it. */
  public static Scene product(
      Problem problem, List<State> initial, Region<State> region, Page page) {
    return new ReachableStates(problem, page).scene(initial, region);
  }
}
