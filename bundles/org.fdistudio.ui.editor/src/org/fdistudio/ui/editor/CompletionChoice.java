package org.fdistudio.ui.editor;

import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.fdistudio.lang.ide.Completion;
import org.fdistudio.lang.ide.Proposal;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;

/** A proposal in the popup. It stays while what is typed still fits it. */
final class CompletionChoice
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int proposedAt;

  /** The names that close the popup when typed in full, so that it does not take the Enter key. */
  private final Set<String> endings;

  CompletionChoice(Proposal proposal, int proposedAt, Set<String> endings) {
    this.endings = endings;
    this.proposal = proposal;
    this.proposedAt = proposedAt;
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    int start = proposal.edit().span().start();
    try {
      if (offset < start) {
        return false;
      }
      String typed = document.get(start, offset - start);
      return !endings.contains(typed) && Completion.fits(proposal, typed);
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    Span span = proposal.edit().span();
    var typedSince = new Span(span.start(), span.end() + offset - proposedAt);
    Editors.apply(viewer.getDocument(), List.of(new Edit(typedSince, proposal.edit().text())));
    if (!proposal.fields().isEmpty()) {
      SafeRunner.run(() -> linkFields(viewer));
    }
  }

  @Override
  public void apply(IDocument document) {
    Editors.apply(document, List.of(proposal.edit()));
  }

  /** Lets the Tab key go from field to field. */
  private void linkFields(ITextViewer viewer) throws BadLocationException {
    int start = proposal.edit().span().start();
    var model = new LinkedModeModel();
    int stops = 0;
    for (List<Span> alike : proposal.fieldGroups()) {
      var group = new LinkedPositionGroup();
      for (Span field : alike) {
        int stop = group.isEmpty() ? stops++ : LinkedPositionGroup.NO_STOP;
        group.addPosition(
            new LinkedPosition(viewer.getDocument(), start + field.start(), field.length(), stop));
      }
      model.addGroup(group);
    }
    model.forceInstall();
    var linked = new EditorLinkedModeUI(model, viewer);
    linked.setExitPosition(viewer, start + proposal.edit().text().length(), 0, Integer.MAX_VALUE);
    linked.enter();
  }

  @Override
  public Point getSelection(IDocument document) {
    int end = proposal.edit().text().length();
    Span first = proposal.fields().stream().findFirst().orElse(new Span(end, end));
    return new Point(proposal.edit().span().start() + first.start(), first.length());
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    var text = new StyledString(proposal.label());
    return proposal.detail().isEmpty()
        ? text
        : text.append(" - " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    return Icons.of(proposal.style());
  }

  @Override
  public String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
