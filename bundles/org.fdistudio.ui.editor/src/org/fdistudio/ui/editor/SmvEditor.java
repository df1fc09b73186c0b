package org.fdistudio.ui.editor;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.fdistudio.formats.smv.syntax.SmvToken;
import org.fdistudio.lang.ide.SmvText;
import org.fdistudio.ui.common.Hue;
import org.fdistudio.ui.common.Models;

/** The editor of SMV models: colours, an outline, and errors as the user types. */
public final class SmvEditor extends TextEditor implements Reading.Display {
  static final String ID = Activator.ID + ".smv";

  private final Colouring<SmvToken> colouring =
      new Colouring<>(this::getSourceViewer, SmvText::tokens, SmvText::lexical);
  private Optional<Reading> reading = Optional.empty();
  private OutlinePage outline;

  /** Called by the workbench. */
  public SmvEditor() {
    setSourceViewerConfiguration(
        new TextSourceViewerConfiguration(EditorsUI.getPreferenceStore()) {
          @Override
          public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            return colouring.reconciler();
          }

          /** There is no spelling check. */
          @Override
          public IReconciler getReconciler(ISourceViewer viewer) {
            return null;
          }
        });
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(
        new String[] {"org.eclipse.ui.textEditorScope", "org.fdistudio.ui.context"});
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ((IPostSelectionProvider) getSelectionProvider())
        .addPostSelectionChangedListener(event -> followCaret());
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

  @Override
  public void show(Reading found) {
    if (getSourceViewer() == null || !found.text().equals(Editors.document(this).get())) {
      return;
    }
    reading = Optional.of(found);
    colouring.refine(found.runs());
    if (outline != null) {
      outline.show(found.outline());
    }
    if (getEditorInput().getAdapter(IFile.class) == null) {
      Problems.annotate(this, found);
    }
  }

  private void followCaret() {
    if (getSourceViewer() != null && equals(getSite().getPage().getActivePart())) {
      int caret = Editors.caret(this);
      Models.path(this).ifPresent(file -> Highlights.caretMoved(file, caret));
      if (outline != null) {
        outline.follow(caret);
      }
    }
  }

  @Override
  public void dispose() {
    colouring.release();
    super.dispose();
  }
}
