package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Table;
import org.fdistudio.ui.pair.PairView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Verification, validation, sensor sets, the isolation table and the report. */
class ReviewTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void wrongDiagnoserHasACounterexample() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    results.run(project.getFile("spec.aslk"), "Check Diagnosability");
    results.line("spec.aslk: 3 of 3");
    results.run(project.getFile("forgetful.plant"), "Verify Diagnoser");
    bot.click("Verify");
    results.line("does not meet the specification");
    results.open("JustBurnt", "no");
    results.line("JustBurnt is not correct");
    var pair = (PairView) bot.view(PairView.ID);
    assertTrue(bot.ui(pair::selection).contains("pressed=true dark=true"));

    results.run(project.getFile("ambiguous.plant"), "Verify Diagnoser");
    bot.click("Verify");
    results.row("", "switch.press bulb.lit=true");
  }

  @Test
  void validationListsClaimsRelationsAndFormulas() throws Exception {
    results.run(sandbox.copy("examples/light-bulb").getFile("spec.aslk"), "Validate Specification");
    results.row("expect BurntInUse implies Burnt", "holds");
    bot.click("Relations");
    results.row("BurntInUse", "yes", "implies");
    bot.click("Requirements and formulas");
    results.row("Burnt", "correctness", "always (Burnt => once bulb.burn)");
    bot.click("Expectations and properties (3 failed)");
    results.open("expect Burnt implies BurntInUse", "fails");
    var pair = (PairView) bot.view(PairView.ID);
    bot.await("the counterexample", () -> !pair.selection().isEmpty());
    assertEquals(
        "spec.aslk: Burnt can be raised without BurntInUse.",
        results.line("can be raised without"));
  }

  @Test
  void isolationTableAndSensorSets() throws Exception {
    IFile specification = sandbox.copy("examples/pump-valve").getFile("spec.aslk");
    results.run(specification, "Minimal Sensor Sets");
    assertTrue(results.line("minimal set").startsWith("spec.aslk"));
    bot.menu("FDI", "Isolation Table");
    results.row("valve.stuck_closed", "always");
    results.open("valve.stuck_open", "never");
    results.line("valve.stuck_open is confused with");
  }

  @Test
  void aWorstDelayIsShownByTheClock() throws Exception {
    results.run(sandbox.copy("tests/cases/phases").getFile("spec.aslk"), "Check Diagnosability");
    results.row("Sometime", "system (never missed in its phase)", "1 s (2 ticks)");
  }

  @Test
  void setsOfCandidatesAreShownWithTheirCost() throws Exception {
    results.run(sandbox.copy("tests/cases/candidates").getFile("spec.aslk"), "Minimal Sensor Sets");
    results.row("7", "flow, pressure");
    bot.screenshot("candidates");
  }

  @Test
  void reportIsExported() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    results.run(project.getFile("spec.aslk"), "Export Review Report");
    bot.click("Export");
    results.line("Wrote spec-report.html");
    assertTrue(project.getFile("spec-report.html").readString().contains("BurntInUse"));
  }

  @Test
  void everyAnalysisGivesTheWarningsOfTheCommandLine() throws Exception {
    IFile file =
        sandbox.file(
            "stuck.plant",
            "plant P { observable go fault f initial state A { on go on f -> B } state B }");
    for (String command :
        List.of("Isolation Table", "Minimal Sensor Sets", "Validate Specification")) {
      results.run(file, command);
      results.line("1 warning");
      results.row("", "Show the run");
    }
    results.run(file, "Minimal Sensor Sets");
    bot.find(
        "the heading",
        Table.class,
        t ->
            t.getColumnCount() == 2
                && t.getColumn(1).getText().equals("With all that the specification sees"));
  }

  @Test
  void manyAlarmsAreRelatedOnlyOnRequest() throws Exception {
    sandbox.copy("examples/light-bulb");
    String text = "import \"model.plant\" alarm A[i in 0..12] = BoundDel(bulb.burn, i) trace";
    results.run(sandbox.file("many.aslk", text), "Validate Specification");
    bot.click("Relations");
    results.open("Find how the 13 alarms relate");
    results.row("A[0]", "implies");
  }

  @Test
  void aPropertyWhosePremiseNeverHoldsIsWarnedOf() throws Exception {
    sandbox.copy("examples/light-bulb");
    String text =
        "import \"model.plant\" alarm A = FiniteDel(bulb.burn) property idle = always (bulb.Good and bulb.Burnt => A)";
    results.run(sandbox.file("idle.aslk", text), "Validate Specification");
    results.row("property idle", "holds");
    results.line("1 of 1 expectations and properties hold; 1 warning");
    results.row("", "idle.aslk:1");
  }
}
