package org.fdistudio.ui.editor;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Typing;

/** Plugs the editor services into an editor's viewer. */
final class ModelConfiguration extends TextSourceViewerConfiguration {
  private static final String TEXT = IDocument.DEFAULT_CONTENT_TYPE;

  private final ModelEditor editor;
  private final Colouring colouring;

  ModelConfiguration(ModelEditor editor, Colouring colouring) {
    super(EditorsUI.getPreferenceStore());
    this.editor = editor;
    this.colouring = colouring;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    var reconciler = new PresentationReconciler();
    reconciler.setDamager(colouring, TEXT);
    reconciler.setRepairer(colouring, TEXT);
    return reconciler;
  }

  /** There is no spelling check, and validation listens to the files themselves. */
  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    var assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new ContentAssist(editor), TEXT);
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

  /** Shows the hover at the caret, for F2. */
  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    var presenter = new InformationPresenter(shell -> new DefaultInformationControl(shell, true));
    presenter.setInformationProvider(new ModelHover(editor), TEXT);
    presenter.setSizeConstraints(80, 12, false, true);
    return presenter;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new Hyperlinks(editor)};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {ModelConfiguration::indent};
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return Typing.INDENT.length();
  }

  @Override
  public String[] getIndentPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {Typing.INDENT, "\t", ""};
  }

  private static void indent(IDocument document, DocumentCommand command) {
    String typed = Objects.requireNonNullElse(command.text, "");
    var selection = new Span(command.offset, command.offset + command.length);
    if (List.of(document.getLegalLineDelimiters()).contains(typed)) {
      Edit edit = Typing.breakLine(document.get(), selection);
      command.length = edit.span().length();
      command.text = edit.text();
      command.caretOffset = command.offset + new Lines(edit.text()).line(1).end();
      command.shiftsCaret = false;
    } else if (typed.equals("}")) {
      String text = Edit.apply(document.get(), List.of(new Edit(selection, typed)));
      Edit edit = Typing.reindent(text, command.offset);
      if (edit.span().end() == command.offset) {
        command.offset = edit.span().start();
        command.length += edit.span().length();
        command.text = edit.text() + typed;
      }
    }
  }
}
