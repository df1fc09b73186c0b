package org.fdistudio.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.diagram.plant.Arranged;
import org.fdistudio.diagram.plant.Arrangement;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.diagram.plant.PlantFocus;
import org.fdistudio.diagram.plant.PlantSearch;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.State;
import org.fdistudio.tasks.analysis.StatsTask;
import org.fdistudio.tasks.study.Study;

/**
 * Which picture of a plant the user looks at, and how it is arranged.
 *
 * @param region what is drawn of the reachable states
 */
record PlantPicture(Kind kind, PlantFocus focus, Region<State> region, Arrangement arrangement) {
  enum Kind {
    BLOCKS,
    INSTANCES,
    SHARED_EVENTS,
    REACHABLE_STATES
  }

  private static final Region<State> START = Region.around(List.of());

  static PlantPicture first(boolean blocks) {
    return new PlantPicture(
        blocks ? Kind.BLOCKS : Kind.INSTANCES, PlantFocus.ALL, START, Arrangement.NONE);
  }

  /** Returns the whole of another kind of picture. */
  PlantPicture as(Kind other) {
    return new PlantPicture(other, focus.withOnly(Optional.empty()), START, Arrangement.NONE);
  }

  /** Returns the picture of one instance's states. */
  PlantPicture opening(Plant plant, int instance) {
    PlantFocus one = focus.withOnly(Optional.of(plant.instances().get(instance).name()));
    return as(Kind.INSTANCES).with(one.showing(plant, instance));
  }

  PlantPicture with(PlantFocus other) {
    return new PlantPicture(kind, other, region, arrangement);
  }

  PlantPicture with(Region<State> other) {
    return new PlantPicture(kind, focus, other, arrangement);
  }

  PlantPicture with(Arrangement other) {
    return new PlantPicture(kind, focus, region, other);
  }

  /**
   * Returns the picture for another version of the plant, whose states may have other variables.
   */
  PlantPicture reloaded() {
    return with(START);
  }

  /**
   * Returns what a click on a handle leads to: a fold's, a tab, or a remark on what is not drawn.
   */
  Optional<PlantPicture> afterClickOn(Link link, Plant plant) {
    return link.subject(Subject.Fold.class)
        .map(fold -> with(focus.toggling(plant, fold.instance())).with(Arrangement.NONE))
        .or(
            () ->
                link.subject(Subject.Tab.class)
                    .map(tab -> with(focus.fronting(plant, tab.instance()))))
        .or(
            () ->
                link.subject(Subject.GlobalWaysOut.class)
                    .map(out -> with(region.expanding(out.state()))))
        .or(
            () ->
                link.subject(Subject.WaysOut.class)
                    .map(
                        out -> {
                          Name name = plant.instances().get(out.instance()).name();
                          return with(
                              focus.withRegion(name, focus.region(name).expanding(out.state())));
                        }));
  }

  /** Returns the picture that has the ways out of a state, if a scene says that it lacks some. */
  Optional<PlantPicture> expanding(Link state, Scene scene, Plant plant) {
    return state
        .subject(Subject.LocalState.class)
        .<Subject>map(local -> new Subject.WaysOut(local.instance(), local.state()))
        .or(
            () ->
                state
                    .subject(Subject.GlobalState.class)
                    .map(global -> new Subject.GlobalWaysOut(global.state())))
        .filter(scene.subjects()::contains)
        .flatMap(handle -> afterClickOn(Link.of(handle, Source.NONE, ""), plant));
  }

  /** Returns the picture in which some runs can be seen, given the scene of this one. */
  PlantPicture following(Plant plant, Scene scene, List<Spot> spots) {
    if (kind != Kind.REACHABLE_STATES) {
      return kind == Kind.INSTANCES ? with(focus.following(plant, scene, spots)) : this;
    }
    List<State> trail = Spot.trail(spots);
    return scene.subjects().containsAll(trail.stream().map(Subject.GlobalState::new).toList())
        ? this
        : with(Region.around(trail));
  }

  /** Returns a picture that has what a search found, which this one lacks. */
  PlantPicture showing(Plant plant, PlantSearch.Hit hit) {
    PlantPicture boxes =
        kind == Kind.INSTANCES
            ? with(focus.showing(plant, hit.instance()))
            : opening(plant, hit.instance());
    Name name = plant.instances().get(hit.instance()).name();
    return hit.subject() instanceof Subject.LocalState state
        ? boxes.with(boxes.focus.withRegion(name, Region.around(List.of(state.state()))))
        : boxes;
  }

  /** Tells whether a shape is where the picture starts: an initial state, or the first block. */
  boolean startsAt(Link link, Plant plant) {
    return switch (kind) {
      case BLOCKS, SHARED_EVENTS -> link.subjects().contains(new Subject.Area(1));
      case INSTANCES ->
          link.subject(Subject.LocalState.class)
              .filter(
                  state ->
                      plant
                          .instances()
                          .get(state.instance())
                          .initialStates()
                          .contains(state.state()))
              .isPresent();
      case REACHABLE_STATES -> link.subject(Subject.GlobalState.class).isPresent();
    };
  }

  Arranged layOut(Problem problem, boolean lit, Page page, Options options) {
    return switch (kind) {
      case BLOCKS -> BlockDiagram.of(problem, arrangement, lit, page);
      case INSTANCES -> PlantDiagram.of(problem, focus, arrangement, page);
      case SHARED_EVENTS -> new Arranged(PlantDiagram.sharedEvents(problem, page), arrangement);
      case REACHABLE_STATES -> {
        List<State> initial =
            StatsTask.initialStates(Study.of(problem), PlantDiagram.MOST_REACHABLE + 1, options);
        yield new Arranged(
            PlantDiagram.reachableStates(problem, initial, region, page), arrangement);
      }
    };
  }
}
