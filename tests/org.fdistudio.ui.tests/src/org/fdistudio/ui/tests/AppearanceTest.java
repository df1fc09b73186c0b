package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.diagram.DiagnoserView;
import org.fdistudio.ui.editor.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What stays in place, legible and out of other tools' way. */
class AppearanceTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void theThemeChangesAfterADaysWorkAndRemediesLookEnabledInTheDark() throws Exception {
    IFile file = sandbox.copy("examples/light-bulb").getFile("spec.aslk");
    // Each new diagnoser empties the table of states, which has a selection.
    for (String model : List.of("used.aslk", "spec.aslk")) {
      results.run(sandbox.project().getFile(model), "Synthesize FDI");
      bot.click("Synthesize");
      bot.find(model, Label.class, l -> l.getText().matches(model + ": .* transitions"));
      results.tool("Table of States");
      results.row("S1");
    }
    bot.ui(
        () -> {
          bot.page().hideView(bot.page().findView(DiagnoserView.ID));
          return null;
        });
    results.run(file, "Simulate");
    results.run(file, "Simulate");
    results.open("bulb.burn");
    results.line("Step 1 of 1");
    bot.ui(() -> bot.page().closeAllEditors(false));
    ITextEditor editor = results.run(file, "Check Diagnosability");
    results.open("Burnt", "Critical pair");
    Button remedy = bot.find("a remedy", Button.class, b -> b.getText().startsWith("Assume"));

    IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    String light = themes.getActiveTheme().getId();
    try {
      switchTo(themes, "org.eclipse.e4.ui.css.theme.e4_dark");
      assertTrue(bot.ui(() -> Palette.isDark(remedy.getParent())));
      assertTrue(
          bot.ui(() -> contrast(remedy.getForeground().getRGB(), remedy.getBackground().getRGB()))
              > 4.5);
      assertTrue(
          bot.ui(
                  () ->
                      contrast(
                          remedy.getBackground().getRGB(),
                          remedy.getParent().getBackground().getRGB()))
              > 1.5);
      RGB enabled = bot.ui(() -> remedy.getBackground().getRGB());
      results.append(editor, "// edited");
      bot.await("it to look disabled", () -> !remedy.getBackground().getRGB().equals(enabled));
    } finally {
      switchTo(themes, light);
    }
  }

  @Test
  void everyIconOfARowShowsOnTheSelection() {
    List<ImageData> icons = new ArrayList<>();
    RGB selection =
        bot.ui(
            () -> {
              Stream.of(
                      Icon.HOLDS,
                      Icon.FAILS,
                      Icon.PARTLY,
                      Icon.WARNING,
                      Icon.UNDECIDED,
                      Icon.RUNNING,
                      Icon.NOTE,
                      Icon.SENSORS,
                      Icon.FAULT,
                      Icon.OBSERVABLE,
                      Icon.HIDDEN)
                  .forEach(icon -> icons.add(icon.image().getImageData()));
              for (String name :
                  "plant definition event fault hidden instance sensor state variable"
                      .split(" ", -1)) {
                icons.add(
                    ResourceLocator.imageDescriptorFromBundle(
                            Examples.class, "icons/" + name + ".svg")
                        .orElseThrow()
                        .getImageData(100));
              }
              return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_SELECTION).getRGB();
            });
    for (ImageData icon : icons) {
      long clear =
          IntStream.range(0, icon.width * icon.height)
              .filter(at -> icon.getAlpha(at % icon.width, at / icon.width) > 200)
              .mapToObj(at -> icon.palette.getRGB(icon.getPixel(at % icon.width, at / icon.width)))
              .filter(colour -> contrast(colour, selection) > 2)
              .count();
      assertTrue(clear >= 6, "icon " + icons.indexOf(icon) + " has " + clear + " clear pixels");
    }
  }

  @Test
  void theToolbarStaysPutAndTabsKeepTheirEndings() throws Exception {
    Set<Integer> places = new HashSet<>();
    for (String ending : List.of("plant", "c", "h", "aslk", "csv")) {
      ITextEditor editor =
          bot.open(sandbox.file("a-rather-long-name-for-a-diagnoser." + ending, ""));
      bot.screenshot("tabs");
      ToolBar bar =
          bot.find(
              "the toolbar",
              ToolBar.class,
              b -> Arrays.stream(b.getItems()).anyMatch(item -> item.getText().equals("Check")));
      places.add(bot.ui(() -> bar.toDisplay(0, 0).x));
      CTabFolder tabs =
          bot.find(
              "the tabs",
              CTabFolder.class,
              folder ->
                  folder.getSelection() != null
                      && folder.getSelection().getText().equals(editor.getTitle()));
      bot.await("whole tabs", () -> tabs.getMinimumCharacters() > editor.getTitle().length());
    }
    assertEquals(1, places.size(), places::toString);
  }

  @Test
  void inAnotherPerspectiveF9IsOursOnlyInOurEditor() throws Exception {
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    KeySequence f9 = KeySequence.getInstance("F9");
    bot.view(IPageLayout.ID_PROJECT_EXPLORER);
    bot.await("F9 in a view", () -> keys.isPerfectMatch(f9));
    IPerspectiveDescriptor other =
        PlatformUI.getWorkbench()
            .getPerspectiveRegistry()
            .findPerspectiveWithId("org.eclipse.ui.resourcePerspective");
    try {
      bot.ui(
          () -> {
            bot.page().setPerspective(other);
            return null;
          });
      bot.open(sandbox.file("a.plant", "plant P { }"));
      bot.await("F9 in our editor", () -> keys.isPerfectMatch(f9));
      bot.open(sandbox.file("main.c", ""));
      bot.await("F9 to be free", () -> !keys.isPerfectMatch(f9));
    } finally {
      bot.ui(
          () -> {
            bot.page().closePerspective(other, false, false);
            return null;
          });
    }
  }

  private void switchTo(IThemeEngine themes, String id) {
    bot.ui(
        () -> {
          themes.setTheme(id, false);
          return null;
        });
  }

  /** The ratio that the WCAG define, from 1 for none. */
  private static double contrast(RGB one, RGB other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(RGB colour) {
    return 0.2126 * Math.pow(colour.red / 255.0, 2.2)
        + 0.7152 * Math.pow(colour.green / 255.0, 2.2)
        + 0.0722 * Math.pow(colour.blue / 255.0, 2.2);
  }
}
