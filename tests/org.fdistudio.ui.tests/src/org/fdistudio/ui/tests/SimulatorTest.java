package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Combo;
import org.fdistudio.diagram.Ink;
import org.fdistudio.ui.diagram.PlantView;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.simulator.SimulatorView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Drives the simulator. */
class SimulatorTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void faultIsRaisedOnceItShowsAndTheLogReplays() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    results.run(project.getFile("used.aslk"), "Simulate");
    results.line("used.aslk: Step 0 of 0");
    results.open("bulb.burn");
    assertTrue(results.line("Step 1 of 1").endsWith("bulb.burn. Nothing is observed."));
    results.row("bulb.state", "Burnt");
    results.open("switch.press");
    assertTrue(results.line("Step 2 of 2").endsWith("bulb.lit=false. Raised: Burnt."));

    results.tool("Save as a Log…");
    bot.click("Save");
    bot.await("the log", () -> project.getFile("simulation.csv").exists());
    results.tool("Undo Step");
    assertFalse(results.line("Step 1 of 1").contains("Raised"));

    results.tool("Load a Log…");
    results.fill("log.csv", "simulation.csv");
    bot.click("Load");
    assertTrue(results.line("Log, observation 1 of 1").endsWith("Raised: Burnt."));
    results.tool("Load a Log…");
    bot.click("Load");
    assertTrue(results.line("Log, observation 6 of 6").contains("Unexpected"));
  }

  @Test
  void aLogIsReplayedOnAGivenDiagnoserAndItsVerdictsAreExported() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    sandbox.file("bench.csv", "time,event,bulb.lit\n1,switch.press,false\n2,switch.press,false\n");
    results.run(project.getFile("used.aslk"), "Simulate");
    results.tool("Load a Log…");
    results.fillEmpty("forgetful.plant");
    bot.click("The log begins in mid-mission");
    bot.click("Load");
    results.line("so it cannot restart");
    bot.click("The log begins in mid-mission");
    bot.click("Load");
    assertEquals(
        "used.aslk: Log, observation 2 of 2. Observed: switch.press bulb.lit=false."
            + " The verdicts are those of forgetful.plant.",
        results.line("Log, observation 2 of 2"));
    assertEquals(
        List.of(
            "time,event,bulb.lit,Burnt",
            "1,switch.press,false,yes",
            "2,switch.press,false,unknown"),
        exportVerdicts(project.getFile("bench-verdicts.csv")));

    results.tool("Reset");
    results.open("bulb.burn");
    results.line("Step 1 of 1");
    results.open("switch.press");
    results.line("Step 2 of 2");
    results.open("switch.press");
    assertTrue(results.line("Step 3 of 3").endsWith("Raised: Burnt."));
    assertEquals(
        List.of("event,bulb.lit,Burnt", "switch.press,false,yes", "switch.press,false,yes"),
        exportVerdicts(project.getFile("simulation-verdicts.csv")));
  }

  private List<String> exportVerdicts(IFile file) throws Exception {
    results.tool("Export Verdicts…");
    bot.click("Export");
    bot.await("the verdicts", file::exists);
    return Files.readAllLines(file.getLocation().toFile().toPath());
  }

  @Test
  void sameSeedGivesTheSameWalkWithinTheFaultBudget() throws Exception {
    results.run(sandbox.copy("examples/pump-valve").getFile("spec.aslk"), "Simulate");
    List<String> ends = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      results.line("spec.aslk: Step 0 of 0");
      results.tool("Walk at Random…");
      bot.click("Walk");
      ends.add(results.line("Step 20 of 20"));
      results.tool("Reset");
    }
    assertEquals(ends.get(0), ends.get(1));
    assertFalse(ends.get(0).contains("assumption"));

    results.line("Step 0 of 0");
    results.open("valve.stuck_closed");
    results.line("Step 1 of 1");
    results.open("pump.failed_off");
    assertTrue(results.line("Step 2 of 2").contains("breaks an assumption"));
  }

  @Test
  void traceHasEventsSensorsAndChosenVariablesAndPlays() throws Exception {
    results.run(sandbox.copy("examples/light-bulb").getFile("used.aslk"), "Simulate");
    results.open("switch.press");
    results.line("Step 1 of 1");
    var view = (SimulatorView) bot.view(SimulatorView.ID);
    assertEquals(
        List.of("Event: switch.press", "bulb.lit: true", "Burnt: no"), bot.ui(view::trace));
    results.open("bulb.state");
    results.open("bulb.burn");
    results.line("Step 2 of 2");
    assertEquals(
        List.of("Event: bulb.burn", "Burnt: yes", "bulb.state: Burnt", "bulb.lit: false"),
        bot.ui(view::trace));
    results.open("bulb.state");
    results.tool("Play");
    results.line("Step 4 of 4");
    results.tool("Play");
  }

  @Test
  void logLightsTheStatesThatItLeavesPossible() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    sandbox.file("dark.csv", "event,bulb.lit\nwait,false\n");
    SceneCanvas diagram = ((PlantView) bot.view(PlantView.ID)).canvas();
    results.run(project.getFile("used.aslk"), "Simulate");
    results.tool("Load a Log…");
    results.fill(".csv", "dark.csv");
    bot.click("Load");
    results.line("Log, observation 1 of 1");
    bot.await(
        "the possible states",
        () ->
            Set.copyOf(Canvases.outlined(diagram, Ink.SEEN))
                .equals(
                    Set.of(
                        "State switch.Off, initial",
                        "State bulb.Good, initial",
                        "State bulb.Burnt")));
    results.line("? marks the states that the log leaves possible");
  }

  @Test
  void startsFromAStepOfAWitness() throws Exception {
    results.run(sandbox.copy("examples/light-bulb").getFile("spec.aslk"), "Check Diagnosability");
    results.open("Burnt", "Critical pair");
    results.line("Burnt is confused");
    results.tool("Simulate from Here");
    assertTrue(results.line("Step 1 of 2").contains("bulb.burn"));
    assertTrue(
        bot.ui(((SimulatorView) bot.view(SimulatorView.ID))::trace).get(1).startsWith("Burnt: "));
    results.open("switch.press");
    assertTrue(results.line("Step 2 of 2").endsWith("Raised: Burnt and BurntInUse."));
  }

  @Test
  void aLogFromMidMissionRestartsWhereItIsDamaged() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    sandbox.file(
        "flown.csv", "event,bulb.lit\nwait,true\nwait,NaN\nwait,true\nswitch.press,true\n");
    results.run(project.getFile("used.aslk"), "Simulate");
    results.tool("Load a Log…");
    results.fill(".csv", "flown.csv");
    bot.click("The log begins in mid-mission");
    bot.click("Restart at an unexpected row, and after a missing reading or a gap");
    bot.screenshot("load-log");
    bot.click("Load");
    assertTrue(results.line("Log, observation 4 of 4").contains("Unexpected, so the diagnoser"));
    bot.screenshot("restarted-log");
    results.tool("Undo Step");
    assertTrue(results.line("Log, observation 3 of 3").contains("restarts at these readings"));
    results.tool("Undo Step");
    assertTrue(results.line("Log, observation 2 of 2").contains("A reading is missing"));
    var view = (SimulatorView) bot.view(SimulatorView.ID);
    assertEquals(List.of("Event: (missing)", "bulb.lit: ", "Burnt: unknown"), bot.ui(view::trace));
  }

  @Test
  void aCalibratedSensorShowsItsNumbersAndALogHasThem() throws Exception {
    IProject project = sandbox.copy("tests/cases/calibrated");
    results.run(project.getFile("spec.aslk"), "Simulate");
    results.row("band", "Mid (LT1 from 8.0 to 18.5)");
    results.tool("Load a Log…");
    bot.click("Load");
    assertTrue(results.line("Log, observation 8 of 8").endsWith("Raised: Leak."));
    results.row("band", "Low (LT1 below 8.0)");
    results.row("sump", "3 (LT2 about 0.1)");
    bot.screenshot("calibrated-log");
  }

  @Test
  void aLogWithOtherHeadingsLoadsOnceItsColumnsAreMapped() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    sandbox.file("bench.csv", "event,Lamp\nswitch.press,false\n");
    results.run(project.getFile("used.aslk"), "Simulate");
    results.tool("Load a Log…");
    bot.find(
        "the focus",
        Combo.class,
        file -> file.isFocusControl() && file.getText().equals("bench.csv"));
    bot.click("Load");
    results.line("no column for");
    bot.fillIn("", "Lamp");
    bot.click("Load");
    results.line("Write 'Lamp' as HEADER=PATH");
    bot.fillIn("Lamp", "Lamp = bulb.lit\n");
    bot.click("Load");
    assertTrue(results.line("Log, observation 1 of 1").endsWith("Raised: Burnt."));
  }
}
