package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.WorkbenchActivityHelper;
import org.fdistudio.ui.editor.Examples;
import org.fdistudio.ui.help.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the product shows a newcomer, and what it spares them. */
class ProductTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void firstStartBringsTheExamplesAndTheWelcomeLeadsToAPair() throws Exception {
    assertTrue(Examples.project().getFile("light-bulb/spec.aslk").exists());
    bot.view("org.fdistudio.ui.welcome");
    Button next = bot.find("Next", Button.class, button -> button.getText().equals("Next"));
    Rectangle place = bot.ui(next::getBounds);
    bot.click("Next");
    results.line("2 of 8");
    assertEquals(place, bot.ui(next::getBounds));
    follow("Check it", "light-bulb/spec.aslk check");
    assertTrue(results.line("3 of 3 alarms realizable").startsWith("spec.aslk"));
    bot.click("Back");
    results.line("1 of 8");
    results.click("Burnt", "Critical pair");
    results.line("Burnt is confused with normal operation");
  }

  @Test
  void everyLinkOfTheWelcomeLeadsToAnExampleOrAPage() throws Exception {
    bot.view("org.fdistudio.ui.welcome");
    Link lesson = bot.find("the lesson", Link.class, link -> link.getText().contains("A bulb"));
    var text = new StringBuilder(bot.ui(lesson::getText));
    for (int page = 2; page <= 8; page++) {
      bot.click("Next");
      results.line(page + " of 8");
      text.append(bot.ui(lesson::getText));
    }
    var manual = new Manual();
    List<String> files =
        Pattern.compile("href=\"([^ \"]+)")
            .matcher(text)
            .results()
            .map(link -> link.group(1))
            .toList();
    assertTrue(files.contains("docs/tutorial-recovery.md"));
    assertEquals(
        List.of(),
        files.stream()
            .filter(file -> !manual.has(file) && !Examples.project().getFile(file).exists())
            .toList());
    for (int page = 7; page >= 1; page--) {
      bot.click("Back");
      results.line(page + " of 8");
    }
  }

  @Test
  void thePlantsSizeIsCounted() throws Exception {
    results.run(sandbox.copy("examples/light-bulb").getFile("model.plant"), "Plant Size");
    results.row("Reachable states", "4");
  }

  @Test
  void automataAreConvertedToAPlant() throws Exception {
    results.run(
        sandbox.file("fan.fsm", "1\n\nIdle\t0\t1\nspin\tIdle\tc\to\n"), "Convert to a Plant");
    bot.click("Convert");
    IFile plant = sandbox.project().getFile("fan.plant");
    bot.await("the plant", plant::exists);
    assertTrue(plant.readString().contains("observable spin"));
  }

  @Test
  void menusAndViewsAreThoseOfAnFdiEngineer() {
    List<String> menus =
        bot.ui(
            () ->
                Arrays.stream(bot.window().getShell().getMenuBar().getItems())
                    .map(item -> item.getText().replace("&", ""))
                    .filter(title -> !title.equals("Source"))
                    .toList());
    assertEquals(List.of("File", "Edit", "Navigate", "Search", "FDI", "Window", "Help"), menus);
    List<String> foreignViews =
        Arrays.stream(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .filter(view -> !view.getId().startsWith("org.fdistudio."))
            .filter(view -> !WorkbenchActivityHelper.filterItem(view))
            .map(view -> view.getLabel())
            .sorted()
            .toList();
    assertEquals(
        List.of(
            "Error Log",
            "History",
            "Outline",
            "Problems",
            "Progress",
            "Project Explorer",
            "Search"),
        foreignViews);
  }

  @Test
  void aboutBoxPointsToTheNotices() throws Exception {
    bot.menu("Help", "About FDI Studio");
    StyledText about =
        bot.find("the box", StyledText.class, t -> t.getText().startsWith("FDI Studio"));
    String notices = bot.ui(about::getText).replaceFirst("(?s).*?(\\S*\\.md).*", "$1");
    assertTrue(Files.isRegularFile(Path.of(System.getProperty("fdi.root"), notices)), notices);
  }

  private void follow(String words, String target) throws InterruptedException {
    Link link = bot.find(words, Link.class, found -> found.getText().contains(words));
    var event = new Event();
    event.text = target;
    bot.ui(
        () -> {
          link.notifyListeners(SWT.Selection, event);
          return null;
        });
  }
}
