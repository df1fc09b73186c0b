package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.pair.PairDiagram;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Witness;
import org.fdistudio.words.pair.PairTable;
import org.junit.jupiter.api.Test;

class PairDiagramTest {
  private static final String PLANT =
      "plant P { observable poll  fault leak  var wet: bool = false  on poll  on leak when not wet do wet := true }";

  @Test
  void tenThousandStepsFoldIntoOnePage() {
    Scene scene = draw("alarm A = BoundDel(leak, 10000)");
    Flaws.assertNone(scene);
    assertTrue(scene.height() < 800, () -> "height " + scene.height());
    assertTrue(Flaws.spells(scene, "more steps"));
    assertTrue(Flaws.spells(scene, "10001"));
  }

  @Test
  void onAScreenTheOccurrenceAndTheEndFitAndAnyRowCanBeKept() {
    var analysis =
        new Analysis(
            Sources.specification(PLANT, "alarm A = BoundDel(leak, 10000)"), Options.DEFAULT);
    PairTable table =
        PairTable.of(
            analysis.observer(),
            ((Outcome.Decided) analysis.check().get(0)).witness().orElseThrow(),
            0);
    var captions = new PairDiagram.Captions("", "Run", "", "deadline");
    var page = new Page(1080, 200, Page.Medium.SCREEN);
    PairDiagram.OnScreen drawn =
        PairDiagram.of(table, captions, table.folded(), row -> false, page);
    assertTrue(drawn.titles() + drawn.essential().height() <= page.height());
    assertEquals(
        List.of("occurrence", "10001", "deadline"),
        Flaws.texts(drawn.scene()).stream()
            .filter(text -> drawn.essential().contains(text.bounds().centre()))
            .map(Shape.Text::text)
            .filter(Set.of("occurrence", "10001", "deadline")::contains)
            .toList());
    Scene around =
        PairDiagram.of(table, captions, table.folded(), row -> row == 5000, page).scene();
    Flaws.assertNone(around);
    assertTrue(
        around
            .subjects()
            .containsAll(List.of(new Subject.PairRow(5000), new Subject.FoldedRows(5001, 10001))));
  }

  @Test
  void sharedObservationIsLevelWithBothItsSteps() {
    List<Shape.Text> polls =
        Flaws.texts(draw("alarm A = FiniteDel(leak)")).stream()
            .filter(text -> text.text().equals("poll"))
            .toList();
    assertEquals(
        List.of(3L),
        polls.stream()
            .collect(
                Collectors.groupingBy(
                    text -> Math.round(text.bounds().centre().y()), Collectors.counting()))
            .values()
            .stream()
            .distinct()
            .toList());
  }

  private static Scene draw(String alarm) {
    var analysis = new Analysis(Sources.specification(PLANT, alarm), Options.DEFAULT);
    Witness witness = ((Outcome.Decided) analysis.check().get(0)).witness().orElseThrow();
    return PairDiagram.of(
        PairTable.of(analysis.observer(), witness, 0),
        new PairDiagram.Captions("A is confused.", "Run", "", "deadline"));
  }
}
