package org.fdistudio.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.fdistudio.ui.common.Settings;
import org.fdistudio.words.Phase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A result that is cancelled or runs out of time lists what is undecided, and counts it. */
class CutShortTest {
  private static final String ENDLESS =
      """
      plant Slow {
        observable tick
        fault f
        var x: 0..1000000000 = 0
        initial state Good { on f when x == 0 -> Bad }
        state Bad
        on tick do x := (x * 48271 + 1) % 999999937
      }
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  private IFile specification;

  @BeforeEach
  void createAModelThatNeverFinishes() throws CoreException {
    sandbox.file("slow.plant", ENDLESS);
    specification =
        sandbox.file(
            "slow.aslk",
            """
            import "slow.plant"
            alarm Late = FiniteDel(f and x == 5)
            expect Late possible
            property quiet = always (Late => once f)
            """);
    Settings.store().setValue(Settings.CHECK_ON_OPEN, false);
  }

  @AfterEach
  void restoreThePreferences() {
    Settings.store().setToDefault(Settings.CHECK_ON_OPEN);
    Settings.store().setToDefault(Settings.TIME_LIMIT);
  }

  @Test
  void aCheckCanBeCancelledAndTakenUpAgain() throws Exception {
    results.run(specification, "Check Diagnosability");
    for (String button : List.of("Cancel", "Go On", "Cancel")) {
      results.row("Late", button.equals("Cancel") ? "not decided yet" : "undecided (cancelled)");
      bot.click(button);
    }
    results.line("slow.aslk: 0 of 1 alarm realizable, 1 undecided");
  }

  @Test
  void aSaveReplacesARunningCheckOfOlderText() throws Exception {
    results.run(specification, "Check Diagnosability");
    results.row("Late", "not decided yet");
    IFile plant = sandbox.project().getFile("slow.plant");
    plant.setContents(ENDLESS.replace("% 999999937", "% 7").getBytes(UTF_8), IResource.FORCE, null);
    results.line("slow.aslk: 1 of 1 alarm realizable");
  }

  @Test
  void anIsolationTableHasARowForEveryFault() throws Exception {
    results.run(specification, "Isolation Table");
    results.row("f", "not decided yet");
    results.line("slow.aslk: " + Phase.PREPARING.title());
    bot.click("Cancel");
    results.line("0 of 1 fault always detected, 0 always isolated, 1 undecided");
    results.row("f", "undecided");
  }

  @Test
  void theTimeLimitOfThePreferencesEndsEveryAnalysis() throws Exception {
    Settings.store().setValue(Settings.TIME_LIMIT, 1);
    results.run(specification, "Validate Specification");
    results.line("0 of 2 expectations and properties hold, 2 undecided");
    results.row("expect Late possible", "undecided");
    results.row("property quiet", "undecided");

    results.run(specification, "Minimal Sensor Sets");
    results.line("there may be more");
    results.row("Left open");

    IFile diagnoser =
        sandbox.file(
            "d.plant", "import \"slow.plant\" diagnoser D { on tick  alarm Late = false }");
    results.run(diagnoser, "Verify Diagnoser");
    bot.click("Verify");
    results.line("may or may not meet the specification, 2 undecided");
    results.row("Late", "undecided");

    results.run(specification, "Synthesize FDI");
    bot.click("Synthesize");
    results.line("undecided: the time limit");
  }
}
