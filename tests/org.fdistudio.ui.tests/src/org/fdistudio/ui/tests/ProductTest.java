package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.WorkbenchActivityHelper;
import org.fdistudio.ui.editor.Examples;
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
    results.line("2 of 6");
    assertEquals(place, bot.ui(next::getBounds));
    follow("Check it", "spec.aslk check");
    assertTrue(results.line("3 of 3 alarms realizable").startsWith("spec.aslk"));
    bot.click("Back");
    results.line("1 of 6");
    results.click("Burnt", "Critical pair");
    results.line("Burnt is confused with normal operation");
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
