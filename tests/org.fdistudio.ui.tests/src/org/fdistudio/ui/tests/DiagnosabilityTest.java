package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.check.DiagnosabilityView;
import org.fdistudio.ui.pair.PairView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The Diagnosability view: what it follows, what it warns of, and when it is out of date. */
class DiagnosabilityTest {
  private static final String CHECK = "Check Diagnosability";

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void editingAnImportMakesResultsStaleAndSavingChecksAgain() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    bot.view(DiagnosabilityView.ID);
    bot.open(project.getFile("used.aslk"));
    results.row("Burnt", "yes", "system (always detected)", "unbounded");

    ITextEditor plant = bot.open(project.getFile("model.plant"));
    bot.ui(
        () -> {
          IDocument text = Bot.document(plant);
          text.set(text.get().replace("powered and Good", "Good"));
          return null;
        });
    results.line("Out of date");
    results.row("Burnt", "unbounded");
    bot.ui(() -> bot.page().saveEditor(plant, false));
    results.row("Burnt", "0 steps");
    results.noLine("Out of date");
    assertTrue(results.line("1 of 1 alarm").startsWith("used.aslk"));
  }

  @Test
  void deadlockIsAWarningWithItsRun() throws Exception {
    String plant =
        "plant P { observable go fault f initial state A { on go -> B } state B { on f -> C } state C }";
    results.run(sandbox.file("stuck.plant", plant), CHECK);
    results.open("f", "no", "Silent run");
    assertTrue(results.line("falls silent").contains("deadlock"));
    bot.view(DiagnosabilityView.ID);
    results.open("", "Show the run");
    var pair = (PairView) bot.view(PairView.ID);
    bot.await("the run's end", () -> pair.selection().startsWith("Run, step 2: f"));
  }

  @Test
  void rangeErrorComesWithItsRun() throws Exception {
    String plant = "plant P { observable up fault f var x: 0..2 = 0 on up do x := x + 1 on f }";
    results.run(sandbox.file("over.plant", plant), CHECK);
    results.line("no results, because of these errors");
    results.open("", "Show the run", "over.plant:1");
    var pair = (PairView) bot.view(PairView.ID);
    bot.await("the run's end", () -> pair.selection().contains("x: 1 → 2"));
  }

  @Test
  void cancellingLeavesTheRowUndecided() throws Exception {
    sandbox.file(
        "slow.plant",
        """
        plant Slow {
          observable tick
          fault f
          var x: 0..1000000000 = 0
          initial state Good { on f when x == 0 -> Bad }
          state Bad
          on tick do x := (x * 48271 + 1) % 999999937
        }
        """);
    IFile slow =
        sandbox.file("slow.aslk", "import \"slow.plant\" alarm Late = FiniteDel(f and x == 5)");
    results.run(slow, CHECK);
    results.row("Late", "not decided yet");
    bot.click("Cancel");
    assertTrue(results.line("undecided").startsWith("slow.aslk"));
    results.row("Late", "undecided", "undecided (cancelled)");
  }
}
