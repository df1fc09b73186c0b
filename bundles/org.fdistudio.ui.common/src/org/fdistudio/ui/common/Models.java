package org.fdistudio.ui.common;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.text.ModelKind;

/** The model files as the user sees them, with unsaved edits. Any thread may call these methods. */
public final class Models {
  /** How a file changed. */
  public enum Change {
    /** Its text in an editor changed, or unsaved edits were dropped. */
    EDITED,
    /** It was saved, created, moved or deleted. */
    ON_DISK
  }

  /** Hears of changes to files of any kind, on the UI thread. Every keystroke is one. */
  public interface Listener {
    /** Tells of one change to one file. */
    void changed(Path file, Change change);
  }

  private Models() {}

  /** Returns the files as they are at this moment, for the editor services. */
  public static Workspace workspace() {
    return new Workspace(unsavedTexts(), Models::all);
  }

  /** Returns the text of each file that has unsaved edits. */
  public static Map<Path, String> unsavedTexts() {
    Map<Path, String> texts = new HashMap<>();
    FileChanges.buffers()
        .forEach(
            (buffer, file) -> {
              if (buffer.isDirty()) {
                texts.put(file, buffer.getDocument().get());
              }
            });
    return texts;
  }

  /** Returns where a resource lies on disk. */
  public static Optional<Path> path(IResource resource) {
    return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
  }

  /** Returns the file that an editor shows. */
  public static Optional<Path> path(IEditorPart editor) {
    return path(editor.getEditorInput());
  }

  /** Returns the file that an editor is to show. */
  public static Optional<Path> path(IEditorInput shown) {
    return shown instanceof IURIEditorInput input
        ? Optional.ofNullable(input.getURI()).map(URIUtil::toFile).map(java.io.File::toPath)
        : Optional.empty();
  }

  /** Returns the workspace's handle on a file, if it lies in a project or an opened folder. */
  public static Optional<IFile> file(Path file) {
    var root = ResourcesPlugin.getWorkspace().getRoot();
    return Arrays.stream(root.findFilesForLocationURI(file.toUri()))
        .filter(found -> found.getProject().isOpen())
        .findFirst();
  }

  /** Starts telling a listener of changes. */
  public static void addListener(Listener listener) {
    FileChanges.LISTENERS.add(listener);
  }

  /** Stops telling a listener of changes. */
  public static void removeListener(Listener listener) {
    FileChanges.LISTENERS.remove(listener);
  }

  /** Returns the text of a file that is open. */
  public static Optional<IDocument> document(Path file) {
    return FileChanges.buffers().entrySet().stream()
        .filter(buffer -> buffer.getValue().equals(file))
        .map(buffer -> buffer.getKey().getDocument())
        .findFirst();
  }

  /** Returns the file in a page's active editor. */
  public static Optional<Path> edited(IWorkbenchPage page) {
    return Optional.ofNullable(page.getActiveEditor()).flatMap(Models::path);
  }

  /** Tells whether a file is open, and holds a diagnoser. */
  public static boolean isOpenDiagnoser(Path file) {
    return FileKind.PLANT.matches(file)
        && document(file)
            .filter(text -> ModelKind.of(text.get()) == ModelKind.DIAGNOSER)
            .isPresent();
  }

  /** Returns a file's path from its project on, or all of it outside the workspace. */
  public static String fullName(Path file) {
    return file(file)
        .map(known -> known.getFullPath().makeRelative().toString())
        .orElse(file.toString());
  }

  /** Returns the models that are in the workspace or open. */
  public static Collection<Path> all() {
    return find(FileKind::isModel);
  }

  /** Returns the files, of a kind that their name tells, that are in the workspace or open. */
  public static Collection<Path> find(Predicate<Path> kind) {
    Set<Path> files = new TreeSet<>(FileChanges.buffers().values());
    IResourceProxyVisitor visitor =
        proxy -> {
          if (proxy.getType() == IResource.FILE && kind.test(Path.of(proxy.getName()))) {
            path(proxy.requestResource()).ifPresent(files::add);
          }
          return true;
        };
    SafeRunner.run(() -> ResourcesPlugin.getWorkspace().getRoot().accept(visitor, IResource.NONE));
    files.removeIf(kind.negate());
    return files;
  }
}
