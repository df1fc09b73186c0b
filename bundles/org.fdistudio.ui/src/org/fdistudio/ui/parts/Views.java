package org.fdistudio.ui.parts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.editor.Highlights;

/** Finds and opens the parts of a page. */
public final class Views {
  private Views() {}

  /** Brings a view to the front, and hands it over. If it cannot be opened, the user is told. */
  public static <V> void show(IWorkbenchPage page, String id, Class<V> type, Consumer<V> then) {
    try {
      then.accept(type.cast(page.showView(id)));
    } catch (PartInitException e) {
      report(e);
    }
  }

  /** Runs a command of the workbench. */
  public static void execute(IWorkbenchPage page, String command) {
    try {
      page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException e) {
      report(new CoreException(Status.error("Cannot run " + command, e)));
    }
  }

  /** Tells the user of something that the platform could not do. */
  public static void report(CoreException failure) {
    StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
  }

  /** Opens a file as text. */
  public static void open(Path file) {
    Highlights.reveal(Source.ofFile(file.toString()), true);
  }

  /** Lets the workspace see a file that was written behind its back. Call it off the UI thread. */
  public static void refresh(Path file) throws IOException {
    Optional<IFile> known = Models.file(file);
    try {
      if (known.isPresent()) {
        known.get().refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
