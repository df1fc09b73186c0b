package org.fdistudio.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Turns edits in file buffers and changes of resources into calls of the models' listeners. */
public final class FileChanges
    implements BundleActivator, IFileBufferListener, IDocumentListener, IResourceChangeListener {
  static final List<Models.Listener> LISTENERS = new CopyOnWriteArrayList<>();

  private static final Map<ITextFileBuffer, Path> BUFFERS = new ConcurrentHashMap<>();

  private final BufferEncodings encodings = new BufferEncodings();

  /** Returns the files that are open as text. */
  static Map<ITextFileBuffer, Path> buffers() {
    return Map.copyOf(BUFFERS);
  }

  @Override
  public void start(BundleContext context) {
    var manager = FileBuffers.getTextFileBufferManager();
    manager.addFileBufferListener(this);
    for (IFileBuffer[] open :
        List.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())) {
      for (IFileBuffer buffer : open) {
        watch(buffer);
        bufferContentReplaced(buffer);
      }
    }
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void stop(BundleContext context) {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void bufferCreated(IFileBuffer buffer) {
    detectEncoding(buffer);
    watch(buffer);
  }

  private void watch(IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text) {
      path(text)
          .ifPresent(
              file -> {
                BUFFERS.put(text, file);
                text.getDocument().addDocumentListener(this);
              });
    }
  }

  private void detectEncoding(IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text) {
      path(text).ifPresent(file -> SafeRunner.run(() -> encodings.detect(text, file)));
    }
  }

  private static Optional<Path> path(IFileBuffer buffer) {
    return Optional.ofNullable(buffer.getFileStore())
        .map(store -> URIUtil.toFile(store.toURI()))
        .map(File::toPath);
  }

  @Override
  public void bufferDisposed(IFileBuffer buffer) {
    Path file = BUFFERS.remove(buffer);
    if (file != null && buffer.isDirty()) {
      tell(List.of(file), Models.Change.EDITED);
    }
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    BUFFERS.forEach(
        (buffer, file) -> {
          if (event.getDocument().equals(buffer.getDocument())) {
            tell(List.of(file), Models.Change.EDITED);
          }
        });
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    List<Path> files = new ArrayList<>();
    collect(event.getDelta(), Optional.empty(), files);
    tell(files, Models.Change.ON_DISK);
  }

  private static void collect(IResourceDelta delta, Optional<Path> parent, List<Path> files) {
    IResource resource = delta.getResource();
    boolean removed = delta.getKind() == IResourceDelta.REMOVED;
    Optional<Path> path = Models.path(resource);
    if (path.isEmpty()) {
      // The files of a deleted project no longer know where they were.
      path = parent.map(folder -> folder.resolve(resource.getName()));
    }
    int changes = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
    if (resource instanceof IFile
        && (removed
            || delta.getKind() == IResourceDelta.ADDED
            || (delta.getFlags() & changes) != 0)) {
      path.ifPresent(files::add);
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      collect(child, path, files);
    }
  }

  private static void tell(List<Path> files, Models.Change change) {
    if (!files.isEmpty()) {
      UiThread.run(
          () -> {
            for (Path file : files) {
              LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.changed(file, change)));
            }
          });
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {
    // Another program may have saved it in another encoding.
    UiThread.run(
        () -> {
          if (BUFFERS.containsKey(buffer)) {
            detectEncoding(buffer);
          }
        });
  }

  @Override
  public void stateChanging(IFileBuffer buffer) {
    if (buffer instanceof ITextFileBuffer text && BUFFERS.containsKey(text)) {
      SafeRunner.run(() -> encodings.beforeSaving(text));
    }
  }

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {}
}
