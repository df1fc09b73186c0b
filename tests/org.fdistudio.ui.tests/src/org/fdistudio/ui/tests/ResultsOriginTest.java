package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.diagram.DiagnoserView;
import org.fdistudio.ui.editor.Examples;
import org.fdistudio.ui.pair.PairView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Results say whose they are, and are out of date only when they are. */
class ResultsOriginTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void resultsOfAnotherModelAreNamed() throws Exception {
    IFile file = sandbox.copy("examples/light-bulb").getFile("spec.aslk");
    IFile other = Examples.project().getFile("light-bulb/spec.aslk");
    String named = "These results are of " + sandbox.project().getName() + "/spec.aslk.";
    results.run(file, "Synthesize FDI");
    bot.click("Synthesize");
    results.line("states and");
    results.run(file, "Check Diagnosability");
    results.open("Burnt", "Critical pair");
    results.line("Burnt is confused");
    for (String view : List.of(PairView.ID, DiagnoserView.ID)) {
      bot.view(view);
      bot.open(file);
      results.noLine("These results are of");
      bot.open(other);
      results.line(named);
    }
  }

  @Test
  void savingWhatWasSynthesizedFromLeavesItUpToDate() throws Exception {
    IFile file = sandbox.copy("examples/light-bulb").getFile("used.aslk");
    ITextEditor editor = bot.open(file);
    results.append(editor, "alarm Again = FiniteDel(bulb.burn)\n");
    bot.menu("FDI", "Synthesize FDI");
    bot.click("Synthesize");
    results.line("states and");
    assertTrue(bot.ui(() -> bot.page().saveEditor(editor, false)));
    // The news of the save is queued before this.
    assertFalse(
        bot.ui(() -> bot.controls(Label.class).anyMatch(l -> l.getText().contains("Out of date"))));
    results.append(editor, "// edited");
    results.line("Out of date");
  }

  @Test
  void aTooltipGoesWithTheResultsThatItWasOf() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    results.run(project.getFile("spec.aslk"), "Check Diagnosability");
    results.row("Burnt", "Critical pair");
    Table table =
        bot.find(
            "the table",
            Table.class,
            t -> t.getItemCount() == 3 && t.getItem(0).getText().equals("Burnt"));
    bot.ui(
        () -> {
          var over = new Event();
          over.setBounds(table.getItem(2).getBounds(0));
          over.x += 5;
          over.y += 5;
          table.notifyListeners(SWT.MouseMove, over);
          assertTrue(table.getToolTipText().startsWith("JustBurnt"));
          return null;
        });
    results.run(project.getFile("used.aslk"), "Check Diagnosability");
    results.line("1 of 1 alarm");
    assertFalse(String.valueOf(bot.ui(table::getToolTipText)).contains("JustBurnt"));
  }
}
