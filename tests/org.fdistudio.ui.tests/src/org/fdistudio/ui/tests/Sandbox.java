package org.fdistudio.ui.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Keeps the tests that share one workbench apart. Each gets a project of its own, leaves no dialog,
 * editor or project behind, and fails if an error is logged while it runs.
 */
public final class Sandbox implements BeforeEachCallback, AfterEachCallback {
  /** The family of the job in which the workbench runs its start-up extensions. */
  private static final String EARLY_STARTUP = "earlyStartup";

  private final Bot bot = new Bot();
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };
  private IProject project;

  @Override
  public void beforeEach(ExtensionContext context) throws CoreException, InterruptedException {
    Platform.addLogListener(listener);
    // The first start opens an editor, which must not come in the midst of a test.
    Job.getJobManager().join(EARLY_STARTUP, null);
    bot.ui(() -> bot.page().closeAllEditors(false));
    project =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getProject(context.getRequiredTestMethod().getName());
    project.create(null);
    project.open(null);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    bot.ui(
        () -> {
          for (Shell dialog : bot.window().getShell().getShells()) {
            if (!dialog.isDisposed() && dialog.isVisible()) {
              dialog.close();
            }
          }
          return bot.page().closeAllEditors(false);
        });
    project.delete(true, true, null);
    Platform.removeLogListener(listener);
    if (!errors.isEmpty()) {
      throw new AssertionError("Errors in the log: " + errors, errors.get(0).getException());
    }
  }

  /** Returns the test's project. */
  public IProject project() {
    return project;
  }

  /** Copies a folder of the checkout, such as {@code examples/watchdog}, into the project. */
  public IProject copy(String folder) throws IOException, CoreException {
    Path from = Path.of(System.getProperty("fdi.root"), folder);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path to = project.getLocation().toPath().resolve(from.relativize(file));
        Files.createDirectories(to.getParent());
        Files.copy(file, to);
      }
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project;
  }

  /** Creates a file in the project. */
  public IFile file(String name, String text) throws CoreException {
    IFile file = project.getFile(name);
    file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
    return file;
  }
}
