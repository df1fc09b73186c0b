package org.fdistudio.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyleRange;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.lang.text.Span;
import org.fdistudio.ui.common.Palette;

/**
 * Colours the text. Keywords, comments and strings follow each keystroke; names keep their colours
 * until the text has been read again in the background. Only what changed is painted.
 *
 * @param <T> a token of the language
 */
final class Colouring<T> implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
  private static final Style[] STYLES = Style.values();
  private static final byte PLAIN = 0;
  private static final byte TYPED = -1;
  private static final Span NO_DAMAGE = new Span(Integer.MAX_VALUE, 0);

  private final Supplier<ISourceViewer> viewer;
  private final Function<String, List<T>> scanner;
  private final Function<List<T>, List<Highlighting.Run>> styles;
  private IDocument document;
  private List<T> tokens;

  // A code for each character: as the scanner sees it, and as it is painted.
  private byte[] scanned;
  private byte[] painted;
  private Span damage = NO_DAMAGE;

  Colouring(
      Supplier<ISourceViewer> viewer,
      Function<String, List<T>> scanner,
      Function<List<T>, List<Highlighting.Run>> styles) {
    this.viewer = viewer;
    this.scanner = scanner;
    this.styles = styles;
  }

  /** Returns what a viewer needs to be coloured by this. */
  IPresentationReconciler reconciler() {
    var reconciler = new PresentationReconciler();
    reconciler.setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public void setDocument(IDocument next) {
    if (next.equals(document)) {
      return;
    }
    release();
    document = next;
    document.addPrenotifiedDocumentListener(this);
    scanned = new byte[document.getLength()];
    painted = new byte[document.getLength()];
    tokens = null;
  }

  /** Stops listening to the text, which another editor may keep open. */
  void release() {
    if (document != null) {
      document.removePrenotifiedDocumentListener(this);
      document = null;
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    scanned = splice(scanned, event);
    painted = splice(painted, event);
    tokens = null;
  }

  private byte[] splice(byte[] codes, DocumentEvent event) {
    var next = new byte[document.getLength()];
    int kept = codes.length - event.getOffset() - event.getLength();
    System.arraycopy(codes, 0, next, 0, event.getOffset());
    Arrays.fill(next, event.getOffset(), next.length - kept, TYPED);
    System.arraycopy(codes, codes.length - kept, next, next.length - kept, kept);
    return next;
  }

  /** Returns the tokens of the text as it is now. */
  List<T> tokens() {
    if (tokens == null) {
      tokens = scanner.apply(document.get());
      byte[] fresh = encode(styles.apply(tokens));
      byte[] next = painted.clone();
      for (int i = 0; i < fresh.length; i++) {
        if (fresh[i] != scanned[i]) {
          next[i] = fresh[i];
        }
      }
      scanned = fresh;
      paint(next);
    }
    return tokens;
  }

  /** Takes the colours of the names, for the text as it is now. */
  void refine(List<Highlighting.Run> runs) {
    tokens();
    paint(encode(runs));
    IRegion changed = takeDamage();
    if (changed.getLength() > 0) {
      ((ITextViewerExtension2) viewer.get())
          .invalidateTextPresentation(changed.getOffset(), changed.getLength());
    }
  }

  private byte[] encode(List<Highlighting.Run> runs) {
    var codes = new byte[document.getLength()];
    for (Highlighting.Run run : runs) {
      byte code = (byte) (Arrays.binarySearch(STYLES, run.style()) + 1);
      Arrays.fill(codes, run.span().start(), run.span().end(), code);
    }
    return codes;
  }

  private void paint(byte[] next) {
    int start = Math.max(0, Arrays.mismatch(painted, next));
    int end = next.length;
    while (end > start && painted[end - 1] == next[end - 1]) {
      end--;
    }
    damage(start, end);
    painted = next;
  }

  /** Opening a fold is an event too, whose text has not changed but has yet to be painted. */
  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
    tokens();
    damage(
        event.getOffset(),
        event.getOffset() + Objects.requireNonNullElse(event.getText(), "").length());
    return takeDamage();
  }

  private void damage(int start, int end) {
    if (start < end) {
      damage = new Span(Math.min(damage.start(), start), Math.max(damage.end(), end));
    }
  }

  private IRegion takeDamage() {
    int end = Math.min(damage.end(), document.getLength());
    int start = Math.min(damage.start(), end);
    damage = NO_DAMAGE;
    return new Region(start, end - start);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion region) {
    tokens();
    boolean dark = Palette.isDark(viewer.get().getTextWidget());
    int end = Math.min(painted.length, region.getOffset() + region.getLength());
    int start = region.getOffset();
    while (start < end) {
      int next = start + 1;
      while (next < end && painted[next] == painted[start]) {
        next++;
      }
      StyleRange style =
          painted[start] == PLAIN
              ? new StyleRange()
              : TextStyles.of(STYLES[painted[start] - 1], dark);
      style.start = start;
      style.length = next - start;
      presentation.addStyleRange(style);
      start = next;
    }
  }
}
