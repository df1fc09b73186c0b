package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.plant.Arranged;
import org.fdistudio.diagram.plant.Arrangement;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.diagram.plant.PlantFocus;
import org.fdistudio.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit of one part leaves the others in their order. */
class ArrangementTest {
  private static final Page PANE = new Page(700, 420, Page.Medium.SCREEN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "state Broken | state Broken  state Drifting",
        "state Off { on tick } | state Off { on tick  on tick when first -> On }",
        "state Off { on tick } | state Off { on tick -> Spare }  state Spare",
        "state Leaking | initial state Leaking",
        "Degraded | Limping_along_on_one_reading",
        "on tick when first != second -> Degraded | ''",
        "sensor delta | instance g3 = Generator  instance p3 = Probe(g3.On)  sensor delta",
        "plant BatterySensor { | component Lamp { initial state Lit }  plant BatterySensor { instance lamp = Lamp"
      })
  void whatStoodBeforeOrAboveAnotherStillDoes(String part, String replacement) throws IOException {
    String text = Files.readString(Sources.ROOT.resolve("examples/battery-sensor/model.plant"));
    assertTrue(text.contains(part));
    Problem before = Sources.plant(text);
    Problem after = Sources.plant(text.replace(part, replacement));

    Arranged boxes = PlantDiagram.of(before, PlantFocus.ALL, Arrangement.NONE, PANE);
    assertSameOrder(
        boxes.scene(), PlantDiagram.of(after, PlantFocus.ALL, boxes.arrangement(), PANE).scene());
    Arranged blocks = BlockDiagram.of(before, Arrangement.NONE, false, PANE);
    assertSameOrder(
        blocks.scene(), BlockDiagram.of(after, blocks.arrangement(), false, PANE).scene());
    assertSameOrder(
        blocks.scene(), BlockDiagram.of(after, blocks.arrangement(), true, PANE).scene());
  }

  @Test
  void editThatChangesNoSizeMovesNothing() {
    String text =
        "plant P { observable a, b  initial state S1 { on a -> S2 }  state S2 { on a -> S1 } }";
    Arranged before = PlantDiagram.of(Sources.plant(text), PlantFocus.ALL, Arrangement.NONE, PANE);
    var tall = new Page(200, 2000, Page.Medium.SCREEN);
    Scene after =
        PlantDiagram.of(
                Sources.plant(text.replace("S1", "S3")), PlantFocus.ALL, before.arrangement(), tall)
            .scene();
    assertEquals(before.scene().find(link -> true), after.find(link -> true));
  }

  /**
   * Of two boxes, or two states of one box, that lay apart along an axis, one such relation still
   * holds.
   */
  private static void assertSameOrder(Scene before, Scene after) {
    Flaws.assertNone(after);
    Map<String, Rect> old = places(before);
    Map<String, Rect> now = places(after);
    Set<String> kept = Sets.intersection(old.keySet(), now.keySet());
    assertTrue(kept.size() >= 5, kept::toString);
    for (String a : kept) {
      for (String b : kept) {
        if (owner(a).equals(owner(b)) && !a.equals(b)) {
          assertFalse(
              Collections.disjoint(sides(old.get(a), old.get(b)), sides(now.get(a), now.get(b))),
              a + " and " + b);
        }
      }
    }
  }

  private static String owner(String name) {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  private static Set<String> sides(Rect a, Rect b) {
    return Maps.filterValues(
            Map.of(
                "left",
                a.right() <= b.x(),
                "right",
                b.right() <= a.x(),
                "above",
                a.bottom() <= b.y(),
                "below",
                b.bottom() <= a.y()),
            holds -> holds)
        .keySet();
  }

  private static Map<String, Rect> places(Scene scene) {
    Map<String, Rect> places = new HashMap<>();
    for (Shape shape : scene.shapes()) {
      if (shape.link().tip().matches("(?s)(State|Instance|Plant) .*")
          && shape.link().subject(Subject.Tab.class).isEmpty()) {
        places.put(shape.link().tip().split("[ ,\n]", -1)[1], shape.bounds());
      }
    }
    return places;
  }
}
