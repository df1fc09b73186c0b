package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.pair.PairView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From a verdict to its pair, through the pair, and on to a remedy. */
class CriticalPairTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void steppingMovesTheHighlightUntilTheTextChanges() throws Exception {
    IFile model = sandbox.copy("examples/light-bulb").getFile("model.plant");
    ITextEditor editor = results.run(model, "Check Diagnosability");
    PairView pair = open("bulb.burn");
    results.line("bulb.burn is confused with normal operation");
    assertTrue(bot.ui(pair::selection).startsWith("Run, step 1: bulb.burn"));
    Predicate<String> faulty = words -> marks(editor, Highlights.Mark.FAULTY, words);
    bot.await("the fault's mark", () -> faulty.test("on burn"));
    assertTrue(bot.ui(() -> marks(editor, Highlights.Mark.RIVAL, "Good")));

    bot.await(
        "the focus",
        () -> bot.window().getShell().getDisplay().getFocusControl() instanceof Canvas);
    bot.press(SWT.ARROW_DOWN);
    bot.await("the next step", () -> pair.selection().contains("Observed: wait"));
    assertTrue(bot.ui(() -> faulty.test("on wait") && !faulty.test("on burn")));

    results.append(editor, "// changed\n");
    results.line("Out of date");
    results.tool("First Step (Home)");
    assertTrue(bot.ui(pair::selection).startsWith("Run, step 0"));
    assertFalse(bot.ui(() -> faulty.test("")));
  }

  @Test
  void observationTurnsToTheRivalThatDefeatsIt() throws Exception {
    results.run(
        sandbox.copy("tests/cases/critical-set").getFile("spec.aslk"), "Check Diagnosability");
    PairView pair = open("Marked");
    Button rivals = bot.find("the rivals", Button.class, b -> b.getText().startsWith("Rival "));
    Set<String> shown = new HashSet<>();
    for (String event : List.of("a", "b")) {
      results.tool("First Step (Home)");
      for (int i = 0; i < 10 && !bot.ui(pair::selection).contains("Observed: " + event); i++) {
        results.tool("Next Step (Down)");
      }
      bot.await("the rival for " + event, () -> pair.selection().contains("keeps it unknown"));
      shown.add(bot.ui(rivals::getText));
    }
    assertEquals(Set.of("Rival 1 of 2", "Rival 2 of 2"), shown);
  }

  @Test
  void longHiddenStretchIsFolded() throws Exception {
    String plant =
        """
        plant Long {
          observable tick
          hidden count
          fault f
          var x: 0..10000 = 0
          on count when x < 10000 do x := x + 1
          on tick when x == 10000
          initial state Good { on f when x == 10000 -> Bad }
          state Bad
        }
        """;
    results.run(sandbox.file("long.plant", plant), "Check Diagnosability");
    PairView pair = open("f");
    bot.await("the occurrence", () -> pair.selection().startsWith("Run, step 10001: f"));
    results.tool("Show All Values");
    for (int i = 0; i < 4; i++) {
      results.tool("Previous Step (Up)");
    }
    assertTrue(bot.ui(pair::selection).contains("hidden steps"));
    bot.press(SWT.CR);
    bot.await("the unfolded steps", () -> pair.selection().startsWith("Run, step 4: count"));
    results.tool("Show All Values");
    results.tool("Show as a Table");
  }

  @Test
  void pictureOfTenThousandStepsShowsItsEndsUnfoldsAndIsExported() throws Exception {
    String plant =
        """
    plant Long {
      observable tick
      hidden count
      fault f
      var x: 0..10000 = 0
      sensor even = x % 2 == 0
      on count when x < 10000 do x := x + 1
      on tick when x == 10000
      initial state Good { on f when x == 10000 -> Bad }
      state Bad
    }
    """;
    results.run(sandbox.file("long.plant", plant), "Check Diagnosability");
    PairView pair = open("f");
    results.line("long.plant: f is confused");

    SceneCanvas picture = pair.picture();
    bot.await(
        "both ends",
        () ->
            picture.isVisible()
                && Canvases.reads(picture, "occurrence")
                && Canvases.reads(picture, "repeats forever"));
    assertTrue(
        bot.ui(() -> Canvases.words(picture)).stream().noneMatch(word -> word.startsWith("_")));
    int drawn = bot.ui(() -> Canvases.words(picture).size());
    assertTrue(drawn < 500, () -> drawn + " words");

    Scene folded = bot.ui(() -> picture.scene().orElseThrow());
    var fold =
        (Subject.FoldedRows)
            folded.subjects().stream()
                .filter(Subject.FoldedRows.class::isInstance)
                .findFirst()
                .orElseThrow();
    bot.ui(() -> Canvases.click(picture, link -> link.subjects().contains(fold)));
    bot.await(
        "the fold's first row",
        () ->
            picture
                .selection()
                .filter(row -> row.link().subjects().contains(new Subject.PairRow(fold.first())))
                .isPresent());
    bot.ui(() -> Canvases.key(picture, SWT.END));
    bot.await(
        "the last step",
        () -> pair.selection().contains("step 10002") && Canvases.reads(picture, "10002"));

    assertTrue(bot.ui(() -> picture.exported().orElseThrow().title()).startsWith("f is"));
    bot.ui(() -> Canvases.choose(pair, "Copy as Picture"));
    assertTrue(
        bot.ui(() -> pasted(ImageTransfer.getInstance())) instanceof ImageData image
            && image.width > 500);
    bot.ui(() -> Canvases.choose(pair, "Copy as Text"));
    assertTrue(
        bot.ui(() -> pasted(TextTransfer.getInstance())).toString().contains("Run, step 10001"));
    results.tool("Show as a Table");
    assertFalse(bot.ui(picture::isVisible));
    results.tool("Show as a Table");
  }

  private static Object pasted(Transfer kind) {
    var clipboard = new Clipboard(Display.getCurrent());
    try {
      return clipboard.getContents(kind);
    } finally {
      clipboard.dispose();
    }
  }

  @Test
  void traceAlarmShowsARunThatRaisesIt() throws Exception {
    results.run(sandbox.copy("examples/light-bulb").getFile("spec.aslk"), "Check Diagnosability");
    PairView pair = open("Burnt");
    results.tool("Show a Run that Raises It");
    results.line("Burnt is raised in time");
    assertTrue(bot.ui(pair::selection).contains("bulb.lit=false"));
    bot.click("Back to the Pair");
    results.line("Burnt is confused with normal operation");
  }

  @Test
  void remedyIsPreviewedAppliedAndChecked() throws Exception {
    IFile file = sandbox.copy("examples/light-bulb").getFile("spec.aslk");
    ITextEditor editor = results.run(file, "Check Diagnosability");
    open("Burnt");
    String line = "assume always eventually switch.press";
    bot.click("Assume always eventually switch.press");
    bot.find("the preview", StyledText.class, text -> text.getText().contains("+ " + line));
    assertFalse(bot.ui(editor::isDirty));
    bot.click("Apply");
    results.row("Burnt", "yes", "trace", "system (always detected)", "unbounded");
    assertTrue(bot.ui(() -> Bot.document(editor).get()).endsWith(line + "\n"));
  }

  @Test
  void remedyForAPlantCreatesASpecification() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    results.run(project.getFile("model.plant"), "Check Diagnosability");
    open("bulb.burn");
    bot.click("Accept trace");
    bot.click("Apply");
    results.line("model.aslk: 1 of 1 alarm realizable");
    assertTrue(project.getFile("model.aslk").readString().contains("FiniteDel(bulb.burn) trace"));
  }

  private PairView open(String alarm) throws Exception {
    results.open(alarm, "Critical pair");
    var pair = (PairView) bot.ui(() -> bot.page().getActivePart());
    bot.await("the pair", () -> !pair.selection().isEmpty());
    return pair;
  }

  private static boolean marks(ITextEditor editor, Highlights.Mark mark, String words) {
    return Results.marked(editor, mark.annotationType()).stream().anyMatch(t -> t.contains(words));
  }
}
