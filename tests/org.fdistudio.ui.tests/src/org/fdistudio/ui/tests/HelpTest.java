package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.fdistudio.ui.help.Manual;
import org.fdistudio.ui.help.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The manual inside the workbench. */
class HelpTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();

  @Test
  void everyViewHasATopicAndEveryTopicIsInTheManual() {
    Manual manual = new Manual();
    assertEquals(List.of(), Topics.all().stream().filter(topic -> !manual.has(topic)).toList());
    assertEquals(
        List.of(),
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .map(IViewDescriptor::getId)
            .filter(id -> id.startsWith("org.fdistudio.") && Topics.named(id).isEmpty())
            .toList());
  }

  @Test
  void theContentsShowEveryPage() throws Exception {
    Manual manual = new Manual();
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("fdi.root"), "docs"))) {
      Stream<String> pages = files.map(file -> "docs/" + file.getFileName());
      assertEquals(List.of(), pages.filter(p -> p.endsWith(".md") && !manual.has(p)).toList());
    }
    bot.menu("Help", "Help Contents");
    Shell window = window("FDI Studio");
    Tree contents = in(window, Tree.class);
    StyledText page = in(window, StyledText.class);
    for (TreeItem item : bot.ui(contents::getItems)) {
      bot.ui(
          () -> {
            var event = new Event();
            event.item = item;
            contents.notifyListeners(SWT.Selection, event);
            assertEquals(item.getText(), page.getLine(1));
            assertFalse(page.getText().contains("| --- |") || page.getText().contains("```"));
            return null;
          });
    }
  }

  @Test
  void aSearchLeadsToASectionALinkLeadsOnAndBackReturns() throws Exception {
    bot.menu("Help", "Search");
    Shell window = window("FDI Studio");
    Text query = in(window, Text.class);
    Tree found = in(window, Tree.class);
    StyledText page = in(window, StyledText.class);
    bot.ui(
        () -> {
          query.setText("bulb_last_verdict zebra");
          assertEquals(0, found.getItemCount());
          query.setText("BULB_last_verdict  heap");
          query.notifyListeners(SWT.DefaultSelection, new Event());
          assertEquals("C", page.getLine(page.getLineAtOffset(page.getCaretOffset()) + 1));
          assertTrue(page.getTopPixel() > 0);
          int hit = page.getText().indexOf("heap");
          assertTrue(page.getStyleRangeAtOffset(hit).background != null);
          page.setCaretOffset(page.getText().indexOf("stays raised"));
          var enter = new Event();
          enter.character = SWT.CR;
          page.notifyListeners(SWT.KeyDown, enter);
          return null;
        });
    window("What the diagnoser says");
    bot.click("Back");
    window("C (Generated diagnosers)");
  }

  @Test
  void f1WorksInAViewThatHasNothingToShow() throws Exception {
    bot.view("org.fdistudio.ui.simulator");
    pressF1In(bot.window().getShell(), "Simulator");
  }

  @Test
  void f1OpensTheSectionOnAViewAnEditorOrADialog() throws Exception {
    bot.view("org.eclipse.ui.navigator.ProjectExplorer");
    pressF1In(bot.window().getShell(), "Files");
    bot.open(sandbox.copy("examples/light-bulb").getFile("used.aslk"));
    pressF1In(bot.window().getShell(), "The specification language");
    bot.menu("FDI", "Synthesize FDI");
    Shell dialog = bot.find("the dialog", Shell.class, s -> s.getText().equals("Synthesize FDI"));
    pressF1In(dialog, "Synthesize FDI");
  }

  private void pressF1In(Shell shell, String section) throws InterruptedException {
    // A key is lost while the window manager is still moving the focus, so it is pressed again.
    bot.await(
        "an answer to F1",
        () -> {
          if (Stream.of(shell.getShells()).anyMatch(s -> s.getText().endsWith(" - Manual"))) {
            return true;
          }
          shell.forceActive();
          bot.press(SWT.F1);
          return false;
        });
    Shell window = window(section);
    bot.ui(
        () -> {
          assertEquals(shell, window.getParent(), "a modal dialog would block any other's window");
          window.close();
          return null;
        });
  }

  private Shell window(String section) throws InterruptedException {
    return bot.find(
        "the manual at " + section,
        Shell.class,
        shell -> shell.getText().startsWith(section) && shell.getText().endsWith(" - Manual"));
  }

  private <T extends Control> T in(Shell window, Class<T> type) throws InterruptedException {
    return bot.find(type.getSimpleName(), type, control -> control.getShell().equals(window));
  }
}
