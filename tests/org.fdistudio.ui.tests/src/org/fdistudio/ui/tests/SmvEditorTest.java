package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.ui.diagram.PlantView;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An SMV model in the workbench: its editor, its diagram, and a specification of it. */
class SmvEditorTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private final Bot bot = new Bot();
  private final Results results = new Results(bot);
  private IFile model;
  private IFile specification;

  @BeforeEach
  void copyTheCoolantLoop() throws Exception {
    IProject project = sandbox.copy("examples/coolant-loop");
    model = project.getFile("model.smv");
    specification = project.getFile("spec.aslk");
  }

  @Test
  void hasColoursAnOutlineBlocksAndErrorsAtTheirLines() throws Exception {
    ITextEditor editor = bot.open(model);
    SceneCanvas canvas = ((PlantView) bot.view(PlantView.ID)).canvas();
    bot.await("a literal's colour", () -> colour(editor, "runaway") != null);
    assertNotEquals(bot.ui(() -> colour(editor, "MODULE")), bot.ui(() -> colour(editor, "-- A")));
    bot.await("the blocks", () -> Canvases.has(canvas, "Instance p2"));
    assertTrue(bot.ui(() -> Canvases.words(canvas).containsAll(List.of("wanted", "cooled"))));
    bot.view(IPageLayout.ID_OUTLINE);
    try {
      bot.find(
          "the modules",
          Tree.class,
          t -> t.getItemCount() == 4 && t.getItem(2).getText().startsWith("jacket"));
      bot.screenshot("smv-editor");
    } finally {
      bot.view(IPageLayout.ID_PROJECT_EXPLORER);
    }

    replace(editor, "p2 : pump", "p2 : process pump");
    bot.await("the refusal", () -> problems(model).toString().contains("43: 'process' is not"));
    bot.await("the importer's error", () -> problems(specification).size() == 1);
    replace(editor, "p2 : process pump", "p2 : pump");
    bot.await("no error", () -> problems(model).isEmpty() && problems(specification).isEmpty());
  }

  @Test
  void aSpecificationCompletesItsNamesAndIsSimulated() throws Exception {
    ITextEditor editor = bot.open(specification);
    replace(editor, "p2.mode == seized", "p2.mode == ");
    bot.ui(
        () -> {
          editor.selectAndReveal(Bot.document(editor).get().indexOf("== \n") + 3, 0);
          editor
              .getAdapter(ITextOperationTarget.class)
              .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
          return null;
        });
    bot.chooseProposal("seized - literal");
    bot.await("the literal", () -> Bot.document(editor).get().contains("p2.mode == seized\n"));
    bot.ui(() -> bot.page().saveEditor(editor, false));

    results.run(specification, "Simulate");
    results.line("spec.aslk: Step 0 of 0");
    results.tool("Load a Log…");
    bot.click("Load");
    assertTrue(results.line("Log, observation 8 of 8").endsWith("Raised: Pump1."));
    results.tool("Reset");
    results.line("Step 0 of 0");
    results.tool("Walk at Random…");
    bot.click("Walk");
    results.line("Step 20 of 20");
    bot.screenshot("smv-simulator");
    assertEquals(List.of(), problems(specification));
  }

  private static Color colour(ITextEditor editor, String text) {
    var widget = (StyledText) editor.getAdapter(Control.class);
    StyleRange style = widget.getStyleRangeAtOffset(widget.getText().indexOf(text));
    return style == null ? null : style.foreground;
  }

  private void replace(ITextEditor editor, String old, String text) throws BadLocationException {
    bot.ui(
        () -> {
          Bot.document(editor).replace(Bot.document(editor).get().indexOf(old), old.length(), text);
          return null;
        });
  }

  private static List<String> problems(IFile file) {
    try {
      return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
          .map(
              m ->
                  m.getAttribute(IMarker.LINE_NUMBER, 0)
                      + ": "
                      + m.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
