package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.check.DiagnosabilityView;
import org.fdistudio.ui.diagram.DiagnoserView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The main job: check a model, and synthesize its diagnoser. */
class SynthesisTest {
  /** Its diagnoser remembers the last 13 events. */
  private static final String SHIFT =
      """
      plant Shift {
        observable a, b, done
        fault f
        var age: 0..14 = 0
        on a, b when age == 0
        on a when age == 0 do age := 1
        on a, b when age > 0 and age < 13 do age := age + 1
        on f when age == 13 do age := 14
        on done when age == 14
      }
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void batterySensorSystemGetsItsDiagnoser() throws Exception {
    IProject project = sandbox.copy("examples/battery-sensor");
    ITextEditor editor = bot.open(project.getFile("paper.aslk"));
    results.append(editor, "alarm Typo = FiniteDel(b1.Leeking)\n");
    bot.await(
        "the error's mark",
        () ->
            Results.marked(editor, "org.eclipse.ui.workbench.texteditor.error").stream()
                .anyMatch(text -> text.contains("Leeking")));
    bot.ui(
        () -> {
          editor.doRevertToSaved();
          return null;
        });

    bot.menu("FDI", "Check Diagnosability");
    results.row("B1Leak", "no", "system");
    results.line("6 of 7 alarms realizable");

    bot.menu("FDI", "Synthesize FDI");
    results.fill("-diagnoser.plant", "result.plant");
    bot.click("Synthesize");
    results.row("B1Leak", "Show why");
    IFile written = project.getFile("result.plant");
    assertFalse(Files.exists(written.getLocation().toPath()));
    bot.click("Treat as trace");
    bot.await(
        "the diagnoser", () -> bot.page().getActiveEditor().getTitle().equals("result.plant"));
    assertEquals(
        395,
        written
            .readString()
            .lines()
            .filter(line -> line.matches("\\s*(initial )?state (?!Unexpected).*"))
            .count());
    assertTrue(bot.ui(() -> bot.page().isPartVisible(bot.page().findView(DiagnoserView.ID))));
    results.line("Treated as trace: B1Leak is not realizable");
    assertTrue(written.readString().contains("RELAXED: B1Leak"));
    bot.view(DiagnosabilityView.ID);
    results.line("paper.aslk: 6 of 7");
  }

  @Test
  void handWrittenFileIsReplacedOnlyOnRequestAndTheChoiceIsRemembered() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    IFile mine = sandbox.file("mine.dot", "digraph mine {}");
    results.run(project.getFile("used.aslk"), "Synthesize FDI");
    results.fill("-diagnoser.plant", "mine.dot");
    bot.click("Synthesize");
    results.line("so it is kept");
    assertEquals("digraph mine {}", mine.readString());
    bot.click("Replace It");
    bot.await("the diagnoser", () -> bot.page().getActiveEditor().getTitle().equals("mine.dot"));
    assertTrue(mine.readString().contains("Burnt"));

    results.run(project.getFile("used.aslk"), "Synthesize FDI");
    results.fill("mine.dot", "model.plant");
    bot.click("Synthesize");
    results.line("one of the inputs");
  }

  @Test
  void keyToolbarAndContextMenusOpenTheDialog() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    ITextEditor editor = bot.open(project.getFile("used.aslk"));
    Control text = bot.ui(() -> editor.getAdapter(Control.class));
    bot.await("the focus", text::isFocusControl);
    bot.press(SWT.SHIFT, SWT.F9);
    expectDialog("used.aslk");
    results.tool("Synthesize FDI (Shift+F9)");
    expectDialog("used.aslk");
    bot.contextMenu(text, "Synthesize FDI");
    expectDialog("used.aslk");

    var explorer = (ISetSelectionTarget) bot.view(IPageLayout.ID_PROJECT_EXPLORER);
    Tree tree = bot.find("the files", Tree.class, Tree::isFocusControl);
    bot.ui(
        () -> {
          explorer.selectReveal(new StructuredSelection(project.getFile("model.plant")));
          return null;
        });
    bot.contextMenu(tree, "FDI", "Synthesize FDI");
    expectDialog("model.plant");
  }

  private void expectDialog(String model) throws InterruptedException {
    assertTrue(results.line("Writes a diagnoser").endsWith(model + "."));
    Shell dialog =
        bot.find("the dialog", Shell.class, shell -> shell.getText().equals("Synthesize FDI"));
    bot.ui(
        () -> {
          dialog.close();
          return null;
        });
  }

  @Test
  void commandSaysWhatItLacks() throws Exception {
    bot.ui(() -> bot.page().closeAllEditors(false));
    bot.menu("FDI", "Synthesize FDI");
    assertTrue(results.line("Open a specification (.aslk)").endsWith("first."));
    bot.click("OK");
  }

  @Test
  void cTakesAPrefixAndWarnsOfANameThatIsCut() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    results.run(project.getFile("used.aslk"), "Synthesize FDI");
    results.fill("-diagnoser.plant", "a_name_that_is_far_too_long_for_a_linker.c");
    bot.click("Synthesize");
    results.line("1 warning");
    bot.find(
        "the warning", StyledText.class, text -> text.getText().contains("linker.c: warning: "));
    bot.find(
        "the focus",
        Button.class,
        button -> button.isFocusControl() && button.getText().contains("Close"));
    Text prefix = bot.find("the prefix", Text.class, t -> t.getMessage().equals("the file's name"));
    bot.ui(
        () -> {
          prefix.setText("lamp");
          return null;
        });
    results.fill("linker.c", "short.c");
    bot.click("Synthesize");
    bot.await("the code", () -> bot.page().getActiveEditor().getTitle().equals("short.c"));
    assertTrue(project.getFile("short.h").readString().contains("lamp_step"));
    results.line("bytes of ROM");
    bot.click("Close");

    results.run(project.getFile("used.aslk"), "Synthesize FDI");
    forgetTheForm("short.c");
  }

  @Test
  void aTableThatIsTooLargeOffersTheTracker() throws Exception {
    sandbox.file("shift.plant", SHIFT);
    IFile specification =
        sandbox.file("shift.aslk", "import \"shift.plant\" alarm F = FiniteDel(f) trace");
    results.run(specification, "Synthesize FDI");
    results.fill("-diagnoser.plant", "shift.c");
    bot.click("Synthesize");
    results.line("A tracker gives the same verdicts");
    bot.click("Write a Tracker");
    results.line("cannot overflow");
    assertTrue(
        specification
            .getProject()
            .getFile("shift.h")
            .readString()
            .contains("The tracker of Shift"));
    forgetTheForm("shift.c");
  }

  @Test
  void aHandWrittenDiagnoserIsWrittenOnlyOnceItVerifies() throws Exception {
    IProject project = sandbox.copy("examples/pump-valve");
    Files.writeString(
        project.getFile("mute.plant").getLocation().toPath(),
        project.getFile("by-hand.plant").readString().replace("= just_lost\n", "= false\n"));
    results.run(project.getFile("spec.aslk"), "Synthesize FDI");
    results.fill("-diagnoser.plant", "Latches.java");
    Combo code = bot.find("the code", Combo.class, combo -> combo.getText().startsWith("Table"));
    bot.ui(
        () -> {
          code.select(2);
          code.notifyListeners(SWT.Selection, new Event());
          return null;
        });
    results.fill("by-hand.plant", "mute.plant");
    bot.click("Synthesize");
    results.line("nothing was written: Latches does not meet the specification");
    assertFalse(Files.exists(project.getFile("Latches.java").getLocation().toPath()));
    results.fill("mute.plant", "by-hand.plant");
    bot.click("Synthesize");
    bot.await("the code", () -> bot.page().getActiveEditor().getTitle().equals("Latches.java"));
    assertTrue(project.getFile("Latches.java").readString().contains("Var_just_lost"));
    results.run(project.getFile("spec.aslk"), "Synthesize FDI");
    forgetTheForm("Latches.java");
  }

  /** The form is remembered for every model, so a test leaves it as the next expects it. */
  private void forgetTheForm(String file) throws InterruptedException {
    results.fill(file, "back.plant");
    bot.click("Synthesize");
    bot.await("the model", () -> bot.page().getActiveEditor().getTitle().equals("back.plant"));
  }
}
