package org.fdistudio.ui.editor;

import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.fdistudio.lang.text.Token;
import org.fdistudio.lang.text.Typing;

/** Plugs the editor services into an editor's viewer. */
final class ModelConfiguration extends TextSourceViewerConfiguration {
  private static final String TEXT = IDocument.DEFAULT_CONTENT_TYPE;

  private final ModelEditor editor;
  private final Colouring<Token> colouring;

  ModelConfiguration(ModelEditor editor, Colouring<Token> colouring) {
    super(EditorsUI.getPreferenceStore());
    this.editor = editor;
    this.colouring = colouring;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    return colouring.reconciler();
  }

  /** There is no spelling check, and validation listens to the files themselves. */
  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    var assistant = new ContentAssistant();
    var proposals = new ContentAssist(editor);
    assistant.setContentAssistProcessor(proposals, TEXT);
    assistant.addCompletionListener(proposals);
    assistant.enableAutoActivation(true);
    assistant.setAutoActivationDelay(0);
    assistant.enableColoredLabels(true);
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    var assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickAssist(editor));
    return assistant;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new ModelHover(editor);
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return HoverControl.creator(editor);
  }

  /** Shows the hover at the caret, for F2. */
  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    var presenter = new InformationPresenter(HoverControl.creator(editor));
    presenter.setInformationProvider(new ModelHover(editor), TEXT);
    presenter.setSizeConstraints(100, 20, false, false);
    return presenter;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new Hyperlinks(editor)};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new TypingAids(viewer)};
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return Typing.INDENT.length();
  }

  @Override
  public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {Typing.INDENT, "\t", ""};
  }
}
