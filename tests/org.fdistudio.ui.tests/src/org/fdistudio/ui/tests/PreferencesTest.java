package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.engine.Options;
import org.fdistudio.ui.check.DiagnosabilityView;
import org.fdistudio.ui.common.Hue;
import org.fdistudio.ui.common.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The preferences take effect at once. */
class PreferencesTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @AfterEach
  void restoreThem() {
    List.of(Settings.ENGINE, Settings.CHECK_ON_OPEN, Settings.CHECK_ON_SAVE)
        .forEach(Settings.store()::setToDefault);
    Hue.KEYWORD.choose(false, Hue.KEYWORD.standard(false));
  }

  @Test
  void automaticChecksCanBeTurnedOff() throws Exception {
    openPage("org.fdistudio.ui.preferences");
    bot.click("Check a model when it comes to the front");
    bot.click("Check again on saving, if the last check was quick");
    bot.click("Apply and Close");
    bot.await("the choice", () -> !Settings.store().getBoolean(Settings.CHECK_ON_SAVE));

    bot.view(DiagnosabilityView.ID);
    ITextEditor editor = bot.open(sandbox.copy("examples/light-bulb").getFile("used.aslk"));
    results.line("used.aslk has not been checked");
    bot.click("Check It");
    results.line("1 of 1 alarm");
    results.append(editor, "alarm Again = FiniteDel(bulb.burn)\n");
    bot.ui(() -> bot.page().saveEditor(editor, false));
    assertTrue(results.line("of 1 alarm").startsWith("used.aslk"));
    bot.click("Run Again");
    results.line("2 of 2 alarms");
  }

  @Test
  void theChosenEngineChecks() throws Exception {
    openPage("org.fdistudio.ui.preferences");
    bot.click("SAT: searches short runs, and may leave alarms open");
    bot.click("Apply and Close");
    bot.await("the choice", () -> Settings.engine() == Options.Engine.SAT);

    bot.view(DiagnosabilityView.ID);
    bot.open(sandbox.file("a.plant", "plant P { observable tick  fault f  on tick  on f }"));
    results.row("f", "trace-or-never (not always detected)");
  }

  @Test
  void aColourRepaintsTheOpenEditorAndCanBeRestored() throws Exception {
    ITextEditor editor = bot.open(sandbox.file("a.plant", "plant P { }"));
    var text = (StyledText) bot.ui(() -> editor.getAdapter(Control.class));
    var green = new RGB(0, 128, 0);
    Hue.KEYWORD.choose(false, green);
    bot.await("green", () -> green.equals(text.getStyleRangeAtOffset(0).foreground.getRGB()));

    openPage("org.fdistudio.ui.preferences.colours");
    bot.click("Restore Defaults");
    bot.click("Apply and Close");
    RGB standard = Hue.KEYWORD.standard(false);
    bot.await(
        "the default", () -> standard.equals(text.getStyleRangeAtOffset(0).foreground.getRGB()));
  }

  private void openPage(String id) {
    Shell shell = bot.window().getShell();
    shell
        .getDisplay()
        .asyncExec(() -> PreferencesUtil.createPreferenceDialogOn(shell, id, null, null).open());
  }
}
