package org.fdistudio.ui.editor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.fdistudio.ui.common.Hue;
import org.fdistudio.ui.common.Models;

/** An editor whose text is read in the background, for its colours, outline and problems. */
abstract class ReadingEditor extends TextEditor {
  private Optional<Reading> reading = Optional.empty();
  private long readAt;
  private OutlinePage outline;

  /** Paints a reading of the text as it is now. */
  abstract void paint(Reading found);

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ((IPostSelectionProvider) getSelectionProvider())
        .addPostSelectionChangedListener(
            event -> {
              if (getSourceViewer() != null && isActive()) {
                followCaret(Editors.caret(this));
              }
            });
    Highlights.paint(this);
    Hue.watch(getSourceViewer().getTextWidget(), getSourceViewer()::invalidateTextPresentation);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    reading = Optional.empty();
    Models.path(this).ifPresent(LiveValidation.JOB::opened);
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter.equals(IContentOutlinePage.class)) {
      outline = new OutlinePage(this);
      reading.ifPresent(last -> outline.show(last.outline()));
      return adapter.cast(outline);
    }
    return super.getAdapter(adapter);
  }

  /** Shows what was found in the background, unless the text has changed since. */
  final void show(Reading found) {
    if (getSourceViewer() == null || !found.text().equals(Editors.document(this).get())) {
      return;
    }
    reading = Optional.of(found);
    readAt = stamp();
    paint(found);
    if (outline != null) {
      outline.show(found.outline());
    }
    if (getEditorInput().getAdapter(IFile.class) == null) {
      Problems.annotate(this, found);
    }
  }

  /** Returns the last reading, unless the text has changed since. */
  final Optional<Reading> current() {
    return reading.filter(last -> readAt == stamp());
  }

  final boolean isActive() {
    return equals(getSite().getPage().getActivePart());
  }

  void followCaret(int caret) {
    Models.path(this).ifPresent(file -> Highlights.caretMoved(file, caret));
    if (outline != null && current().isPresent()) {
      outline.follow(caret);
    }
  }

  private long stamp() {
    return ((IDocumentExtension4) getSourceViewer().getDocument()).getModificationStamp();
  }
}
