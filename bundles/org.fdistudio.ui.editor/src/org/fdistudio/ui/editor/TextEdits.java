package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IAdvancedUndoableOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.TriggeredOperations;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.text.Edit;

/**
 * Makes the edits of one or more files as one step of Undo, and leaves them to be saved. UI thread
 * only.
 */
public final class TextEdits {
  private TextEdits() {}

  /**
   * Edits files in their editors, and leaves the focus where it is. Nothing is edited if a file
   * cannot be, or no longer has the text that the edits were worked out for.
   *
   * @param texts gives those texts
   */
  public static boolean apply(Map<Path, List<Edit>> edits, Function<Path, String> texts) {
    Map<IDocument, List<Edit>> changes = new LinkedHashMap<>();
    // The last to be opened stays in front, and that should be a plant rather than what uses it.
    List<Path> files =
        edits.keySet().stream().sorted(Comparator.comparing(FileKind.PLANT::matches)).toList();
    for (Path file : files) {
      Optional<IDocument> document =
          Editors.open(file, false)
              .filter(Editors::mayEdit)
              .map(Editors::document)
              .filter(found -> found.get().equals(texts.apply(file)));
      if (document.isEmpty()) {
        return false;
      }
      changes.put(document.get(), edits.get(file));
    }
    if (changes.size() > 1) {
      applyTogether(changes);
    } else {
      changes.forEach(Editors::apply);
    }
    return true;
  }

  /**
   * The history files the documents' own steps under one, which Undo in any of their editors finds.
   */
  private static void applyTogether(Map<IDocument, List<Edit>> changes) {
    IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    var step = new Step(changes);
    history.openOperation(new TriggeredOperations(step, history), IOperationHistory.EXECUTE);
    try {
      step.execute(null, null);
    } finally {
      history.closeOperation(true, true, IOperationHistory.EXECUTE);
    }
  }

  private static final class Step extends AbstractOperation implements IAdvancedUndoableOperation {
    private final Map<IDocument, List<Edit>> changes;
    private final Map<IDocument, String> before;
    private final Map<IDocument, String> after;

    Step(Map<IDocument, List<Edit>> changes) {
      super("Edit of " + changes.size() + " Files");
      this.changes = changes;
      this.before =
          changes.keySet().stream().collect(Collectors.toMap(document -> document, IDocument::get));
      this.after =
          changes.keySet().stream()
              .collect(
                  Collectors.toMap(
                      document -> document,
                      document -> Edit.apply(document.get(), changes.get(document))));
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      changes.forEach(Editors::apply);
      return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      before.forEach(
          (document, text) -> Editors.apply(document, Edit.between(document.get(), text)));
      return Status.OK_STATUS;
    }

    /**
     * Names none, or an editor would ask before undoing what it can undo only as a whole anyway.
     */
    @Override
    public Object[] getAffectedObjects() {
      return new Object[0];
    }

    @Override
    public void aboutToNotify(OperationHistoryEvent event) {}

    @Override
    public IStatus computeUndoableStatus(IProgressMonitor monitor) {
      return Status.OK_STATUS;
    }

    @Override
    public IStatus computeRedoableStatus(IProgressMonitor monitor) {
      return Status.OK_STATUS;
    }

    @Override
    public boolean canUndo() {
      return holds(after);
    }

    @Override
    public boolean canRedo() {
      return holds(before);
    }

    /** A document whose editor was closed has no undo manager any more. */
    private static boolean holds(Map<IDocument, String> texts) {
      return texts.entrySet().stream()
          .allMatch(
              text ->
                  DocumentUndoManagerRegistry.getDocumentUndoManager(text.getKey()) != null
                      && text.getKey().get().equals(text.getValue()));
    }
  }
}
