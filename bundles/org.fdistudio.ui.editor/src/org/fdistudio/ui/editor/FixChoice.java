package org.fdistudio.ui.editor;

import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.fdistudio.lang.edit.Fix;

/** A quick fix in the editor's popup or the Problems view. It leaves its edit to be saved. */
record FixChoice(Path file, Fix fix) implements ICompletionProposal, IMarkerResolution {
  @Override
  public void run(IMarker marker) {
    Editors.edit(file, fix.edits());
  }

  @Override
  public void apply(IDocument document) {
    run(null);
  }

  @Override
  public String getLabel() {
    return fix.title();
  }

  @Override
  public String getDisplayString() {
    return fix.title();
  }

  @Override
  public Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public Image getImage() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }
}
