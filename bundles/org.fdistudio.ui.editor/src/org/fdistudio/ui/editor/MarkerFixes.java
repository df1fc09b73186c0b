package org.fdistudio.ui.editor;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.edit.QuickFixes;
import org.fdistudio.lang.text.Span;
import org.fdistudio.ui.common.Models;

/** Offers the quick fixes in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  /** Finding out takes a parse, which is too much for every marker that is painted. */
  @Override
  public boolean hasResolutions(IMarker marker) {
    return QuickFixes.mayFix(marker.getAttribute(Problems.CODE, ""));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    int start = MarkerUtilities.getCharStart(marker);
    return Models.path(marker.getResource()).filter(FileKind::isModel).stream()
        .flatMap(
            file ->
                QuickFixes.at(Models.workspace().document(file), new Span(start, start)).stream()
                    .filter(
                        fix -> fix.problem().message().equals(MarkerUtilities.getMessage(marker)))
                    .map(fix -> new FixChoice(file, fix)))
        .toArray(IMarkerResolution[]::new);
  }
}
