package org.fdistudio.ui.editor;

import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.fdistudio.lang.edit.QuickFixes;

/** Offers the quick fixes for the problems at the caret, or else on its line. */
final class QuickAssist implements IQuickAssistProcessor {
  private final ModelEditor editor;

  QuickAssist(ModelEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    return QuickFixes.at(editor.read(), editor.selection()).stream()
        .map(fix -> new FixChoice(editor.file(), fix))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation marked
        && new MarkerFixes().hasResolutions(marked.getMarker());
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
