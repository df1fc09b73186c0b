package org.fdistudio.ui.help;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.help.Passage.Run;

/** Sets one page in a text widget, for the width that the widget has. */
final class Typesetter {
  private static final int INDENT = 24;
  private static final int PADDING = 6;

  private final StyledText widget;
  private final ResourceManager resources;
  private final Predicate<String> leadsSomewhere;
  private final List<Pattern> marked;
  private final Palette palette;
  private final int width;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();

  /** For each line, what gives it its look once the widget has the text. */
  private final List<IntConsumer> lines = new ArrayList<>();

  /** Takes a test of links, and the words to mark. */
  Typesetter(
      StyledText widget,
      ResourceManager resources,
      Predicate<String> leadsSomewhere,
      List<Pattern> marked) {
    this.widget = widget;
    this.resources = resources;
    this.leadsSomewhere = leadsSomewhere;
    this.marked = marked;
    this.palette = Palette.of(widget);
    this.width =
        Math.max(
            200, widget.getClientArea().width - widget.getLeftMargin() - widget.getRightMargin());
  }

  /** Shows a page, and returns the blank line above each section's heading. */
  Map<String, Integer> set(List<Section> page) {
    Map<String, Integer> starts = new HashMap<>();
    addBlankLine();
    for (Section section : page) {
      starts.put(section.address(), lines.size() - 1);
      addHeading(section.heading());
      section.body().forEach(this::add);
    }
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    for (int line = 0; line < lines.size(); line++) {
      lines.get(line).accept(line);
    }
    return starts;
  }

  private void addHeading(Passage.Heading heading) {
    int first = styles.size();
    addLine(List.of(new Run(heading.text(), SWT.BOLD, false, "")), line -> {});
    Font font =
        font(
            FontDescriptor.createFrom(widget.getFont())
                .increaseHeight(Math.max(0, 10 - 3 * heading.level())),
            SWT.BOLD);
    styles.subList(first, styles.size()).forEach(style -> style.font = font);
    addBlankLine();
  }

  private void add(Passage passage) {
    if (passage instanceof Passage.Paragraph paragraph) {
      addParagraph(paragraph);
    } else if (passage instanceof Passage.Listing listing) {
      for (String code : listing.text().lines().toList()) {
        addLine(
            List.of(new Run(code, SWT.NORMAL, true, "")), line -> inset(line, shade(5), INDENT));
      }
    } else if (passage instanceof Passage.Grid grid) {
      addGrid(grid);
    } else {
      addPicture((Passage.Picture) passage);
    }
    addBlankLine();
  }

  private void addParagraph(Passage.Paragraph paragraph) {
    int indent = paragraph.depth() * INDENT;
    List<Run> runs = new ArrayList<>(paragraph.runs());
    boolean hangs = !paragraph.marker().isEmpty();
    if (hangs) {
      runs.add(0, new Run(paragraph.marker() + "\t", SWT.NORMAL, false, ""));
    }
    addLine(
        runs,
        line -> {
          widget.setLineIndent(line, 1, hangs ? indent - INDENT : indent);
          widget.setLineWrapIndent(line, 1, indent);
          widget.setLineTabStops(line, 1, new int[] {INDENT});
        });
  }

  private void addGrid(Passage.Grid grid) {
    List<List<List<Run>>> rows = new ArrayList<>(grid.rows());
    rows.set(0, rows.get(0).stream().map(Typesetter::bold).toList());
    var layout = new TextLayout(widget.getDisplay());
    try {
      layout.setFont(widget.getFont());
      var cells = new GridLines(rows, width - PADDING, layout, this::style);
      for (int r = 0; r < rows.size(); r++) {
        Color shade = shade(r == 0 ? 12 : r % 2 == 0 ? 5 : 0);
        for (List<Run> runs : cells.of(rows.get(r))) {
          addLine(
              runs,
              line -> {
                inset(line, shade, 0);
                widget.setLineTabStops(line, 1, cells.tabStops());
              });
        }
      }
    } finally {
      layout.dispose();
    }
  }

  private static List<Run> bold(List<Run> cell) {
    return cell.stream().map(run -> new Run(run.text(), SWT.BOLD, run.code(), run.link())).toList();
  }

  private void addPicture(Passage.Picture picture) {
    Image image =
        resources.createImageWithDefault(
            ImageDescriptor.createFromURL(Manual.file(picture.path()).orElse(null)));
    Rectangle size = image.getBounds();
    int shown = Math.min(size.width, width - PADDING);
    var style = new StyleRange(text.length(), 1, null, null);
    style.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
    style.data = image;
    styles.add(style);
    text.append('\uFFFC');
    addBlankLine();
  }

  private void addBlankLine() {
    addLine(List.of(), line -> {});
  }

  private void inset(int line, Color shade, int wrapIndent) {
    widget.setLineBackground(line, 1, shade);
    widget.setLineIndent(line, 1, PADDING);
    widget.setLineWrapIndent(line, 1, PADDING + wrapIndent);
  }

  private void addLine(List<Run> runs, IntConsumer look) {
    String plain = Passage.plain(runs);
    var hits = new BitSet();
    marked.forEach(
        word -> word.matcher(plain).results().forEach(hit -> hits.set(hit.start(), hit.end())));
    int from = 0;
    while (from < plain.length()) {
      int change = hits.get(from) ? hits.nextClearBit(from) : hits.nextSetBit(from);
      int to = change < 0 ? plain.length() : change;
      for (Run run : GridLines.slice(runs, from, to)) {
        StyleRange style = style(run);
        style.background = hits.get(from) ? palette.tint(palette.faulty(), 35) : null;
        styles.add(style);
        text.append(run.text());
      }
      from = to;
    }
    text.append('\n');
    lines.add(look);
  }

  private StyleRange style(Run run) {
    var style = new StyleRange(text.length(), run.text().length(), null, null);
    FontDescriptor plain = FontDescriptor.createFrom(widget.getFont());
    int height = widget.getFont().getFontData()[0].getHeight();
    style.font =
        font(
            run.code() ? JFaceResources.getTextFontDescriptor().setHeight(height) : plain,
            run.style());
    if (leadsSomewhere.test(run.link())) {
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.foreground = palette.rival();
      style.data = run.link();
    }
    return style;
  }

  private Font font(FontDescriptor family, int style) {
    return resources.create(family.setStyle(style));
  }

  private Color shade(int percent) {
    return percent == 0 ? null : palette.tint(palette.ink(), percent);
  }
}
