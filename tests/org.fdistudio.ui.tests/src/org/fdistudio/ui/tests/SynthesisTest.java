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
import org.eclipse.swt.widgets.Control;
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
    assertTrue(results.line("Writes the minimal diagnoser").endsWith(model + "."));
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

    // The form is remembered for every model.
    results.run(project.getFile("used.aslk"), "Synthesize FDI");
    results.fill("short.c", "back.plant");
    bot.click("Synthesize");
    bot.await("the model", () -> bot.page().getActiveEditor().getTitle().equals("back.plant"));
  }
}
