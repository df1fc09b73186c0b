package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.Svg;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.junit.jupiter.api.Test;

class BlockDiagramTest {
  private static final Page PANE = new Page(540, 310, Page.Medium.SCREEN);

  private final Problem battery = Sources.file("examples/battery-sensor/model.plant");

  @Test
  void batterySystemReadsLikeThePapersFigure() {
    Scene scene = BlockDiagram.of(battery, Page.FILE);
    for (List<String> row :
        List.of(List.of("g1", "b1", "s1", "device"), List.of("g2", "b2", "s2", "device"))) {
      for (int i = 1; i < row.size(); i++) {
        assertTrue(block(scene, row.get(i - 1)).right() < block(scene, row.get(i)).x(), row.get(i));
      }
    }
    for (String kind : List.of("g", "b", "s")) {
      assertTrue(block(scene, kind + 1).bottom() < block(scene, kind + 2).y(), kind);
    }
  }

  @Test
  void thereIsAWireForWhatIsReadAndNoOther() {
    assertEquals(
        Set.of(
            "g1.On>b1.charging",
            "g2.On>b2.charging",
            "mode>b1.load",
            "mode>b2.load",
            "mode>s1.powered",
            "mode>s2.powered",
            "b1.charge>s1.powered",
            "b2.charge>s1.powered",
            "b1.charge>s2.powered",
            "b2.charge>s2.powered",
            "s1.valid>device.first",
            "s2.valid>device.second",
            "s1.valid>delta",
            "s2.valid>delta"),
        wires(BlockDiagram.of(battery, Page.FILE)));
  }

  @Test
  void anArrayIsWiredByItsIndicesAndThroughDefsWithParameters() {
    Scene scene =
        BlockDiagram.of(
            Sources.plant(
                """
                def both(a: bool, b: bool) = a and b
                component Cell(input: bool) { hidden flip  fault off = not out  var out: bool = true  on flip do out := both(not out, input) }
                plant P {
                  instance c[i in 1..2] = Cell(i == 1 or c[i - 1].out)
                  hidden go  var n: bool = false  on go when both(not n, not c[2].out)
                }
                """),
            Page.FILE);
    assertEquals(Set.of("c[1].out>c[2].input", "c[2].out>"), wires(scene));
    assertTrue(Svg.of(scene).contains("c[2].off: fault"));
  }

  @Test
  void feedbackAndNestedInstancesAreWired() {
    Scene scene =
        BlockDiagram.of(
            Sources.plant(
                """
      component Cell(input: bool) { hidden flip  var out: bool = false  on flip do out := input }
      component Pair(input: bool) { instance a = Cell(input)  instance b = Cell(a.out) }
      plant P { instance p = Pair(not c.out)  instance c = Cell(p.b.out) }
      """),
            PANE);
    Flaws.assertNone(scene);
    assertEquals(Set.of("c.out>p.a.input", "p.a.out>p.b.input", "p.b.out>c.input"), wires(scene));
  }

  @Test
  void runShowsItsValuesOnTheBlocks() {
    State start = new Interpreter(battery.plant()).initialStates(1).get(0);
    Marks marks =
        Marks.of(battery.plant(), List.of(new Spot(Spot.Role.SIMULATED, Run.at(start), 0)));
    List<String> words =
        Flaws.texts(marks.on(BlockDiagram.of(battery, PANE))).stream()
            .map(Shape.Text::text)
            .toList();
    assertTrue(
        words.containsAll(List.of("S 6", "S High", "S Primary", "S Nominal", "S true", "S false")),
        words::toString);
  }

  @Test
  void largePlantSaysHowManyBlocksAreDrawn() {
    Scene scene =
        BlockDiagram.of(
            Sources.plant(
                "component C { fault f  on f }  plant P { "
                    + Sources.repeat(310, "instance c# = C")
                    + " }"),
            Page.FILE);
    assertEquals("300 of 310 blocks", scene.note());
  }

  @Test
  void emptyPlantIsOneBlock() {
    Flaws.assertNone(BlockDiagram.of(Sources.plant("plant Nothing {}"), PANE));
  }

  private static Set<String> wires(Scene scene) {
    return scene.shapes().stream()
        .flatMap(shape -> shape.link().subject(Subject.Wire.class).stream())
        .map(wire -> wire.signal() + ">" + wire.reader())
        .collect(Collectors.toSet());
  }

  private Rect block(Scene scene, String name) {
    int index =
        battery.plant().instances().stream().map(Instance::name).toList().indexOf(Name.of(name));
    return scene.find(link -> link.subjects().contains(new Subject.Area(index))).get(0);
  }
}
