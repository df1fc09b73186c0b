package org.fdistudio.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.fdistudio.ui.common.Palette;

/** A hover that is framed and shaded against the editor, with a link for each quick fix. */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int MARGIN = 6;
  private static final int WIDEST_IN_LINES = 36;

  /** A paragraph, which is bold if it is a heading and a link if it has a fix. */
  record Paragraph(String text, boolean heading, Optional<FixChoice> fix) {
    static Paragraph plain(String text) {
      return new Paragraph(text, false, Optional.empty());
    }
  }

  private final ModelEditor editor;
  private StyledText text;

  private HoverControl(Shell parent, ModelEditor editor) {
    super(parent, (String) null);
    this.editor = editor;
    create();
  }

  static IInformationControlCreator creator(ModelEditor editor) {
    return shell -> new HoverControl(shell, editor);
  }

  /** Shows a hint below a character, until it is disposed. */
  static HoverControl below(ModelEditor editor, int offset, String hint) {
    var control = new HoverControl(editor.getSite().getShell(), editor);
    control.setInput(hint);
    Point size = control.computeSizeHint();
    control.setSize(size.x, size.y);
    StyledText edited = editor.viewer().getTextWidget();
    Point at = edited.getLocationAtOffset(editor.viewer().modelOffset2WidgetOffset(offset));
    control.setLocation(edited.toDisplay(at.x, at.y + edited.getLineHeight() + 2));
    control.setVisible(true);
    return control;
  }

  @Override
  protected void createContent(Composite parent) {
    var layout = new FillLayout();
    layout.marginWidth = 1;
    layout.marginHeight = 1;
    parent.setLayout(layout);
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setLineSpacing(2);
    text.setCaret(null);
    text.addListener(
        SWT.MouseUp, event -> follow(text.getOffsetAtPoint(new Point(event.x, event.y))));
  }

  /** Takes paragraphs, or the plain text of a hover in the margin. */
  @Override
  public void setInput(Object input) {
    Palette colours = Palette.of(editor.viewer().getTextWidget());
    paint(text.getParent(), colours.tint(colours.ink(), 45));
    paint(text, colours.tint(colours.ink(), 6));
    text.setForeground(colours.ink());
    text.setText("");
    for (Object each :
        input instanceof List<?> all ? all : List.of(Paragraph.plain(input.toString()))) {
      var paragraph = (Paragraph) each;
      text.append(text.getCharCount() == 0 ? "" : "\n");
      text.append(paragraph.fix().isPresent() ? "    " : "");
      var style =
          new StyleRange(
              text.getCharCount(),
              paragraph.text().length(),
              null,
              null,
              paragraph.heading() ? SWT.BOLD : SWT.NORMAL);
      if (paragraph.fix().isPresent()) {
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.foreground = colours.rival();
        style.data = paragraph.fix().get();
      }
      text.append(paragraph.text());
      text.setStyleRange(style);
    }
  }

  /** The theme would give a control its own colour back. */
  private static void paint(Control control, Color background) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    control.setBackground(background);
  }

  private void follow(int offset) {
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
    if (style != null && style.data instanceof FixChoice fix) {
      dispose();
      fix.run(null);
    }
  }

  @Override
  public boolean hasContents() {
    return text.getCharCount() > 0;
  }

  @Override
  public Point computeSizeHint() {
    int width =
        Math.min(
            text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, WIDEST_IN_LINES * text.getLineHeight());
    Point size = text.computeSize(width, SWT.DEFAULT);
    Rectangle trim = computeTrim();
    return new Point(size.x + trim.width + 2, size.y + trim.height + 2);
  }

  /** Lets the pointer move into the hover. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return creator(editor);
  }
}
