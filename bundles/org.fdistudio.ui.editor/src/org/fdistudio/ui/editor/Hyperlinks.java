package org.fdistudio.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.fdistudio.lang.ide.Navigation;

/** Links a name to its declaration, and an import to its file. */
record Hyperlinks(ModelEditor editor) implements IHyperlinkDetector {
  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    return editor
        .definition(region.getOffset())
        .map(link -> new IHyperlink[] {new Hyperlink(link)})
        .orElse(null);
  }

  private record Hyperlink(Navigation.Link link) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(link.span().start(), link.span().length());
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      Highlights.reveal(link.target(), true);
    }
  }
}
