package org.fdistudio.ui.editor;

import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.fdistudio.formats.smv.syntax.SmvToken;
import org.fdistudio.lang.ide.SmvText;

/** The editor of SMV models: colours, an outline, and errors as the user types. */
public final class SmvEditor extends ReadingEditor {
  static final String ID = Activator.ID + ".smv";

  private final Colouring<SmvToken> colouring =
      new Colouring<>(this::getSourceViewer, SmvText::tokens, SmvText::lexical);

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
  void paint(Reading found) {
    colouring.refine(found.runs());
  }

  @Override
  public void dispose() {
    colouring.release();
    super.dispose();
  }
}
