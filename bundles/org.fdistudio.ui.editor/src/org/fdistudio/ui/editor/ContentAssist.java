package org.fdistudio.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.fdistudio.lang.ide.Completion;
import org.fdistudio.lang.ide.Proposal;
import org.fdistudio.lang.ide.Style;

/** Offers the completions at the caret. */
final class ContentAssist implements IContentAssistProcessor, ICompletionListener {
  private final ModelEditor editor;
  private boolean unasked;

  ContentAssist(ModelEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    if (unasked && !Completion.isInvited(viewer.getDocument().get(), offset)) {
      return new ICompletionProposal[0];
    }
    List<Proposal> proposals = Completion.at(editor.read(), offset);
    Set<String> endings =
        proposals.stream()
            .filter(proposal -> unasked && proposal.style() != Style.FILE)
            .map(Proposal::label)
            .collect(Collectors.toSet());
    return proposals.stream()
        .map(proposal -> new CompletionChoice(proposal, offset, endings))
        .filter(choice -> choice.validate(viewer.getDocument(), offset, null))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'.', '"'};
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    unasked = event.isAutoActivated;
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {
    unasked = false;
  }

  @Override
  public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
