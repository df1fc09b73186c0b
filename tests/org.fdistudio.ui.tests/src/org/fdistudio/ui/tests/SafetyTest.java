package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.pair.PairView;
import org.fdistudio.ui.simulator.SimulatorView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Feared events, recovery rules, cut sets and the FMEA. */
class SafetyTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  private IFile tank(String rule) throws Exception {
    sandbox.file(
        "tank.plant",
        """
        plant Tank {
          observable tick, shut
          fault block "the drain is blocked" rate 1e-3
          var level: 0..3 = 0
          var open: bool = true
          sensor high = level > 0
          on tick do level := if Blocked and open then min(3, level + 1) else level
          on shut do open := false
          initial state Free { on block -> Blocked }
          state Blocked
        }
        """);
    return sandbox.file(
        "tank.aslk",
        """
        import "tank.plant"
        clock tick
        assume always eventually tick
        alarm Clogged = FiniteDel(Blocked, 1 tick) while open
        feared Spill = level == 3
        """
            + rule);
  }

  @Test
  void aFearedEventLeadsToItsRunAndToARuleThatPreventsIt() throws Exception {
    ITextEditor editor = results.run(tank(""), "Validate Specification");
    results.open("Spill", "not prevented");
    results.line("Spill is reached in this run");
    var pair = (PairView) bot.view(PairView.ID);
    assertTrue(bot.ui(pair::selection).contains("3"));
    bot.click("Command shut when Clogged");
    bot.click("Apply");
    results.row("Spill", "prevented");
    assertTrue(bot.ui(() -> Bot.document(editor).get()).contains("= shut when Clogged"));
  }

  @Test
  void aRuleThatComesTooLateIsShortenedInTheFileThatHasIt() throws Exception {
    ITextEditor editor = bot.open(tank("recovery Shut = shut when Clogged within 5 tick // late"));
    results.run(sandbox.file("variant.aslk", "import \"tank.aslk\""), "Validate Specification");
    results.open("Spill", "not prevented");
    bot.click("Shorten Shut to within 1 tick");
    bot.find(
        "the file's name",
        Label.class,
        label ->
            label.getText().startsWith("This changes tank.aslk for Spill. That file is imported"));
    bot.screenshot("feared");
    bot.click("Apply");
    results.row("Spill", "prevented");
    assertTrue(bot.ui(() -> Bot.document(editor).get()).endsWith("within 1 tick // late"));
    results.row("(closed loop)", "the recovery rules do not block");
    bot.click("Recovery rules");
    results.row("Shut", "within 1 tick, and no more");
    bot.click("Feared events");
  }

  @Test
  void theSimulatorRunsTheClosedLoop() throws Exception {
    results.run(tank("recovery Shut = shut when Clogged within 0 tick"), "Simulate");
    results.open("block");
    results.line("Step 1 of 1");
    results.open("tick");
    results.line("Pending: shut.");
    var view = (SimulatorView) bot.view(SimulatorView.ID);
    assertTrue(bot.ui(view::trace).toString().contains("Shut"));
    bot.screenshot("closed-loop");
    bot.find(
        "only the command",
        Table.class,
        t -> t.getItemCount() == 1 && t.getItem(0).getText().equals("shut"));
    results.tool("Obey the Recovery Rules");
    results.open("tick");
    results.line("it breaks a recovery rule");
    results.open("tick");
    results.line("Reached: Spill.");
    results.tool("Obey the Recovery Rules");
  }

  @Test
  void cutSetsHaveRunsProbabilitiesAPictureAndAFile() throws Exception {
    results.run(tank("recovery Shut = shut when Clogged within 1 tick"), "Cut Sets");
    results.row("Spill", "(none)");
    results.line("The recovery rules are obeyed.");
    Combo recovery = bot.find("the choice", Combo.class, c -> c.getText().equals("With recovery"));
    Text hours = bot.find("the hours", Text.class, t -> t.getMessage().contains("probabilities"));
    bot.ui(
        () -> {
          recovery.select(1);
          hours.setText("10");
          hours.notifyListeners(SWT.DefaultSelection, new Event());
          return null;
        });
    results.row("Spill", "block", "9.95e-03");
    results.tool("Export Fault Trees");
    bot.click("Export");
    bot.await("the file", sandbox.project().getFile("tank-trees.xml")::exists);
    results.tool("Show as Fault Trees");
    bot.find(
        "the tree",
        SceneCanvas.class,
        canvas -> canvas.scene().filter(s -> s.title().startsWith("Fault trees")).isPresent());
    bot.screenshot("fault-tree");
    results.tool("Show as Fault Trees");
    results.open("Spill", "block");
    results.line("Spill is reached with block");
  }

  @Test
  void aCellOfTheFmeaOpensItsRun() throws Exception {
    results.run(tank("recovery Shut = shut when Clogged within 1 tick"), "FMEA");
    results.row("block", "the drain is blocked", "1e-03", "Spill", "Shut: shut");
    bot.screenshot("fmea");
    results.tool("Export as CSV");
    bot.click("Export");
    bot.await("the file", sandbox.project().getFile("tank-fmea.csv")::exists);
    results.click("block", "Spill");
    results.line("block leads to Spill");
  }

  @Test
  void theIsolationViewHasFaultsAgainstAlarmsOnRequest() throws Exception {
    results.run(tank("recovery Shut = shut when Clogged within 1 tick"), "Isolation Table");
    bot.click("Faults against alarms");
    results.open("Find which alarms each fault raises");
    results.row("block", "in some runs");
    results.line("tank.aslk: 0 of 1 fault always detected");
    bot.find(
        "the column",
        Table.class,
        t -> t.getColumnCount() == 2 && t.getColumn(1).getText().equals("Clogged"));
    bot.click("Faults");
  }
}
