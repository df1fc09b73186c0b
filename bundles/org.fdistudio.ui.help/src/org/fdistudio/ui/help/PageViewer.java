package org.fdistudio.ui.help;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a page of the manual, and follows its links. */
final class PageViewer {
  private static final int MARGIN = 16;

  private final Manual manual;
  private final Consumer<Section> follow;
  private final StyledText text;
  private LocalResourceManager resources;
  private List<Section> page = List.of();
  private List<Pattern> marked = List.of();
  private Map<String, Integer> starts = Map.of();
  private int width;

  PageViewer(Composite parent, Manual manual, Consumer<Section> follow) {
    this.manual = manual;
    this.follow = follow;
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.FULL_SELECTION);
    text.setMargins(MARGIN, 0, MARGIN, 0);
    text.setLineSpacing(3);
    resources = new LocalResourceManager(JFaceResources.getResources());
    text.addDisposeListener(event -> resources.dispose());
    text.addPaintObjectListener(PageViewer::paint);
    text.addListener(SWT.Resize, event -> resized());
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            followLinkAt(text.getOffsetAtPoint(new Point(event.x, event.y)));
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            followLinkAt(text.getCaretOffset());
          }
        });
  }

  Control control() {
    return text;
  }

  /** Shows a section at the top, with some words marked on its page. */
  void show(Section section, List<Pattern> words) {
    page = manual.page(section.page());
    marked = words;
    typeset();
    scrollTo(section.address());
  }

  private void typeset() {
    LocalResourceManager old = resources;
    resources = new LocalResourceManager(JFaceResources.getResources());
    width = text.getClientArea().width;
    starts = new Typesetter(text, resources, this::leadsSomewhere, marked).set(page);
    old.dispose();
  }

  private void scrollTo(String address) {
    text.setCaretOffset(text.getOffsetAtLine(starts.get(address)));
    text.setTopIndex(starts.get(address));
  }

  /** Tables and pictures are set for one width. */
  private void resized() {
    if (!page.isEmpty() && text.getClientArea().width != width) {
      Section atTop =
          page.stream()
              .filter(section -> starts.get(section.address()) <= text.getTopIndex())
              .reduce(page.get(0), (earlier, later) -> later);
      show(atTop, marked);
    }
  }

  private boolean leadsSomewhere(String link) {
    return link.startsWith("https://") || (!link.isEmpty() && manual.find(link).isPresent());
  }

  private void followLinkAt(int offset) {
    StyleRange style =
        offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
    if (style != null && style.data instanceof String link) {
      manual.find(link).ifPresentOrElse(follow, () -> Program.launch(link));
    }
  }

  private static void paint(PaintObjectEvent event) {
    if (event.style.data instanceof Image image) {
      GlyphMetrics room = event.style.metrics;
      event.gc.setInterpolation(SWT.HIGH);
      event.gc.drawImage(
          image,
          0,
          0,
          image.getBounds().width,
          image.getBounds().height,
          event.x,
          event.y + event.ascent - room.ascent,
          room.width,
          room.ascent);
    }
  }
}
