package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What helps while typing, going about a file, and renaming. */
class EditingAidsTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private final Bot bot = new Bot();
  private IFile plant;
  private IFile specification;
  private ITextEditor editor;

  @BeforeEach
  void copyTheLightBulb() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    plant = project.getFile("model.plant");
    specification = project.getFile("spec.aslk");
  }

  private StyledText widget() {
    return (StyledText) editor.getAdapter(Control.class);
  }

  private String text() {
    return Bot.document(editor).get();
  }

  private void act(Runnable action) {
    bot.ui(
        () -> {
          action.run();
          return null;
        });
  }

  /** Opens a file with the caret in the first occurrence of some text. */
  private void open(IFile file, String at) throws Exception {
    editor = bot.open(file);
    act(() -> editor.selectAndReveal(text().indexOf(at) + Math.min(1, at.length()), 0));
  }

  /** Sends keys straight to a control, as posted ones get lost while a popup is open. */
  private void type(Control control, String keys) {
    for (int i = 0; i < keys.length(); i++) {
      var key = new Event();
      key.character = keys.charAt(i);
      key.keyCode = key.character;
      act(() -> control.notifyListeners(SWT.KeyDown, key));
    }
  }

  private void type(String keys) {
    type(bot.ui(this::widget), keys);
  }

  private boolean isInPopup(Control control) {
    return !control.getShell().equals(bot.window().getShell());
  }

  private void awaitText(String part) throws InterruptedException {
    bot.await(part, () -> text().contains(part));
  }

  @Test
  void theClosingQuoteOfAnImportEndsItsCompletion() throws Exception {
    open(sandbox.file("new.aslk", ""), "");
    type("import \"model.");
    bot.find("the file names", Table.class, this::isInPopup);
    type("plant\"");
    bot.await("the popup to close", () -> bot.controls(Table.class).noneMatch(this::isInPopup));
    type("\r");
    assertEquals(
        List.of("import \"model.plant\"", ""), List.of(bot.ui(this::text).split("\\R", -1)));
  }

  @Test
  void aNameTypedInFullEndsTheCompletionThatItsDotBegan() throws Exception {
    open(sandbox.file("new.aslk", "import \"model.plant\" "), "\" ");
    type(" hide bulb.");
    bot.find("the members", Table.class, this::isInPopup);
    type("lit");
    bot.await("the popup to close", () -> bot.controls(Table.class).noneMatch(this::isInPopup));
  }

  @Test
  void bracketsCloseThemselvesAndAreTypedOver() throws Exception {
    open(sandbox.file("new.plant", ""), "");
    type("const K = min(");
    awaitText("min()");
    type("(\b1, 2)\rplant P {\rhidden a\r}");
    assertEquals(
        List.of("const K = min(1, 2)", "plant P {", "  hidden a", "}"),
        bot.ui(this::text).lines().toList());
  }

  @Test
  void aTemplatesFieldsOfOneNameAreTypedTogether() throws Exception {
    open(sandbox.file("new.plant", ""), "");
    act(
        () ->
            editor
                .getAdapter(ITextOperationTarget.class)
                .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS));
    bot.chooseProposal("component Name { ... } - a component with a fault");
    type("Pump\tpoll");
    awaitText("state Broken { on poll }");
    assertTrue(bot.ui(this::text).startsWith("component Pump {"));
  }

  @Test
  void theOutlineSurvivesSyntaxErrorsAndMovesTheCaretOnlyWhenClicked() throws Exception {
    IFile file =
        sandbox.file("new.plant", "const A = 1;\nconst B = 2 && 3\n// here\nconst C = 3\n");
    open(file, "here");
    int caret = bot.ui(() -> widget().getCaretOffset());
    bot.view(IPageLayout.ID_OUTLINE);
    try {
      Tree tree =
          bot.find(
              "the outline",
              Tree.class,
              t -> t.getItemCount() == 3 && t.getItem(2).getText().startsWith("C "));
      assertEquals(2, file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
      act(
          () -> {
            // As GTK does when the tree gets the focus.
            tree.setSelection(tree.getItem(0));
            var selected = new Event();
            selected.item = tree.getItem(0);
            tree.notifyListeners(SWT.Selection, selected);
          });
      assertEquals(caret, bot.ui(() -> widget().getCaretOffset()));
      act(() -> click(tree, tree.getItem(0).getBounds()));
      assertEquals("A", bot.ui(() -> widget().getSelectionText()));
    } finally {
      bot.view(IPageLayout.ID_PROJECT_EXPLORER);
    }
  }

  private static void click(Control control, Rectangle place) {
    var click = new Event();
    click.button = 1;
    click.x = place.x + place.width / 4;
    click.y = place.y + place.height / 2;
    control.notifyListeners(SWT.MouseUp, click);
  }

  @Test
  void theQuickOutlineGoesToWhatIsTyped() throws Exception {
    open(plant, "");
    bot.menu("Source", "Quick Outline");
    Text filter = bot.find("its field", Text.class, this::isInPopup);
    act(
        () -> {
          filter.setText("LI");
          filter.notifyListeners(SWT.DefaultSelection, new Event());
        });
    assertEquals("lit", bot.ui(() -> widget().getSelectionText()));
  }

  @Test
  void aHoverStandsOutAndItsLinkMakesTheFix() throws Exception {
    IFile file = sandbox.file("new.plant", "plant P { hidden a  state Only { on a } }");
    open(file, "Only");
    IAnnotationModel marks =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    bot.await(
        "the error",
        () ->
            StreamSupport.stream(
                    Spliterators.spliteratorUnknownSize(marks.getAnnotationIterator(), 0), false)
                .anyMatch(mark -> mark.getType().endsWith("error")));
    act(() -> editor.getAdapter(ITextOperationTarget.class).doOperation(ISourceViewer.INFORMATION));
    StyledText hover = bot.find("the hover", StyledText.class, this::isInPopup);
    act(
        () -> {
          assertNotEquals(widget().getBackground(), hover.getBackground());
          assertNotEquals(hover.getParent().getBackground(), hover.getBackground(), "its frame");
          int link = hover.getText().indexOf("Make Only the initial state");
          click(hover, hover.getTextBounds(link, link + 4));
        });
    awaitText("initial state Only");
  }

  private void startRenaming(String at) throws Exception {
    open(plant, at);
    bot.menu("Source", "Rename");
    bot.await("the name to be selected", () -> !widget().getSelectionText().isEmpty());
  }

  @Test
  void aNameIsRenamedInPlaceAndThenInEveryFile() throws Exception {
    startRenaming("burn ->");
    type("burn-out");
    awaitText("fault burn-out");
    type("\r");
    awaitText("fault `burn-out`");
    bot.await("the file to be saved as it was", () -> !editor.isDirty());
    assertTrue(specification.readString().contains("FiniteDel(bulb.`burn-out`)"));
  }

  @Test
  void aRenameThatIsCancelledOrRefusedLeavesTheFileAsItWas() throws Exception {
    String before = plant.readString();
    startRenaming("burn ->");
    type("melt" + SWT.ESC);
    bot.await("the old text", () -> text().equals(before) && !editor.isDirty());
    startRenaming("burn ->");
    type("lit\r");
    bot.find("the reason", Label.class, label -> label.getText().contains("already declared"));
    bot.click("OK");
    assertEquals(before, bot.ui(this::text));
  }

  @Test
  void renamingAFileShowsAndUpdatesItsImporters() throws Exception {
    open(specification, "");
    var explorer = (ISetSelectionTarget) bot.view(IPageLayout.ID_PROJECT_EXPLORER);
    act(() -> explorer.selectReveal(new StructuredSelection(plant)));
    bot.menu("File", "Rename...");
    bot.fillIn("model.plant", "lamp.plant");
    bot.click("Preview >");
    bot.find(
        "the preview",
        Tree.class,
        tree ->
            isInPopup(tree)
                && Arrays.stream(tree.getItems())
                    .anyMatch(row -> row.getText().contains("Update imports")));
    bot.click("OK");
    awaitText("import \"lamp.plant\"");
    bot.await("the dialog to close", () -> bot.controls(Tree.class).noneMatch(this::isInPopup));
    assertTrue(
        sandbox.project().getFile("used.aslk").readString().contains("import \"lamp.plant\""));
  }

  @Test
  void movingFilesTogetherKeepsEveryImportRight() throws Exception {
    IFolder folder = sandbox.project().getFolder("lamp");
    folder.create(true, true, null);
    IFile diagnoser = sandbox.file("outer.plant", "import \"exact.plant\"");
    var move = new MoveResourcesDescriptor();
    move.setResourcesToMove(new IResource[] {plant, specification, diagnoser});
    move.setDestination(folder);
    var refactoring = move.createRefactoring(new RefactoringStatus());
    folder
        .getWorkspace()
        .run(
            new PerformRefactoringOperation(refactoring, CheckConditionsOperation.ALL_CONDITIONS),
            null);
    assertTrue(folder.getFile("spec.aslk").readString().contains("import \"model.plant\""));
    assertEquals("import \"../exact.plant\"", folder.getFile("outer.plant").readString());
    assertTrue(
        sandbox
            .project()
            .getFile("used.aslk")
            .readString()
            .contains("import \"lamp/model.plant\""));
  }
}
