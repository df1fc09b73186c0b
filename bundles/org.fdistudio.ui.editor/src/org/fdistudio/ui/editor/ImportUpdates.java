package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.fdistudio.lang.edit.FileMoves;
import org.fdistudio.model.InputException;
import org.fdistudio.ui.common.Models;

/** Joins the workbench's renaming and moving of files, folders and projects, to update imports. */
public final class ImportUpdates {
  private static final String TITLE = "Update imports";

  private final Map<Path, Path> moves = new HashMap<>();
  private FileEdits edits = new FileEdits(Map.of());

  private ImportUpdates() {}

  /** A link, or a project that lies elsewhere, leaves its files where they are. */
  private void add(IResource resource, Function<Path, Optional<Path>> destination) {
    if (!resource.isLinked()
        && !(resource instanceof IProject && resource.getRawLocation() != null)) {
      Models.path(resource)
          .ifPresent(from -> destination.apply(from).ifPresent(to -> moves.put(from, to)));
    }
  }

  private RefactoringStatus check() {
    List<String> obstacles;
    try {
      edits = new FileEdits(FileMoves.edits(Models.workspace(), moves));
      obstacles = edits.obstacles();
    } catch (InputException | CoreException e) {
      obstacles = List.of(e.getMessage());
    }
    var status = new RefactoringStatus();
    for (String obstacle : obstacles) {
      edits = new FileEdits(Map.of());
      status.addError(obstacle + " If you go on, no import is updated.");
    }
    return status;
  }

  /** The edits come before the move, since they are for the files where they are now. */
  private Change change() {
    return edits.edits().isEmpty() ? null : edits.change(TITLE);
  }

  /** Takes part in a rename. */
  public static final class OnRename extends RenameParticipant {
    private final ImportUpdates updates = new ImportUpdates();

    @Override
    protected boolean initialize(Object element) {
      updates.add(
          (IResource) element,
          from -> Optional.of(from.resolveSibling(getArguments().getNewName())));
      return getArguments().getUpdateReferences();
    }

    @Override
    public String getName() {
      return TITLE;
    }

    @Override
    public RefactoringStatus checkConditions(
        IProgressMonitor monitor, CheckConditionsContext context) {
      return updates.check();
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) {
      return updates.change();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
      return null;
    }
  }

  /** Takes part in a move, once for all that is moved together. */
  public static final class OnMove extends MoveParticipant implements ISharableParticipant {
    private final ImportUpdates updates = new ImportUpdates();

    @Override
    protected boolean initialize(Object element) {
      addElement(element, getArguments());
      return getArguments().getUpdateReferences();
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
      if (((MoveArguments) arguments).getDestination() instanceof IContainer folder) {
        updates.add(
            (IResource) element,
            from -> Models.path(folder).map(to -> to.resolve(from.getFileName())));
      }
    }

    @Override
    public String getName() {
      return TITLE;
    }

    @Override
    public RefactoringStatus checkConditions(
        IProgressMonitor monitor, CheckConditionsContext context) {
      return updates.check();
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) {
      return updates.change();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
      return null;
    }
  }
}
