package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IStartup;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.ide.Revalidation;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.UiThread;

/** Validates each file that changes and those that import it, open or not, in the background. */
public final class LiveValidation implements IStartup {
  static final Worker JOB = new Worker();

  /** Problems are not stored between sessions, since files may change in the meantime. */
  @Override
  public void earlyStartup() {
    JOB.queue.add(Models.all());
    JOB.schedule();
  }

  /** Works through the queue, and stands back while the user types. */
  static final class Worker extends Job {
    private final Revalidation queue = new Revalidation();
    private volatile long quietFrom = System.nanoTime();

    private Worker() {
      super("Validating models");
      setSystem(true);
      setPriority(SHORT);
    }

    void opened(Path file) {
      queue.hurry(file);
      schedule();
    }

    void changed(Path file, Models.Change change) {
      if (!FileKind.isInput(file)) {
        return;
      }
      queue.changed(file);
      if (change == Models.Change.EDITED) {
        quietFrom = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(Revalidation.PAUSE);
      }
      schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      while (!monitor.isCanceled()) {
        long wait = TimeUnit.NANOSECONDS.toMillis(quietFrom - System.nanoTime());
        if (wait > 0) {
          schedule(wait);
          break;
        }
        Optional<Path> next = queue.next();
        if (next.isEmpty()) {
          break;
        }
        SafeRunner.run(() -> validate(next.get()));
      }
      return Status.OK_STATUS;
    }

    private void validate(Path file) throws CoreException {
      Workspace workspace = Models.workspace();
      List<Diagnostic> problems = RunErrors.addTo(queue.validate(workspace, file), file);
      Optional<IDocument> open = Models.document(file);
      String text = open.isPresent() || !problems.isEmpty() ? workspace.text(file) : "";
      if (open.isPresent()
          && Models.unsavedTexts().containsKey(file)
          && !open.get().get().equals(text)) {
        // The edit that overtook this version has queued the file again.
        return;
      }
      Problems.mark(file, text, problems);
      if (open.isPresent() && FileKind.hasEditor(file)) {
        Reading reading =
            FileKind.SMV.matches(file)
                ? Reading.ofSmv(text, problems)
                : Reading.of(workspace.document(file), problems);
        UiThread.run(
            () ->
                Editors.all()
                    .filter(editor -> Models.path(editor).equals(Optional.of(file)))
                    .filter(ReadingEditor.class::isInstance)
                    .forEach(editor -> ((ReadingEditor) editor).show(reading)));
      }
    }
  }
}
