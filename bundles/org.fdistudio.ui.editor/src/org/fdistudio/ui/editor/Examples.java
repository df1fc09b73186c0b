package org.fdistudio.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The project that holds a copy of the examples. */
public final class Examples {
  private static final String FOLDER = "examples/";

  private Examples() {}

  /** Returns the project, which need not exist. */
  public static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
  }

  /**
   * Creates the project, or puts every example in it back as shipped. The user's own files stay,
   * and what is replaced goes to the local history.
   */
  public static IProject restore() throws CoreException {
    return write(file -> true);
  }

  /** Adds the files that the project lacks, as one of an earlier release does, and changes none. */
  public static void addMissing() throws CoreException {
    write(file -> !file.exists());
  }

  private static IProject write(Predicate<IFile> wanted) throws CoreException {
    IProject project = project();
    project
        .getWorkspace()
        .run(
            monitor -> {
              Projects.open(project);
              project.refreshLocal(IResource.DEPTH_INFINITE, null);
              for (String name : shipped()) {
                IFile file = project.getFile(name.substring(FOLDER.length()));
                if (wanted.test(file)) {
                  copy(name, file);
                }
              }
            },
            null);
    return project;
  }

  private static List<String> shipped() {
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    return FrameworkUtil.getBundle(Examples.class)
        .adapt(BundleWiring.class)
        .listResources(FOLDER, "*.*", options)
        .stream()
        .filter(name -> !name.endsWith("/") && !name.endsWith("/expected.json"))
        .sorted()
        .toList();
  }

  private static void copy(String name, IFile file) throws CoreException {
    try (InputStream in = Examples.class.getResourceAsStream("/" + name)) {
      byte[] content = in.readAllBytes();
      if (!file.exists() || !Arrays.equals(content, file.readAllBytes())) {
        create(file.getParent());
        file.write(content, true, false, true, null);
      }
    } catch (IOException e) {
      throw new CoreException(Status.error("Cannot read " + name, e));
    }
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
