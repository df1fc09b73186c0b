package org.fdistudio.diagram.plant;

import java.util.List;
import java.util.Set;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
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
    return new InstanceCards(problem, folded, page).scene();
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
    return new ReachableStates(problem, page).scene(initial);
  }
}
