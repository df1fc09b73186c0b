package org.fdistudio.ui.editor;

import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.fdistudio.lang.edit.Rename;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;

/** Renames a declaration in every file, as one change that can be previewed and undone. */
final class RenameRefactoring extends Refactoring {
  private final Document document;
  private final int offset;
  private String newName = "";
  private FileEdits edits = new FileEdits(Map.of());

  RenameRefactoring(Document document, int offset) {
    this.document = document;
    this.offset = offset;
  }

  void setNewName(String name) {
    newName = name;
  }

  @Override
  public String getName() {
    return "Rename";
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
    try {
      edits = new FileEdits(Rename.edits(document, offset, newName));
    } catch (InputException | LimitException e) {
      return RefactoringStatus.createFatalErrorStatus(e.getMessage());
    }
    var status = new RefactoringStatus();
    edits.obstacles().forEach(status::addFatalError);
    return status;
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return edits.change("Rename to " + newName);
  }
}
