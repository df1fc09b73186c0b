package org.fdistudio.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** Fills the workspace when the workbench starts. */
public final class Projects {
  private static final String FOLDERS = "Folders";
  private static final String SEEDED = "examplesCreated";

  private Projects() {}

  /**
   * Creates the examples on the first start, and opens the folder that the system property {@code
   * fdi.open} names. Any thread may call it.
   *
   * @return what to show: that folder, or else on the first start the light bulb's specification
   */
  public static Optional<IResource> prepare() throws CoreException {
    Optional<IResource> shown = Optional.empty();
    var preferences = InstanceScope.INSTANCE.getNode(Activator.ID);
    if (!preferences.getBoolean(SEEDED, false)) {
      IProject examples = Examples.project().exists() ? Examples.project() : Examples.restore();
      shown = Optional.of(examples.getFile("light-bulb/spec.aslk"));
      preferences.putBoolean(SEEDED, true);
      try {
        preferences.flush();
      } catch (BackingStoreException e) {
        throw new CoreException(Status.error("Cannot write to the workspace", e));
      }
    }
    String folder = System.getProperty("fdi.open", "");
    return folder.isEmpty() ? shown : Optional.of(openFolder(Path.of(folder)));
  }

  /**
   * Shows a user's folder in the workspace. It is linked from a project that lies elsewhere, so
   * nothing is written into it.
   */
  public static IContainer openFolder(Path folder) throws CoreException {
    Path absolute = folder.toAbsolutePath().normalize();
    if (!Files.isDirectory(absolute) || absolute.getFileName() == null) {
      throw new CoreException(Status.error(absolute + " is not a folder that can be opened."));
    }
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    for (IContainer known : root.findContainersForLocationURI(absolute.toUri())) {
      if (known.getType() != IResource.ROOT && known.isAccessible()) {
        known.refreshLocal(IResource.DEPTH_INFINITE, null);
        return known;
      }
    }
    IProject project = root.getProject(FOLDERS);
    open(project);
    String name = absolute.getFileName().toString();
    IFolder link = project.getFolder(name);
    for (int n = 2; project.findMember(link.getName()) != null; n++) {
      link = project.getFolder(name + " (" + n + ")");
    }
    link.createLink(IPath.fromPath(absolute), IResource.NONE, null);
    return link;
  }

  static void open(IProject project) throws CoreException {
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
  }
}
