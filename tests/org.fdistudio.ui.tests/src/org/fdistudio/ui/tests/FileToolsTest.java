package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Alarm;
import org.fdistudio.ui.editor.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Eclipse's own tools for files, as the product assembles them. */
class FileToolsTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();

  @Test
  void whatAnotherProgramWritesIsNoticedEvenInALinkedFolder(@TempDir Path folder) throws Exception {
    Path plant = Files.writeString(folder.resolve("a.plant"), "plant A {}");
    IContainer linked = Projects.openFolder(folder);
    try {
      ITextEditor editor = bot.open((IFile) linked.findMember("a.plant"));
      Files.writeString(folder.resolve("b.plant"), "plant B {}");
      Files.writeString(plant, "plant Changed {}");
      Files.setLastModifiedTime(plant, FileTime.fromMillis(1_000_000));
      bot.await("the new file", () -> linked.findMember("b.plant") != null);
      bot.await("the new text", () -> Bot.document(editor).get().equals("plant Changed {}"));
    } finally {
      linked.getProject().delete(true, true, null);
    }
  }

  @Test
  void aPlantAndItsSpecificationAreMadeFromTheExplorersMenu() throws Exception {
    IFile plant = sandbox.project().getFile("model.plant");
    IFile specification = sandbox.project().getFile("spec.aslk");
    choose(sandbox.project(), "New", "Plant");
    finishAndAwaitEditor(plant);
    choose(plant, "New", "Specification");
    finishAndAwaitEditor(specification);
    Loaded loaded =
        new Loader(Map.of())
            .load(List.of(specification.getLocation().toPath()), List.of(), List.of());
    assertEquals(List.of(), loaded.warnings());
    assertEquals(
        List.of("Isolated[machine.fail]"),
        loaded.problem().alarms().stream().map(Alarm::name).toList());
  }

  @Test
  void aFolderAndAFileAreMadeFromTheMenus() throws Exception {
    List<String> inFileMenu = List.of(bot.ui(bot.page()::getNewWizardShortcuts));
    assertTrue(
        inFileMenu.containsAll(
            List.of("org.eclipse.ui.wizards.new.folder", "org.eclipse.ui.wizards.new.file")),
        inFileMenu::toString);
    choose(sandbox.project(), "New", "Folder");
    finishWith("logs");
    bot.await("the folder", () -> sandbox.project().getFolder("logs").exists());
    choose(sandbox.project().getFolder("logs"), "New", "File");
    finishWith("notes.txt");
    bot.await("the file", () -> sandbox.project().getFile("logs/notes.txt").exists());
    bot.await("its editor", () -> bot.page().getActiveEditor() != null);
  }

  @Test
  void fileSearchFindsALineOfAPlant() throws Exception {
    sandbox.file("a.plant", "plant A {\n  fault rare_fault\n}");
    bot.menu("Search", "File...");
    Combo pattern =
        bot.find("the pattern", Combo.class, c -> c.getShell().getText().equals("Search"));
    bot.ui(
        () -> {
          pattern.setText("rare_fault");
          return null;
        });
    bot.click("Search");
    bot.find("the match", Tree.class, tree -> shows(tree, "2: fault rare_fault"));
    close("org.eclipse.search.ui.views.SearchView");
  }

  @Test
  void anEarlierSaveIsComparedWithTheFile() throws Exception {
    IFile file = sandbox.file("a.plant", "plant Earlier {}");
    ITextEditor editor = bot.open(file);
    bot.ui(
        () -> {
          Bot.document(editor).set("plant Later {}");
          return bot.page().saveEditor(editor, false);
        });
    choose(file, "Compare With", "Local History...");
    Tree saves =
        bot.find(
            "the history",
            Tree.class,
            tree ->
                tree.getColumnCount() > 0
                    && tree.getColumn(0).getText().equals("Revision Time")
                    && tree.getItemCount() > 0);
    bot.await(
        "the comparison",
        () -> {
          if (bot.controls(StyledText.class).anyMatch(text -> text.getText().contains("Earlier"))) {
            return true;
          }
          all(saves)
              .filter(item -> item.getItemCount() == 0)
              .reduce((a, b) -> b)
              .ifPresent(
                  item -> {
                    saves.setSelection(item);
                    var event = new Event();
                    event.item = item;
                    saves.notifyListeners(SWT.DefaultSelection, event);
                  });
          return false;
        });
    close("org.eclipse.team.ui.GenericHistoryView");
  }

  @Test
  void theErrorLogShowsWhatIsLogged() throws Exception {
    bot.view("org.eclipse.pde.runtime.LogView");
    Platform.getLog(getClass()).info("something to look up");
    bot.find("the entry", Tree.class, tree -> shows(tree, "something to look up"));
    close("org.eclipse.pde.runtime.LogView");
  }

  private void choose(IResource resource, String... labels) throws Exception {
    var explorer = (ISetSelectionTarget) bot.view(IPageLayout.ID_PROJECT_EXPLORER);
    Tree tree =
        bot.find(
            "the selection",
            Tree.class,
            found -> {
              explorer.selectReveal(new StructuredSelection(resource));
              return found.getSelectionCount() == 1
                  && resource.equals(found.getSelection()[0].getData());
            });
    // The item may open a dialog, and would not return before that closes.
    tree.getDisplay().asyncExec(() -> bot.contextMenu(tree, labels));
  }

  private void finishAndAwaitEditor(IFile file) throws InterruptedException {
    bot.click("Finish");
    bot.await(
        "its editor",
        () ->
            bot.page().getActiveEditor() != null
                && bot.page().getActiveEditor().getTitle().equals(file.getName())
                && bot.controls(Shell.class).noneMatch(s -> s.getText().startsWith("New ")));
  }

  private void finishWith(String name) throws InterruptedException {
    bot.fillIn("", name);
    bot.click("Finish");
    bot.await(
        "the dialog's end",
        () ->
            bot.controls(Shell.class)
                .noneMatch(
                    s -> s.getText().startsWith("New F") || s.getText().startsWith("Create New")));
  }

  private void close(String view) {
    bot.ui(
        () -> {
          bot.page().hideView(bot.page().findView(view));
          return null;
        });
  }

  private static boolean shows(Tree tree, String text) {
    return all(tree).anyMatch(item -> item.getText().contains(text));
  }

  private static Stream<TreeItem> all(Tree tree) {
    return Stream.of(tree.getItems()).flatMap(FileToolsTest::withChildren);
  }

  private static Stream<TreeItem> withChildren(TreeItem item) {
    return Stream.concat(
        Stream.of(item), Stream.of(item.getItems()).flatMap(FileToolsTest::withChildren));
  }
}
