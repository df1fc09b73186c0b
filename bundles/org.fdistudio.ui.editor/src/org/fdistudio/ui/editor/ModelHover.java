package org.fdistudio.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.fdistudio.lang.edit.Fix;
import org.fdistudio.lang.edit.QuickFixes;
import org.fdistudio.lang.ide.Description;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.text.Span;
import org.fdistudio.ui.editor.HoverControl.Paragraph;

/** Tells the problems under the pointer with their fixes, and describes the name there. */
@SuppressWarnings("deprecation") // The interfaces still demand the methods that return a string.
final class ModelHover
    implements ITextHover,
        ITextHoverExtension,
        ITextHoverExtension2,
        IInformationProvider,
        IInformationProviderExtension {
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
    return null;
  }

  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return null;
  }

  @Override
  public Object getInformation2(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    Document document = editor.read();
    List<String> problems = new ArrayList<>();
    IAnnotationModel model = ((ISourceViewer) viewer).getAnnotationModel();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (at != null && at.includes(region.getOffset()) && Problems.isProblem(annotation)) {
                problems.add(annotation.getText());
              }
            });
    List<Paragraph> paragraphs = new ArrayList<>();
    List<Fix> fixes =
        problems.isEmpty()
            ? List.of()
            : QuickFixes.at(document, new Span(region.getOffset(), region.getOffset()));
    for (String problem : problems) {
      paragraphs.add(Paragraph.plain(problem));
      fixes.stream()
          .filter(fix -> fix.problem().message().equals(problem))
          .forEach(
              fix ->
                  paragraphs.add(
                      new Paragraph(
                          fix.title(), false, Optional.of(new FixChoice(editor.file(), fix)))));
    }
    Description.at(document, region.getOffset(), Verdicts::last)
        .ifPresent(
            found -> {
              paragraphs.add(new Paragraph(found.heading(), true, Optional.empty()));
              found.paragraphs().forEach(paragraph -> paragraphs.add(Paragraph.plain(paragraph)));
            });
    return paragraphs.isEmpty() ? null : paragraphs;
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return HoverControl.creator(editor);
  }
}
