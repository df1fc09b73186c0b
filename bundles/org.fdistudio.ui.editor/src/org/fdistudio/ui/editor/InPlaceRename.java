package org.fdistudio.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.CreateChangeOperation;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.fdistudio.lang.edit.Rename;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.text.Edit;

/**
 * Lets a new name be typed over the old one, at all its places in an editor. That typing is then
 * taken back, and the refactoring makes the change in every file or says why it cannot.
 */
final class InPlaceRename implements ILinkedModeListener {
  private static final String KEY = InPlaceRename.class.getName();

  private final ModelEditor editor;
  private final IDocument text;
  private final StyledText widget;
  private final String before;
  private final int caret;
  private final String oldName;
  private final LinkedModeModel model = new LinkedModeModel();
  private final Listener leaving = event -> event.display.asyncExec(this::cancelIfLeft);
  private LinkedPosition field;
  private HoverControl hint;
  private boolean preview;

  private InPlaceRename(ModelEditor editor, String oldName) {
    this.editor = editor;
    this.oldName = oldName;
    text = Editors.document(editor);
    widget = editor.viewer().getTextWidget();
    before = text.get();
    caret = editor.selection().start();
  }

  /** Starts on the name at the caret. Asked again meanwhile, it goes on in a dialog. */
  static void start(ModelEditor editor) {
    if (editor.viewer().getTextWidget().getData(KEY) instanceof InPlaceRename running) {
      running.preview = true;
      running.model.exit(UPDATE_CARET);
    } else if (Editors.mayEdit(editor)) {
      LinkedModeModel.closeAllModels(Editors.document(editor));
      Document document = editor.read();
      Occurrence subject = Rename.subject(document, editor.selection().start());
      var rename = new InPlaceRename(editor, subject.span().in(document.text()));
      SafeRunner.run(
          () -> rename.enter(subject, Occurrence.sameAs(document.occurrences(), rename.caret)));
    }
  }

  private void enter(Occurrence subject, List<Occurrence> all) throws BadLocationException {
    var group = new LinkedPositionGroup();
    field = new LinkedPosition(text, subject.span().start(), subject.span().length(), 0);
    group.addPosition(field);
    for (Occurrence other : all) {
      // Linked fields start with one text, and a name may be written with or without backticks.
      if (!other.equals(subject) && other.span().in(before).equals(oldName)) {
        group.addPosition(
            new LinkedPosition(
                text, other.span().start(), other.span().length(), LinkedPositionGroup.NO_STOP));
      }
    }
    model.addGroup(group);
    model.forceInstall();
    model.addLinkingListener(this);
    DocumentUndoManagerRegistry.getDocumentUndoManager(text).commit();
    var linked = new EditorLinkedModeUI(model, editor.viewer());
    linked.setExitPosition(editor.viewer(), field.offset, 0, LinkedPositionGroup.NO_STOP);
    linked.enter();
    widget.setData(KEY, this);
    widget.addListener(SWT.FocusOut, leaving);
    widget.addListener(ST.CaretMoved, leaving);
    hint =
        HoverControl.below(
            editor, field.offset, "Enter renames in every file. Rename again for a preview.");
  }

  private void cancelIfLeft() {
    if (!widget.isDisposed()
        && equals(widget.getData(KEY))
        && !(editor.isActive() && model.anyPositionContains(editor.selection().start()))) {
      model.exit(EXIT_ALL);
    }
  }

  @Override
  public void left(LinkedModeModel left, int flags) {
    if (widget.isDisposed()) {
      return;
    }
    widget.setData(KEY, null);
    widget.removeListener(SWT.FocusOut, leaving);
    widget.removeListener(ST.CaretMoved, leaving);
    hint.dispose();
    // After another kind of edit, such as Undo or Format, the text stays as it is.
    if ((flags & EXTERNAL_MODIFICATION) == 0) {
      String typed = text.get().substring(field.offset, field.offset + field.length);
      widget
          .getDisplay()
          .asyncExec(() -> SafeRunner.run(() -> finish(typed, (flags & UPDATE_CARET) != 0)));
    }
  }

  private void finish(String typed, boolean accepted)
      throws ExecutionException, CoreException, InvocationTargetException {
    if (widget.isDisposed()) {
      return;
    }
    IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(text);
    while (!text.get().equals(before) && undo.undoable()) {
      undo.undo();
    }
    if (!text.get().equals(before)) {
      Editors.apply(text, Edit.between(text.get(), before));
    }
    if (accepted || !typed.equals(oldName)) {
      editor.viewer().setSelectedRange(caret, 0);
    }
    if (preview) {
      RenameWizard.open(editor, typed);
    } else if (accepted && !typed.equals(oldName)) {
      rename(typed);
    }
  }

  private void rename(String name) throws CoreException, InvocationTargetException {
    var refactoring = new RenameRefactoring(editor.read(), caret);
    refactoring.setNewName(name);
    var check = new CheckConditionsOperation(refactoring, CheckConditionsOperation.ALL_CONDITIONS);
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  check.run(monitor);
                } catch (CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InterruptedException cancelled) {
      return;
    }
    RefactoringStatus status = check.getStatus();
    if (status.isOK()) {
      var perform = new PerformChangeOperation(new CreateChangeOperation(refactoring));
      perform.setUndoManager(RefactoringCore.getUndoManager(), "Rename to " + name);
      ResourcesPlugin.getWorkspace().run(perform, null);
      status = perform.getValidationStatus();
    }
    if (!status.isOK()) {
      MessageDialog.openError(
          editor.getSite().getShell(),
          "Nothing was renamed",
          status.getMessageMatchingSeverity(status.getSeverity()));
    }
  }

  @Override
  public void suspend(LinkedModeModel suspended) {}

  @Override
  public void resume(LinkedModeModel resumed, int flags) {}
}
