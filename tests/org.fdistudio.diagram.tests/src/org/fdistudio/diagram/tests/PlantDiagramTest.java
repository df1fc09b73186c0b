package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.Svg;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.diagram.plant.Arrangement;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.diagram.plant.PlantFocus;
import org.fdistudio.diagram.plant.PlantSearch;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.junit.jupiter.api.Test;

class PlantDiagramTest {
  private static final Page PANE = new Page(540, 310, Page.Medium.SCREEN);
  private static final String NESTED =
      """
      component Cell(event go) {
        fault die
        hidden rest
        var n: 0..3 = 0
        initial state Up { on go when n < 3 do n := n + 1 -> Busy }
        state Busy { on rest -> Up }
        state Down
        on die when Up or Busy -> Down
      }
      component Pack(event go) { instance a = Cell(go)  instance b = Cell(go) }
      plant P { observable go  instance pack = Pack(go) }
      """;
  private static final int PACK = 1;
  private static final int A = 2;
  private static final int B = 3;

  private final Problem problem = Sources.plant(NESTED);

  @Test
  void edgesDifferByMoreThanColour() {
    Scene scene = PlantDiagram.of(problem, Page.FILE);
    assertEquals(List.of(false), dashes(scene, "go"));
    assertEquals(List.of(true), dashes(scene, "pack.a.rest"));
    assertEquals(List.of(true, true), dashes(scene, "pack.a.die"));
    assertEquals(List.of(0L), bolts(scene, "pack.a.rest"));
    assertEquals(List.of(1L, 1L), bolts(scene, "pack.a.die"));
  }

  @Test
  void anArraySharesOneBoxWhichListsItsFaultsWithACondition() {
    Problem array =
        Sources.plant(
            """
            component Unit(event go) { fault dead "no output" rate 2e-6 = Down  initial state Up { on go -> Down }  state Down }
            plant P { observable go  instance unit[i in 1..200] = Unit(go) }
            """);
    String drawn = Svg.of(PlantDiagram.of(array, Page.FILE));
    assertTrue(drawn.contains("unit[1..200]") && drawn.contains("= Down"), drawn);
    assertTrue(drawn.contains("per hour: no output"), drawn);
    assertEquals(2, PlantSearch.find(array, "unit[2].dead").get(0).instance());
  }

  @Test
  void theSpecificationDecidesWhatIsHidden() {
    Scene scene =
        PlantDiagram.of(Sources.specification(NESTED, "hide go  observe pack.a.rest"), Page.FILE);
    assertEquals(List.of(true), dashes(scene, "go"));
    assertEquals(List.of(false), dashes(scene, "pack.a.rest"));
  }

  @Test
  void guardIsLeftOutOnlyWhereTheStateDecidesIt() {
    assertFalse(Flaws.spells(PlantDiagram.of(problem, Page.FILE), "when Up or Busy"));
    Scene scene =
        PlantDiagram.of(Sources.plant(NESTED.replace("Up or Busy", "Up and n > 0")), Page.FILE);
    assertTrue(Flaws.spells(scene, "when Up and n > 0"));
    assertEquals(1, dashes(scene, "pack.a.die").size());
  }

  @Test
  void nestedInstancesLieInsideTheirParentAndFold() {
    Scene open = PlantDiagram.of(problem, PANE);
    Flaws.assertNone(open);
    Rect up = open.find(link -> link.subjects().contains(new Subject.LocalState(A, 0))).get(0);
    assertEquals(
        2,
        open.shapes().stream()
            .filter(
                s ->
                    s instanceof Shape.Box box
                        && box.kind() == Shape.Kind.FRAME
                        && box.bounds().contains(up))
            .count());

    Scene folded =
        PlantDiagram.of(
                problem, PlantFocus.ALL.withFolded(Set.of(Name.of("pack"))), Arrangement.NONE, PANE)
            .scene();
    assertEquals(
        List.of(), folded.find(link -> link.subject(Subject.LocalState.class).isPresent()));
    assertTrue(Flaws.spells(folded, "2 instances"));
    Rect handle = folded.find(link -> link.subject(Subject.Fold.class).isPresent()).get(0);
    assertEquals(
        List.of(new Subject.Fold(PACK)), folded.linkAt(handle.centre()).orElseThrow().subjects());
  }

  @Test
  void caretFindsTheInnermostElementInEveryBox() {
    Scene scene = PlantDiagram.of(Sources.specification(NESTED, "observe pack.a.rest"), Page.FILE);
    List<Link> links = scene.linksAt(Sources.PLANT.toString(), NESTED.indexOf("on rest") + 4);
    assertEquals(
        List.of(A, B),
        links.stream()
            .map(link -> link.subject(Subject.Step.class).orElseThrow().instance())
            .toList());
  }

  @Test
  void instancesShareABoxOnlyIfItIsTrueOfEach() {
    assertTrue(Flaws.spells(PlantDiagram.of(problem, Page.FILE), "a, b Cell"));
    String tanks =
        "component T(event e, size: int) { var level: 0..size = 0  on e }  plant P { observable x, y  instance a = T(x, 2)  instance b = T(x, 3)  instance c = T(x, 2)  instance d = T(y, 2) }";
    Scene scene = PlantDiagram.of(Sources.plant(tanks), Page.FILE);
    assertEquals(
        List.of("a, c", "b", "d"),
        Flaws.texts(scene).stream()
            .filter(text -> text.font() == Font.HEADING)
            .map(Shape.Text::text)
            .toList());
  }

  @Test
  void onAScreenEachInstanceOfAComponentCanComeToTheFront() {
    PlantFocus focus =
        PlantFocus.ALL.withFolded(Set.of(Name.of("pack"))).showing(problem.plant(), B);
    Scene scene = PlantDiagram.of(problem, focus, Arrangement.NONE, PANE).scene();
    Flaws.assertNone(scene);
    assertEquals(2, scene.find(link -> link.subject(Subject.Tab.class).isPresent()).size());
    assertEquals(
        1, scene.find(link -> link.subjects().contains(new Subject.LocalState(B, 0))).size());
    assertEquals(
        0, scene.find(link -> link.subjects().contains(new Subject.LocalState(A, 0))).size());
  }

  @Test
  void eachRunLightsItsOwnStatesAndTransitions() {
    var interpreter = new Interpreter(problem.plant());
    State start = interpreter.initialStates(1).get(0);
    List<Spot> spots = new ArrayList<>();
    Map.of(Spot.Role.FAULTY, "pack.a.die", Spot.Role.RIVAL, "go")
        .forEach(
            (role, name) -> {
              int event = event(name);
              State next = interpreter.successors(start, event, 1).get(0);
              spots.add(
                  new Spot(
                      role, new Run(List.of(start, next), List.of(event), OptionalInt.empty()), 1));
            });
    Marks marks = Marks.of(problem.plant(), spots);
    Scene scene = PlantDiagram.of(Sources.specification(NESTED, "observe pack.a.rest"), Page.FILE);
    assertEquals(Set.of("2 is 2", "3 is 0", "2 takes 0>2"), lit(scene, marks, Spot.Role.FAULTY));
    assertEquals(
        Set.of("2 is 1", "3 is 1", "2 takes 0>1", "3 takes 0>1"),
        lit(scene, marks, Spot.Role.RIVAL));
    List<String> words = Flaws.texts(marks.on(scene)).stream().map(Shape.Text::text).toList();
    assertTrue(words.containsAll(List.of("F", "R", "F 0", "R 1")), words::toString);
    assertEquals(scene, Marks.NONE.on(scene));
  }

  @Test
  void overviewTiesASharedEventToEachOfItsInstances() {
    Scene scene = PlantDiagram.sharedEvents(problem, PANE);
    Rect go = scene.find(link -> link.subjects().contains(new Subject.Fired(event("go")))).get(0);
    assertEquals(
        2,
        scene.shapes().stream()
            .filter(s -> s instanceof Shape.Line line && line.near(go.centre(), 30))
            .count());
  }

  @Test
  void productHasEveryReachableState() {
    Problem lamp = Sources.file("examples/light-bulb/model.plant");
    Scene scene =
        PlantDiagram.reachableStates(lamp, new Interpreter(lamp.plant()).initialStates(1), PANE);
    assertEquals(4, scene.find(link -> link.subject(Subject.GlobalState.class).isPresent()).size());
    assertEquals("", scene.note());
  }

  @Test
  void largeProductSaysThatItIsPartial() {
    Problem counter =
        Sources.plant(
            "plant P { observable up  var n: 0..1000000 = 0  on up when n < 1000000 do n := n + 1 }");
    Scene scene = PlantDiagram.reachableStates(counter, List.of(new State(0)), Page.FILE);
    assertEquals("only the 100 states nearest to the start", scene.note());
  }

  @Test
  void largeMachineIsDrawnAroundItsInitialState() {
    Scene scene =
        PlantDiagram.of(
            Sources.plant(
                "plant P { observable a  initial "
                    + Sources.repeat(500, "state S# { on a -> S@ }")
                    + " }"),
            Page.FILE);
    Flaws.assertNone(scene);
    assertTrue(Flaws.spells(scene, "30 of 500 states"));
    assertFalse(scene.note().isEmpty());
  }

  @Test
  void manyInstancesAreCounted() {
    Problem many =
        Sources.plant(
            Sources.repeat(300, "component C#(event e) { on e }")
                + " plant P { observable a "
                + Sources.repeat(300, "instance c# = C#(a)")
                + " }");
    Scene scene = PlantDiagram.of(many, PANE);
    Flaws.assertNone(scene);
    assertTrue(Flaws.spells(scene, "180 instances not drawn"));
    assertTrue(scene.width() * Page.LEGIBLE <= PANE.width() + 1);
    assertFalse(PlantDiagram.sharedEvents(many, PANE).note().isEmpty());
  }

  @Test
  void transitionOfManyStatesIsDrawnOnce() {
    Scene scene =
        PlantDiagram.of(
            Sources.plant(
                "plant P { observable a, reset  on reset -> S0  initial "
                    + Sources.repeat(6, "state S# { on a -> S@ }")
                    + " }"),
            Page.FILE);
    Flaws.assertNone(scene);
    assertEquals(
        1, Flaws.texts(scene).stream().filter(text -> text.text().equals("reset")).count());
    assertTrue(Flaws.spells(scene, "any state"));
  }

  @Test
  void deepNestingWithDoublingParametersIsDrawn() {
    String levels =
        IntStream.range(0, 60)
            .mapToObj(
                i -> "component C" + i + "(p: bool) { instance c = C" + (i + 1) + "(p != p) }")
            .collect(Collectors.joining("\n"));
    Scene scene =
        PlantDiagram.of(
            Sources.plant(
                levels
                    + " component C60(p: bool) { sensor s = p }  plant P { var x: bool = any  instance c = C0(x) }"),
            Page.FILE);
    Flaws.assertNone(scene);
    assertTrue(Flaws.spells(scene, "s: bool"));
  }

  @Test
  void emptyPlantIsStillAPicture() {
    Problem empty = Sources.plant("plant Nothing {}");
    Flaws.assertNone(PlantDiagram.of(empty, Page.FILE));
    Flaws.assertNone(PlantDiagram.sharedEvents(empty, PANE));
    assertTrue(
        Flaws.spells(PlantDiagram.reachableStates(empty, List.of(new State()), PANE), "deadlock"));
  }

  @Test
  void layoutCanBeCancelled() {
    var stopped =
        assertThrows(
            LimitException.class,
            () -> PlantDiagram.sharedEvents(problem, PANE.watchedBy(() -> true)));
    assertEquals(LimitException.Kind.CANCELLED, stopped.kind());
  }

  private int event(String name) {
    return problem.plant().events().stream()
        .map(event -> event.name().toString())
        .toList()
        .indexOf(name);
  }

  private boolean takes(Shape shape, String event) {
    return shape
        .link()
        .subject(Subject.Step.class)
        .filter(step -> step.instance() == A && step.event() == event(event))
        .isPresent();
  }

  private List<Boolean> dashes(Scene scene, String event) {
    return scene.shapes().stream()
        .filter(
            shape ->
                takes(shape, event) && shape instanceof Shape.Line line && line.pen().width() > 0)
        .map(shape -> ((Shape.Line) shape).pen().dashed())
        .toList();
  }

  /** Counts the polygons in each label of an event. */
  private List<Long> bolts(Scene scene, String event) {
    return scene.shapes().stream()
        .filter(shape -> takes(shape, event) && shape instanceof Shape.Box)
        .map(
            label ->
                scene.shapes().stream()
                    .filter(
                        s ->
                            s instanceof Shape.Line && label.bounds().grown(1).contains(s.bounds()))
                    .count())
        .toList();
  }

  private static Set<String> lit(Scene scene, Marks marks, Spot.Role role) {
    Set<String> found = new HashSet<>();
    for (Shape shape : scene.shapes()) {
      if (marks.rolesOn(shape.link()).contains(role)) {
        shape
            .link()
            .subject(Subject.LocalState.class)
            .ifPresent(s -> found.add(s.instance() + " is " + s.state()));
        shape
            .link()
            .subject(Subject.Step.class)
            .ifPresent(s -> found.add(s.instance() + " takes " + s.from() + ">" + s.to()));
      }
    }
    return found;
  }
}
