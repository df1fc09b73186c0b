package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.check.DiagnosabilityView;
import org.fdistudio.ui.editor.Examples;
import org.junit.jupiter.api.Test;

/**
 * Goes on working in a workspace that release 0.1 left behind. The build starts a workbench of its
 * own on that workspace, so this is no {@code *Test}.
 */
class OldWorkspaceIT {
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);
  private final IFile changed = Examples.project().getFile("light-bulb/used.aslk");

  @Test
  void itOpensWholeAndReachesWhatIsNew() throws Exception {
    assertEditorsAndViewsAreBack();
    assertItsDiagnoserStillVerifies();
    assertNewViewsJoinTheResults();
    assertTheWelcomeBringsNewExamples();
    Path log = Platform.getLogFileLocation().toPath();
    String logged = Files.exists(log) ? Files.readString(log) : "";
    assertFalse(Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(logged).find(), logged);
  }

  private void assertEditorsAndViewsAreBack() throws Exception {
    assertEquals(
        List.of("spec.aslk", "model.plant", "used.aslk"),
        bot.ui(
            () ->
                Stream.of(bot.page().getEditorReferences())
                    .filter(editor -> editor.getEditor(true) instanceof ITextEditor)
                    .map(IEditorReference::getName)
                    .toList()));
    List<String> views =
        bot.ui(
            () ->
                Stream.of(bot.page().getViewReferences())
                    .filter(view -> view.getView(true) != null)
                    .map(IViewReference::getPartName)
                    .toList());
    List<String> left = List.of("Plant Diagram", "Isolation", "Sensor Sets", "Verification");
    assertTrue(views.containsAll(left), views::toString);
    assertEquals(1, changed.getHistory(null).length);
  }

  private void assertItsDiagnoserStillVerifies() throws Exception {
    results.run(changed, "Check Diagnosability");
    results.line("1 of 1 alarm realizable");
    results.run(Examples.project().getFile("light-bulb/used-diagnoser.plant"), "Verify Diagnoser");
    bot.click("Verify");
    results.line("meets the specification");
  }

  private void assertNewViewsJoinTheResults() throws Exception {
    results.append(bot.open(changed), "feared Dark = bulb.Burnt\n");
    bot.menu("FDI", "Cut Sets");
    results.row("Dark", "bulb.burn");
    bot.menu("FDI", "FMEA");
    results.row("bulb.burn", "Dark");
    bot.menu("FDI", "Plant Size");
    results.row("Reachable states", "4");
    IViewPart verdicts = bot.view(DiagnosabilityView.ID);
    List<String> stacked =
        bot.ui(
            () -> Stream.of(bot.page().getViewStack(verdicts)).map(IViewPart::getTitle).toList());
    assertTrue(stacked.containsAll(List.of("Cut Sets", "FMEA", "Plant Size")), stacked::toString);
    bot.ui(() -> bot.page().closeAllEditors(false));
  }

  private void assertTheWelcomeBringsNewExamples() throws Exception {
    IFile added = Examples.project().getFile("attitude/model.plant");
    assertFalse(added.exists());
    bot.view("org.fdistudio.ui.welcome");
    Link lesson = bot.find("the lesson", Link.class, link -> link.getText().contains("A bulb"));
    var click = new Event();
    click.text = "attitude/model.plant";
    bot.ui(
        () -> {
          lesson.notifyListeners(SWT.Selection, click);
          return null;
        });
    bot.await("the new example", added::exists);
    assertTrue(changed.readString().contains("Changed by the user."));
  }
}
