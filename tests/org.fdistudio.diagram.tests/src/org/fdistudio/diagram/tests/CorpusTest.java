package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.diagnoser.DiagnoserDiagram;
import org.fdistudio.diagram.pair.PairDiagram;
import org.fdistudio.diagram.plant.Arranged;
import org.fdistudio.diagram.plant.Arrangement;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.diagram.plant.PlantFocus;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Transition;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.pair.PairTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every picture of every example is whole, and nothing in it overlaps. */
class CorpusTest {
  private static final Page PANE = new Page(420, 380, Page.Medium.SCREEN);

  /** A larger plant's diagnoser is out of reach, so only its structure is drawn. */
  private static final int SMALL_PLANT_BITS = 20;

  private static final List<String> FOLDERS =
      List.of(
          "examples",
          "tests/cases/awkward-names",
          "tests/cases/clock",
          "tests/cases/critical-set",
          "tests/cases/deadline",
          "tests/cases/fair-rival",
          "tests/cases/power-on",
          "tests/cases/silence");

  static List<String> specifications() throws IOException {
    List<String> found = new ArrayList<>();
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.walk(Sources.ROOT.resolve(folder))) {
        files
            .map(file -> Sources.ROOT.relativize(file).toString())
            .filter(file -> file.endsWith(".aslk"))
            .sorted()
            .forEach(found::add);
      }
    }
    return found;
  }

  @ParameterizedTest
  @MethodSource("specifications")
  void everyPictureIsClean(String file) {
    Problem problem = Sources.file(file);
    Flaws.assertNone(PlantDiagram.of(problem, Page.FILE));
    drawsBlocks(problem, BlockDiagram.of(problem, Page.FILE));
    if (problem.plant().stateBits() > SMALL_PLANT_BITS) {
      return;
    }
    var analysis = new Analysis(problem, Options.DEFAULT);
    drawsEachInstance(problem);
    drawsBlocks(problem, BlockDiagram.of(problem, PANE));
    Flaws.assertNone(PlantDiagram.sharedEvents(problem, PANE));
    Flaws.assertNone(
        PlantDiagram.reachableStates(
            problem, analysis.initialStates(PlantDiagram.MOST_REACHABLE + 1), Page.FILE));
    for (Outcome outcome : analysis.check()) {
      ((Outcome.Decided) outcome)
          .witness()
          .ifPresent(witness -> drawsPairs(analysis.observer(), witness));
    }
    drawsDiagnoser(analysis.synthesize());
  }

  private static void drawsEachInstance(Problem problem) {
    Plant plant = problem.plant();
    Arrangement arrangement = Arrangement.NONE;
    for (int i = 0; i < plant.instances().size(); i++) {
      int index = i;
      Arranged drawn =
          PlantDiagram.of(problem, PlantFocus.ALL.showing(plant, i), arrangement, PANE);
      arrangement = drawn.arrangement();
      Scene scene = drawn.scene();
      Flaws.assertNone(scene);
      plant
          .sensors()
          .forEach(sensor -> assertTrue(Flaws.spells(scene, sensor.name().last() + ":")));
      List<Subject> subjects =
          scene.shapes().stream().flatMap(shape -> shape.link().subjects().stream()).toList();

      Instance instance = plant.instances().get(i);
      int states =
          instance.hasStates()
              ? (int) plant.variables().get(instance.stateVariable()).type().size()
              : 1;
      for (int state = 0; state < states; state++) {
        assertEquals(instance.hasStates(), subjects.contains(new Subject.LocalState(i, state)));
        for (Transition transition : instance.transitionsIn(state)) {
          assertTrue(
              subjects.stream()
                  .anyMatch(
                      subject ->
                          subject instanceof Subject.Step step
                              && step.instance() == index
                              && step.event() == transition.event()
                              && step.to() == transition.to()
                              && step.source().equals(transition.source())),
              transition::toString);
          assertTrue(Flaws.spells(scene, transition.updateText()), transition::updateText);
        }
      }
    }
  }

  private static void drawsBlocks(Problem problem, Scene scene) {
    Flaws.assertNone(scene);
    Plant plant = problem.plant();
    List<Subject> subjects =
        scene.shapes().stream().flatMap(shape -> shape.link().subjects().stream()).toList();
    for (int i = 0; i < plant.instances().size(); i++) {
      Instance instance = plant.instances().get(i);
      assertTrue(
          instance.alphabet().isEmpty() || subjects.contains(new Subject.Part(i)),
          instance.name()::toString);
    }
    for (int fault : plant.faults()) {
      assertTrue(subjects.contains(new Subject.Fired(fault)), plant.events().get(fault)::toString);
    }
    for (Sensor sensor : problem.view().sensors()) {
      assertTrue(subjects.contains(new Subject.Signal(sensor.name())), sensor.name()::toString);
    }
  }

  private static void drawsPairs(Observer observer, Witness witness) {
    var captions =
        new PairDiagram.Captions(
            "A sentence on top.", "Run with the fault", "No rival: silence", "deadline: here");
    for (int rival = 0; rival < Math.max(1, witness.rivals().size()); rival++) {
      Scene scene = PairDiagram.of(PairTable.of(observer, witness, rival), captions);
      Flaws.assertNone(scene);
      PairTable table = PairTable.of(observer, witness, rival);
      for (Page page : List.of(PANE, new Page(1080, 240, Page.Medium.SCREEN))) {
        Flaws.assertNone(
            PairDiagram.of(table, captions, table.folded(), row -> false, page).scene());
      }
      assertTrue(Flaws.texts(scene).stream().noneMatch(text -> text.text().equals("_")));
      assertTrue(Flaws.spells(scene, "occurrence"));
      assertEquals(witness.deadline().isPresent(), Flaws.spells(scene, captions.deadline()));
      assertEquals(witness.rivals().isEmpty(), Flaws.spells(scene, captions.noRival()));
      assertTrue(witness.run().loop().isEmpty() || Flaws.spells(scene, "forever"));
    }
  }

  private static void drawsDiagnoser(Diagnoser diagnoser) {
    Scene scene = DiagnoserDiagram.of(diagnoser, List.of(), alarm -> alarm);
    Flaws.assertNone(scene);
    int drawn = scene.find(link -> link.subject(Subject.Belief.class).isPresent()).size();
    assertEquals(scene.note().isEmpty(), drawn == diagnoser.states());
    assertEquals(scene.note().isEmpty(), DiagnoserDiagram.Focus.START.covers(diagnoser));

    int last = diagnoser.states() - 1;
    Scene around = DiagnoserDiagram.of(diagnoser, new DiagnoserDiagram.Focus(last, true, 5), PANE);
    Flaws.assertNone(around);
    assertEquals(1, around.find(link -> link.subjects().contains(new Subject.Belief(last))).size());
    assertTrue(Flaws.spells(around, "Unexpected"));
    assertFalse(Flaws.spells(scene, "Unexpected"));

    Scene start = DiagnoserDiagram.of(diagnoser, DiagnoserDiagram.Focus.START, PANE);
    Flaws.assertNone(start);
    for (int edge = 0; edge < Math.min(10, diagnoser.edges().end(0)); edge++) {
      var next = new Subject.Belief(diagnoser.edges().target(edge));
      assertEquals(1, start.find(link -> link.subjects().contains(next)).size(), next::toString);
    }
  }
}
