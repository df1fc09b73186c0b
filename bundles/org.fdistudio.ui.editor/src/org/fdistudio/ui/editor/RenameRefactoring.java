package org.fdistudio.ui.editor;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.fdistudio.lang.edit.Rename;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.ui.common.Models;

/** Renames a declaration in every file, as one change that can be previewed and undone. */
final class RenameRefactoring extends Refactoring {
  private final Document document;
  private final int offset;
  private String newName = "";
  private Map<Path, List<Edit>> edits = Map.of();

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
      edits = Rename.edits(document, offset, newName);
    } catch (InputException | LimitException e) {
      return RefactoringStatus.createFatalErrorStatus(e.getMessage());
    }
    var status = new RefactoringStatus();
    for (Path file : edits.keySet()) {
      if (!Files.isWritable(file)) {
        status.addFatalError(file + " cannot be written.");
      } else if (inWorkspace(file).isEmpty() && Models.document(file).isEmpty()) {
        status.addFatalError(file + " must change too. Open it first: it is not in the workspace.");
      } else {
        String encoding = encoding(file);
        if (!Charset.forName(encoding).newEncoder().canEncode(newName)) {
          status.addFatalError(
              file.getFileName() + " is in " + encoding + ", which cannot hold this name.");
        }
      }
    }
    return status;
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    var all = new CompositeChange("Rename to " + newName);
    edits.forEach(
        (file, some) -> {
          String name = file.getFileName().toString();
          TextChange change =
              inWorkspace(file)
                  .<TextChange>map(found -> new TextFileChange(name, found))
                  .orElseGet(() -> new DocumentChange(name, Models.document(file).orElseThrow()));
          change.setEdit(Editors.textEdit(some));
          all.add(change);
        });
    return all;
  }

  /** Connecting to a closed file's buffer is what detects its encoding. */
  private static String encoding(Path file) throws CoreException {
    var manager = FileBuffers.getTextFileBufferManager();
    IPath place = inWorkspace(file).map(IFile::getFullPath).orElse(IPath.fromPath(file));
    LocationKind kind = inWorkspace(file).isPresent() ? LocationKind.IFILE : LocationKind.LOCATION;
    manager.connect(place, kind, null);
    try {
      return manager.getTextFileBuffer(place, kind).getEncoding();
    } finally {
      manager.disconnect(place, kind, null);
    }
  }

  private static Optional<IFile> inWorkspace(Path file) {
    return Models.file(file).filter(IFile::exists);
  }
}
