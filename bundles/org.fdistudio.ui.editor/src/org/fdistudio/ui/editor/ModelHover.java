package org.fdistudio.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.fdistudio.lang.ide.Description;

/** Tells the problems under the pointer, and describes the name there. */
@SuppressWarnings("deprecation") // The successors of its methods only widen the type returned.
final class ModelHover implements ITextHover, ITextHoverExtension, IInformationProvider {
  private final ModelEditor editor;

  ModelHover(ModelEditor editor) {
    this.editor = editor;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return getHoverRegion(viewer, offset);
  }

  @Override
  public String getInformation(ITextViewer viewer, IRegion region) {
    return getHoverInfo(viewer, region);
  }

  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    List<String> paragraphs = new ArrayList<>();
    IAnnotationModel model = ((ISourceViewer) viewer).getAnnotationModel();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (at != null && at.includes(region.getOffset()) && Problems.isProblem(annotation)) {
                paragraphs.add(html(annotation.getText()));
              }
            });
    Description.at(editor.read(), region.getOffset(), (problem, alarm) -> Verdicts.last(alarm))
        .ifPresent(
            found -> {
              paragraphs.add("<b>" + html(found.heading()) + "</b>");
              found.paragraphs().forEach(paragraph -> paragraphs.add(html(paragraph)));
            });
    return paragraphs.isEmpty() ? null : String.join("<br>", paragraphs);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new DefaultInformationControl(shell, false);
  }

  private static String html(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }
}
