package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.diagram.marks.Compass;
import org.fdistudio.diagram.plant.Arrangement;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.diagram.plant.PlantFocus;
import org.fdistudio.diagram.plant.PlantSearch;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is not drawn at first can be found, expanded and walked to. */
class LargeDiagramTest {
  private static final Page PANE = new Page(540, 310, Page.Medium.SCREEN);

  private final Problem ring =
      Sources.plant(
          "plant P { observable a  initial "
              + Sources.repeat(500, "state S# { on a -> S@ }")
              + " }");

  @Test
  void regionMovesAndExpands() {
    Region<Integer> region = Region.around(List.of(300));
    Scene scene = draw(region);
    assertEquals(IntStream.range(300, 312).boxed().toList(), states(scene));
    assertEquals(
        1, scene.find(link -> link.subjects().contains(new Subject.WaysOut(0, 311))).size());
    assertEquals(
        IntStream.range(300, 314).boxed().toList(),
        states(draw(region.expanding(311).expanding(312))));
  }

  @Test
  void regionAroundAStateThatIsGoneGoesBackToTheStart() {
    assertEquals(0, states(draw(Region.around(List.of(500)).expanding(501))).get(0));
  }

  @Test
  void eachExpansionOfAStateBringsMoreOfItsSuccessors() {
    Function<Integer, Collection<Integer>> fan = state -> IntStream.range(0, 100).boxed().toList();
    Region<Integer> once = Region.around(List.of(0)).expanding(0);
    assertEquals(25, once.states(List.of(), fan, 1, 9).size());
    assertEquals(49, once.expanding(0).states(List.of(), fan, 1, 9).size());
  }

  @Test
  void productIsDrawnAroundAnyStateAndSaysThatItIsPartial() {
    Problem counter =
        Sources.plant(
            "plant P { observable up  var n: 0..1000 = 0  on up when n < 1000 do n := n + 1 }");
    Region<State> region = Region.around(List.of(new State(500))).expanding(new State(507));
    Scene scene = PlantDiagram.reachableStates(counter, List.of(new State(0)), region, PANE);
    Flaws.assertNone(scene);
    assertEquals("only 9 states", scene.note());
    assertTrue(scene.subjects().contains(new Subject.GlobalWaysOut(new State(508))));
  }

  @Test
  void searchFindsWhatIsNotDrawnAndTheExactNameFirst() {
    List<PlantSearch.Hit> hits = PlantSearch.find(ring, " s49 ");
    assertEquals(new Subject.LocalState(0, 49), hits.get(0).subject());
    assertEquals(11, hits.size());
    Problem battery = Sources.file("examples/battery-sensor/model.plant");
    assertEquals(
        List.of("b1.leak", "b2.leak", "b1.Leaking", "b2.Leaking"),
        PlantSearch.find(battery, "leak").stream().map(PlantSearch.Hit::name).toList());
    assertEquals(1, PlantSearch.find(battery, "tick").size());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void arrowKeysReachEveryStateAndInstance(boolean blocks) {
    Problem battery = Sources.file("examples/battery-sensor/model.plant");
    Scene scene = blocks ? BlockDiagram.of(battery, PANE) : PlantDiagram.of(battery, PANE);
    List<Shape.Box> reached =
        new ArrayList<>(List.of(Compass.nearest(scene, new Point(0, 0)).orElseThrow()));
    for (int i = 0; i < reached.size(); i++) {
      for (Point direction :
          List.of(new Point(1, 0), new Point(-1, 0), new Point(0, 1), new Point(0, -1))) {
        Compass.next(scene, reached.get(i).bounds(), direction)
            .filter(box -> !reached.contains(box))
            .ifPresent(reached::add);
      }
    }
    assertEquals(
        List.of(),
        scene.shapes().stream()
            .filter(
                shape ->
                    shape.link().tip().matches("(?s)(State|Instance) .*")
                        && !reached.contains(shape))
            .map(shape -> shape.link().tip())
            .toList());
  }

  private Scene draw(Region<Integer> region) {
    Scene scene =
        PlantDiagram.of(ring, PlantFocus.ALL.withRegion(Name.ROOT, region), Arrangement.NONE, PANE)
            .scene();
    Flaws.assertNone(scene);
    return scene;
  }

  private static List<Integer> states(Scene scene) {
    return scene.shapes().stream()
        .flatMap(shape -> shape.link().subject(Subject.LocalState.class).stream())
        .map(Subject.LocalState::state)
        .toList();
  }
}
