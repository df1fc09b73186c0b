package org.fdistudio.ui.editor;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.ui.common.Models;

/** Edits of several files, open or not, as a part of a refactoring. */
record FileEdits(Map<Path, List<Edit>> edits) {
  /** Returns the reasons why they cannot be made. */
  List<String> obstacles() throws CoreException {
    List<String> obstacles = new ArrayList<>();
    for (Path file : edits.keySet()) {
      if (!Files.isWritable(file)) {
        obstacles.add(file + " cannot be written.");
      } else if (inWorkspace(file).isEmpty() && Models.document(file).isEmpty()) {
        obstacles.add(file + " must change too. Open it first: it is not in the workspace.");
      } else {
        String encoding = encoding(file);
        if (!edits.get(file).stream()
            .map(Edit::text)
            .allMatch(Charset.forName(encoding).newEncoder()::canEncode)) {
          obstacles.add(
              file.getFileName() + " is in " + encoding + ", which cannot hold this name.");
        }
      }
    }
    return obstacles;
  }

  Change change(String title) {
    var all = new CompositeChange(title);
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
