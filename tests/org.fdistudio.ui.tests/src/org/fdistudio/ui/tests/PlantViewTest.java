package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Run;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.diagram.PlantView;
import org.fdistudio.ui.diagram.canvas.Pictures;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PlantViewTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private final Bot bot = new Bot();
  private PlantView view;
  private SceneCanvas canvas;

  @Test
  void followsTheTextAndKeepsTheLastGoodPicture() throws Exception {
    ITextEditor editor = open("examples/light-bulb", "model.plant", "Burnt");
    replace(editor, "state Burnt", "state Burnt state Cracked");
    awaitWord("Cracked");

    replace(editor, "-> Burnt", "-> Melted");
    bot.await("the picture to fade", canvas::isDimmed);
    Canvases.awaitLabel(bot, "Last good diagram. model.plant:11:");
    assertTrue(bot.ui(() -> Canvases.words(canvas).contains("Cracked")));

    replace(editor, "Cracked", "Melted");
    awaitWord("Melted");
    assertFalse(bot.ui(canvas::isDimmed));
  }

  @Test
  void selectionFollowsTheCaretAndAClickGoesToTheText() throws Exception {
    open("examples/pump-valve", "spec.aslk", "StuckOpen");
    bot.ui(() -> Canvases.click(canvas, link -> link.tip().equals("State pump.FailedOn")));
    var editor = (ITextEditor) bot.ui(() -> bot.page().getActiveEditor());
    assertEquals("hydraulics.plant", bot.ui(editor::getTitle));
    assertEquals(
        "state FailedOn { on start, stop }",
        bot.ui(() -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getText()));

    bot.ui(
        () -> {
          bot.page().activate(editor);
          editor.selectAndReveal(Bot.document(editor).get().indexOf("state StuckClosed") + 8, 0);
          return editor;
        });
    bot.await(
        "the selection to follow",
        () -> Canvases.outlined(canvas, Ink.SELECTION).equals(List.of("State valve.StuckClosed")));
  }

  @Test
  void foldsAndShowsSharedEventsAndTheProduct() throws Exception {
    open("examples/light-bulb", "model.plant", "Burnt");
    bot.ui(() -> Canvases.click(canvas, link -> link.subjects().contains(new Subject.Fold(2))));
    awaitWord("2 states");
    assertFalse(bot.ui(() -> Canvases.words(canvas).contains("Burnt")));
    bot.ui(() -> Canvases.choose(view, "Unfold All"));
    awaitWord("Burnt");

    bot.ui(() -> Canvases.choose(view, "Shared Events"));
    awaitWord("sharing no event");
    bot.ui(() -> Canvases.choose(view, "Reachable States"));
    awaitWord("bulb: Burnt");
    bot.ui(() -> Canvases.choose(view, "Reachable States"));
    awaitWord("Burnt");
  }

  @Test
  void drawsLibrariesAndImportedAutomata() throws Exception {
    open("examples/pump-valve", "hydraulics.plant", "Valve");
    Canvases.awaitLabel(bot, "No plant here");
    bot.open(
        sandbox.file(
            "tank.plant",
            "enum E { A, B }\ncomponent Tank(event fill, size: int, e: E, b: bool) { var level: 2..size = 2  on fill when b and e == A }"));
    Canvases.awaitLabel(bot, "int parameters as 2");
    bot.open(sandbox.project().getFile("automata.aslk"));
    awaitWord("controller");
  }

  @Test
  void lightsARunUntilItsPlantChanges() throws Exception {
    ITextEditor editor = open("examples/light-bulb", "model.plant", "Burnt");
    IFile file = sandbox.project().getFile("model.plant");
    var model = Snapshot.of(file.getLocation().toPath());
    Witness witness =
        ((Outcome.Decided) new Analysis(model.problem(), Options.DEFAULT).check().get(0))
            .witness()
            .orElseThrow();
    light(model, witness.run(), 0);
    bot.await(
        "the start",
        () -> Canvases.outlined(canvas, Ink.FAULT).contains("State bulb.Good, initial"));
    light(model, witness.run(), witness.occurrence());
    bot.await(
        "the fault",
        () ->
            Canvases.outlined(canvas, Ink.FAULT)
                .containsAll(List.of("State bulb.Burnt", "bulb.burn: fault")));

    replace(editor, "state Burnt", "state Burnt ");
    bot.await("the lights to go out", () -> Canvases.outlined(canvas, Ink.FAULT).isEmpty());
  }

  @Test
  void zoomsPansFitsAndExplains() throws Exception {
    open("examples/battery-sensor", "model.plant", "device");
    assertTrue(bot.ui(canvas::zoom) > 0.7, "the first picture can be read");
    bot.ui(() -> Canvases.choose(view, "Fit"));
    Scene scene = bot.ui(() -> canvas.scene().orElseThrow());
    assertTrue(bot.ui(canvas::window).contains(new Rect(0, 0, scene.width(), scene.height())));

    double fitted = bot.ui(canvas::zoom);
    for (int i = 0; i < 6; i++) {
      bot.ui(() -> Canvases.choose(view, "Zoom In"));
    }
    assertTrue(bot.ui(canvas::zoom) > 3 * fitted);
    Rect before = bot.ui(canvas::window);
    Rect after =
        bot.ui(
            () -> {
              Canvases.mouse(canvas, SWT.MouseDown, new Point(100, 100));
              Canvases.mouse(canvas, SWT.MouseMove, new Point(100, 60));
              Canvases.mouse(canvas, SWT.MouseUp, new Point(100, 60));
              return canvas.window();
            });
    assertEquals(40, (after.y() - before.y()) * bot.ui(canvas::zoom), 0.01);

    assertEquals(
        "g1.fail: fault",
        bot.ui(
            () -> {
              Canvases.mouse(
                  canvas,
                  SWT.MouseMove,
                  Canvases.place(canvas, link -> link.tip().startsWith("g1.fail")));
              return canvas.getToolTipText();
            }));
  }

  @Test
  void plantOfManyInstancesOpensAsBlocksWhichOpenAndShowValues() throws Exception {
    open("examples/battery-sensor", "model.plant", "powered");
    assertFalse(bot.ui(() -> Canvases.words(canvas).contains("Leaking")));
    bot.ui(() -> Canvases.doubleClick(canvas, link -> link.tip().startsWith("Instance b2")));
    awaitWord("Leaking");
    assertFalse(bot.ui(() -> Canvases.words(canvas).contains("Degraded")));
    assertTrue(bot.ui(() -> Canvases.has(canvas, "State b2.Leaking")));
    bot.ui(() -> Canvases.click(canvas, link -> link.tip().startsWith("Instance b1")));
    bot.await("the other battery", () -> Canvases.has(canvas, "State b1.Leaking"));

    bot.click("Back to the Blocks");
    awaitWord("powered");
    Snapshot model = Snapshot.of(sandbox.project().getFile("model.plant").getLocation().toPath());
    light(model, Canvases.run(model, "g2.fail", "tick"), 2);
    awaitWord("F 5");
    awaitWord("F Off");

    bot.ui(() -> Canvases.choose(view, "Block Diagram"));
    awaitWord("Leaking");
    light(model, Canvases.run(model, "g2.fail"), 1);
    bot.await(
        "the generator that moved",
        () -> Canvases.outlined(canvas, Ink.FAULT).contains("State g2.Off"));
  }

  @Test
  void largeMachineIsSearchedExpandedWalkedAndFollowed() throws Exception {
    open("examples/light-bulb", "model.plant", "Burnt");
    IFile file =
        sandbox.file(
            "ring.plant",
            IntStream.range(0, 400)
                .mapToObj(i -> "state S" + i + " { on a -> S" + (i + 1) % 400 + " }\n")
                .collect(Collectors.joining("", "plant Ring { observable a\ninitial ", "}")));
    bot.open(file);
    awaitWord("S11");
    assertTrue(bot.ui(() -> Canvases.isInSight(canvas, "State S0, initial")));
    bot.ui(
        () -> {
          Rectangle map = canvas.mapArea().orElseThrow();
          var corner = new Point(map.x + map.width - 1, map.y + map.height - 1);
          Canvases.mouse(canvas, SWT.MouseDown, corner);
          Canvases.mouse(canvas, SWT.MouseUp, corner);
          assertFalse(Canvases.isInSight(canvas, "State S0, initial"));
          return Canvases.click(
              canvas, link -> link.subjects().contains(new Subject.WaysOut(0, 11)));
        });
    awaitWord("S12");

    bot.ui(() -> Canvases.choose(view, "Find..."));
    Text field =
        bot.find("the search", Text.class, text -> text.getMessage().startsWith("Instance"));
    bot.ui(
        () -> {
          field.setText("s300");
          return field;
        });
    bot.await(
        "the hit",
        () ->
            Canvases.outlined(canvas, Ink.SELECTION).equals(List.of("State S300"))
                && Canvases.isInSight(canvas, "State S300"));
    bot.ui(
        () -> {
          Rect from = canvas.selection().orElseThrow().bounds();
          boolean down =
              canvas.scene().orElseThrow().find(link -> link.tip().equals("State S301")).get(0).y()
                  > from.bottom();
          for (int i = 0; i < 2; i++) {
            Canvases.key(canvas, down ? SWT.ARROW_DOWN : SWT.ARROW_RIGHT);
          }
          assertEquals(List.of("State S301"), Canvases.outlined(canvas, Ink.SELECTION));
          return from;
        });

    Snapshot model = Snapshot.of(file.getLocation().toPath());
    light(model, Canvases.run(model, Collections.nCopies(150, "a").toArray(String[]::new)), 150);
    bot.await(
        "the run's state",
        () ->
            Canvases.outlined(canvas, Ink.FAULT).contains("State S150")
                && Canvases.isInSight(canvas, "State S150"));
  }

  @Test
  void savesSvgAndPng() throws Exception {
    Path folder = sandbox.project().getLocation().toPath();
    open("examples/light-bulb", "model.plant", "Burnt");
    Scene scene =
        bot.ui(
            () -> {
              Scene shown = canvas.scene().orElseThrow();
              Pictures.save(shown, folder.resolve("lamp.svg"));
              Pictures.save(shown, folder.resolve("lamp.png"));
              return shown;
            });
    assertTrue(Files.readString(folder.resolve("lamp.svg")).contains(">Burnt</text>"));
    var image = new ImageData(folder.resolve("lamp.png").toString());
    assertEquals(2 * scene.width(), image.width);
    // Every line of text has left ink in the last of its room, and so was neither lost nor cut.
    for (var shape : scene.shapes()) {
      if (shape instanceof Shape.Text text) {
        Rect end = new Rect(text.bounds().right() - 8, text.bounds().y() + 3, 8, 9);
        assertTrue(hasInk(image, end), text::text);
      }
    }
  }

  private static boolean hasInk(ImageData image, Rect area) {
    for (int x = (int) (2 * area.x()); x < 2 * area.right(); x++) {
      for (int y = (int) (2 * area.y()); y < 2 * area.bottom(); y++) {
        if (image.palette.getRGB(image.getPixel(x, y)).green < 160) {
          return true;
        }
      }
    }
    return false;
  }

  private ITextEditor open(String folder, String file, String word) throws Exception {
    view = (PlantView) bot.view(PlantView.ID);
    canvas = view.canvas();
    bot.ui(
        () -> {
          canvas.showMap(true);
          return canvas;
        });
    bot.await("an empty diagram", () -> canvas.scene().isEmpty());
    ITextEditor editor = bot.open(sandbox.copy(folder).getFile(file));
    awaitWord(word);
    return editor;
  }

  private void light(Snapshot model, Run run, int position) {
    bot.ui(
        () -> {
          PlantView.light(model, List.of(new Spot(Spot.Role.FAULTY, run, position)));
          return model;
        });
  }

  private void awaitWord(String word) throws InterruptedException {
    bot.await(word + " in the diagram", () -> Canvases.words(canvas).contains(word));
  }

  private void replace(ITextEditor editor, String old, String text) throws Exception {
    bot.ui(
        () -> {
          IDocument document = Bot.document(editor);
          document.replace(document.get().indexOf(old), old.length(), text);
          return document;
        });
  }
}
