package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.editor.Examples;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.editor.Projects;
import org.fdistudio.ui.editor.ReferencesView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditorTest {
  private static final String PLANT = "light-bulb/model.plant";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private final Bot bot = new Bot();
  private IFile plant;
  private IFile specification;

  @BeforeEach
  void copyTheLightBulb() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    plant = project.getFile("model.plant");
    specification = project.getFile("spec.aslk");
  }

  @Test
  void tabsOfOneNameShowTheirFolders() throws Exception {
    IFolder folder = sandbox.project().getFolder("spare");
    folder.create(true, true, null);
    ITextEditor first = bot.open(plant);
    ITextEditor second = bot.open(sandbox.file("spare/model.plant", "plant Spare {}"));
    bot.await("the folder", () -> second.getTitle().equals("model.plant (spare)"));
    bot.await(
        "both folders",
        () -> first.getTitle().equals("model.plant (" + sandbox.project().getName() + ")"));
    bot.ui(() -> bot.page().closeEditor(first, false));
    bot.await("the name alone", () -> second.getTitle().equals("model.plant"));
  }

  private static List<String> problems(IResource resource) {
    try {
      return Arrays.stream(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
          .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  private void awaitProblem(IFile file, String part) throws InterruptedException {
    bot.await(part + " in " + file, () -> problems(file).stream().anyMatch(m -> m.contains(part)));
  }

  /** Replaces the first occurrence of some text, and puts the caret at the {@code |}. */
  private void edit(ITextEditor editor, String old, String marked) throws BadLocationException {
    bot.ui(
        () -> {
          int start = Bot.document(editor).get().indexOf(old);
          if (!old.equals(marked.replace("|", ""))) {
            Bot.document(editor).replace(start, old.length(), marked.replace("|", ""));
          }
          editor.selectAndReveal(start + marked.indexOf('|'), 0);
          return null;
        });
  }

  private void awaitText(ITextEditor editor, String part) throws InterruptedException {
    bot.await(part, () -> Bot.document(editor).get().contains(part));
  }

  private static StyledText widget(ITextEditor editor) {
    return (StyledText) editor.getAdapter(Control.class);
  }

  private static Optional<StyleRange> look(ITextEditor editor, String text) {
    return Optional.ofNullable(
            widget(editor).getStyleRangeAtOffset(widget(editor).getText().lastIndexOf(text)))
        .filter(style -> style.foreground != null);
  }

  private static List<String> annotated(ITextEditor editor, String type) {
    IAnnotationModel model =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<String> texts = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (annotation.getType().endsWith(type)) {
                texts.add(Bot.document(editor).get().substring(at.offset, at.offset + at.length));
              }
            });
    return texts;
  }

  private void operate(ITextEditor editor, int operation) {
    bot.ui(
        () -> {
          editor.getAdapter(ITextOperationTarget.class).doOperation(operation);
          return null;
        });
  }

  private void choose(String start) throws InterruptedException {
    Predicate<TableItem> wanted = item -> item.getText().startsWith(start);
    Table popup =
        bot.find(start, Table.class, table -> Arrays.stream(table.getItems()).anyMatch(wanted));
    bot.chooseProposal(
        bot.ui(
            () ->
                Arrays.stream(popup.getItems())
                    .filter(wanted)
                    .findFirst()
                    .orElseThrow()
                    .getText()));
  }

  private void startWizard(String id) {
    bot.ui(
        () -> {
          var workbench = PlatformUI.getWorkbench();
          var wizard = workbench.getNewWizardRegistry().findWizard("org.fdistudio.ui.editor." + id);
          workbench
              .getDisplay()
              .asyncExec(
                  () ->
                      SafeRunner.run(
                          () -> {
                            IWorkbenchWizard created = wizard.createWizard();
                            created.init(workbench, new StructuredSelection(plant));
                            new WizardDialog(bot.window().getShell(), created).open();
                          }));
          return null;
        });
  }

  @Test
  void anUnsavedEditIsMarkedHereAndInClosedImporters() throws Exception {
    ITextEditor editor = bot.open(plant);
    edit(editor, "fault burn", "fault melt|");
    awaitProblem(plant, "burn");
    awaitProblem(specification, "burn");
    bot.await("the squiggle", () -> annotated(editor, "error").equals(List.of("burn")));
    bot.ui(() -> bot.page().closeEditor(editor, false));
    bot.await("no problem", () -> problems(sandbox.project()).isEmpty());
  }

  @Test
  void movingAndDeletingFilesRevalidatesTheirImporters() throws Exception {
    plant.move(IPath.fromOSString("other.plant"), true, null);
    awaitProblem(specification, "model.plant");
    sandbox.project().getFile("other.plant").move(plant.getFullPath(), true, null);
    bot.await("no problem", () -> problems(specification).isEmpty());

    IFile automaton = sandbox.file("a.fsm", "1\n\nS\t0\t1\ngo\tS\tc\to\n");
    IFile importer = sandbox.file("a.aslk", "import \"a.fsm\" alarm A = FiniteDel(stop)");
    awaitProblem(importer, "stop");
    automaton.setContents(
        "1\n\nS\t0\t1\nstop\tS\tc\to\n".getBytes(StandardCharsets.UTF_8), 0, null);
    bot.await("no problem", () -> problems(importer).isEmpty());
    automaton.delete(true, null);
    awaitProblem(importer, "a.fsm");
  }

  @Test
  void coloursNamesAndMarksTheirOccurrences() throws Exception {
    ITextEditor editor = bot.open(plant);
    bot.await("a coloured fault", () -> look(editor, "burn ->").isPresent());
    assertNotEquals(
        bot.ui(() -> look(editor, "press").orElseThrow().foreground),
        bot.ui(() -> look(editor, "burn ->").orElseThrow().foreground));
    edit(editor, "on press", "on pr|ess");
    bot.await(
        "occurrences",
        () -> annotated(editor, "occurrence").equals(List.of("press", "press", "press")));
    bot.screenshot("editor");
    edit(editor, "component Switch", "/*| component Switch");
    assertEquals(
        bot.ui(() -> look(editor, "// A burnt").orElseThrow().foreground),
        bot.ui(() -> look(editor, "burn ->").orElseThrow().foreground));
  }

  @Test
  void foldsBlocksAndKeepsTheirColours() throws Exception {
    ITextEditor editor = bot.open(plant);
    bot.await("a coloured fault", () -> look(editor, "burn ->").isPresent());
    operate(editor, ProjectionViewer.COLLAPSE_ALL);
    assertFalse(bot.ui(() -> widget(editor).getText().contains("burn ->")));
    operate(editor, ProjectionViewer.EXPAND_ALL);
    assertTrue(bot.ui(() -> look(editor, "burn ->").isPresent()));
  }

  @Test
  void verdictsStayInTheMarginUntilThePlantChanges() throws Exception {
    ITextEditor editor = bot.open(specification);
    bot.await("the signs in the margin", () -> annotated(editor, "holds").size() >= 2);
    edit(bot.open(plant), "on wait", "on  wait|");
    bot.await("no signs", () -> annotated(editor, "holds").isEmpty());
  }

  @Test
  void completesAPathAndAPattern() throws Exception {
    ITextEditor editor = bot.open(specification);
    edit(editor, "FiniteDel(bulb.burn)", "FiniteDel(bulb.|)");
    operate(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    choose("Good - state");
    awaitText(editor, "FiniteDel(bulb.Good)");
    edit(editor, "FiniteDel(bulb.Good)", "Exa|");
    operate(editor, ISourceViewer.CONTENTASSIST_PROPOSALS);
    choose("ExactDel(condition, delay)");
    bot.await("the first field", () -> widget(editor).getSelectionText().equals("condition"));
  }

  @Test
  void goesToADeclarationAndFindsReferences() throws Exception {
    edit(bot.open(specification), "bulb.burn", "bulb.bu|rn");
    bot.menu("Source", "Open Declaration");
    bot.await(
        "the declaration",
        () ->
            bot.page().getActiveEditor() instanceof ITextEditor editor
                && editor.getTitle().equals("model.plant")
                && widget(editor).getSelectionText().equals("burn"));
    bot.menu("Source", "Find References");
    bot.find(
        "a reference in a closed file",
        Table.class,
        table ->
            Arrays.stream(table.getItems()).anyMatch(row -> row.getText().contains("used.aslk:")));
    bot.screenshot("references");
    bot.ui(
        () -> {
          bot.page().hideView(bot.page().findView(ReferencesView.ID));
          return null;
        });
  }

  @Test
  void renamesInOpenAndClosedFiles() throws Exception {
    ITextEditor editor = bot.open(plant);
    edit(editor, "fault burn", "fault bu|rn");
    bot.menu("Source", "Rename");
    bot.menu("Source", "Rename");
    bot.fillIn("burn", "burn-out");
    bot.screenshot("rename");
    bot.click("OK");
    awaitText(editor, "on `burn-out` -> Burnt");
    bot.await(
        "the dialog to close",
        () -> Arrays.stream(bot.window().getShell().getShells()).noneMatch(Shell::isVisible));
    assertTrue(specification.readString().contains("FiniteDel(bulb.`burn-out`)"));
  }

  @Test
  void appliesAQuickFix() throws Exception {
    ITextEditor editor = bot.open(plant);
    edit(editor, "on wait", "on wait, re|st");
    awaitProblem(plant, "rest");
    operate(editor, ISourceViewer.QUICK_ASSIST);
    choose("Declare rest as a hidden event");
    awaitText(editor, "observable wait\n  hidden rest\n");
    bot.await("no problem", () -> problems(plant).isEmpty());
  }

  @Test
  void indentsCommentsAndFormats() throws Exception {
    ITextEditor editor = bot.open(sandbox.file("new.plant", "plant   P {"));
    edit(editor, "{", "{|");
    bot.press(SWT.CR);
    awaitText(editor, "P {\n  \n}");
    bot.press('x');
    awaitText(editor, "P {\n  x\n}");
    bot.menu("Source", "Toggle Comment");
    awaitText(editor, "  // x\n");
    bot.menu("Source", "Format");
    awaitText(editor, "plant P {\n  // x\n}");
  }

  @Test
  void aNewProjectIsValidAsCreated() throws Exception {
    startWizard("newProject");
    bot.fillIn("", "Water works");
    bot.click("Finish");
    IProject project = sandbox.project().getWorkspace().getRoot().getProject("Water works");
    try {
      bot.await(
          "its plant",
          () ->
              bot.page().getActiveEditor() != null
                  && bot.page().getActiveEditor().getTitle().equals("model.plant"));
      Path file = project.getFile("spec.aslk").getLocation().toPath();
      Loaded loaded = new Loader(Map.of()).load(List.of(file), List.of(), List.of());
      assertEquals(List.of(), loaded.warnings());
      assertEquals("WaterWorks", loaded.problem().plant().name());
    } finally {
      bot.ui(() -> bot.page().closeAllEditors(false));
      project.delete(true, true, null);
    }
  }

  @Test
  void draftsASpecificationFromAPlantsFaults() throws Exception {
    startWizard("newSpecification");
    bot.fillIn("spec2.aslk", "draft");
    bot.screenshot("wizard");
    bot.click("Finish");
    bot.await("its editor", () -> bot.page().getActiveEditor() != null);
    assertTrue(
        sandbox
            .project()
            .getFile("draft.aslk")
            .readString()
            .contains("alarm Isolated[f in faults] = FiniteDel(f)"));
  }

  @Test
  void opensAFolderWithoutWritingIntoIt() throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "folder");
    Path file = Files.writeString(folder.resolve("mine.plant"), "plant P { on nothing }");
    IContainer opened = Projects.openFolder(folder);
    try {
      assertEquals(opened, Projects.openFolder(folder));
      awaitProblem(Models.file(file).orElseThrow(), "nothing");
    } finally {
      opened.getProject().delete(true, true, null);
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void restoresTheExamplesAndKeepsOtherFiles() throws Exception {
    IProject examples = Examples.restore();
    IFile mine = examples.getFile("mine.txt");
    mine.create(new byte[0], IResource.NONE, null);
    examples.getFile(PLANT).setContents(new byte[0], IResource.NONE, null);
    examples.getFolder("pump-valve").delete(true, null);
    Examples.restore();
    assertEquals(plant.readString(), examples.getFile(PLANT).readString());
    assertTrue(examples.getFile("pump-valve/automata/valve.fsm").exists());
    assertFalse(examples.getFile("pump-valve/expected.json").exists());
    assertTrue(mine.exists());
    mine.delete(true, null);
  }

  @Test
  void marksOfARunLastUntilTheTextChanges() throws Exception {
    ITextEditor editor = bot.open(plant);
    var source =
        new Source(plant.getLocation().toOSString(), 0, 0, plant.readString().indexOf("Good"), 4);
    bot.ui(
        () -> {
          Highlights.show(Highlights.Mark.RIVAL, List.of(source));
          return null;
        });
    assertEquals(List.of("Good"), bot.ui(() -> annotated(editor, "rival")));
    edit(editor, "on wait", "on  wait|");
    bot.await("no mark", () -> annotated(editor, "rival").isEmpty());
  }
}
