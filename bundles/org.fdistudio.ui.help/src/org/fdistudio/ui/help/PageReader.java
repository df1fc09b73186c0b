package org.fdistudio.ui.help;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.eclipse.swt.SWT;
import org.fdistudio.ui.help.Passage.Run;

/** Reads a page's Markdown into passages. */
final class PageReader {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final String path;
  private final List<Passage> passages = new ArrayList<>();

  private PageReader(String path) {
    this.path = path;
  }

  static List<Passage> read(String path, String markdown) {
    var reader = new PageReader(path);
    reader.add(PARSER.parse(markdown), 0, "");
    return reader.passages;
  }

  private void add(Node node, int depth, String marker) {
    if (node instanceof Heading heading) {
      passages.add(new Passage.Heading(heading.getLevel(), Passage.plain(runs(node))));
    } else if (node instanceof Paragraph) {
      passages.add(
          node.getFirstChild() instanceof Image image
              ? new Passage.Picture(resolve(image.getDestination()), Passage.plain(runs(node)))
              : new Passage.Paragraph(depth, marker, runs(node)));
    } else if (node instanceof FencedCodeBlock code) {
      passages.add(new Passage.Listing(code.getLiteral().stripTrailing()));
    } else if (node instanceof IndentedCodeBlock code) {
      passages.add(new Passage.Listing(code.getLiteral().stripTrailing()));
    } else if (node instanceof TableBlock) {
      Stream<Node> rows = children(node).flatMap(PageReader::children);
      passages.add(
          new Passage.Grid(rows.map(row -> children(row).map(this::runs).toList()).toList()));
    } else if (node instanceof ListBlock list) {
      addItems(list, depth + 1);
    } else if (!(node instanceof HtmlBlock)) {
      children(node).forEach(child -> add(child, depth, child.getPrevious() == null ? marker : ""));
    }
  }

  private void addItems(ListBlock list, int depth) {
    int number =
        list instanceof OrderedList ordered
            ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1)
            : 0;
    for (Node item : children(list).toList()) {
      add(item, depth, list instanceof OrderedList ? number + "." : "•");
      number++;
    }
  }

  private List<Run> runs(Node node) {
    return runs(node, SWT.NORMAL, "").toList();
  }

  private Stream<Run> runs(Node node, int style, String link) {
    if (node instanceof Text text) {
      return Stream.of(new Run(text.getLiteral(), style, false, link));
    } else if (node instanceof Code code) {
      return Stream.of(new Run(code.getLiteral(), style, true, link));
    } else if (node instanceof SoftLineBreak
        || node instanceof HardLineBreak
        || node instanceof HtmlInline) {
      return Stream.of(new Run(" ", style, false, link));
    }
    int added =
        node instanceof StrongEmphasis ? SWT.BOLD : node instanceof Emphasis ? SWT.ITALIC : 0;
    String target = node instanceof Link inner ? resolve(inner.getDestination()) : link;
    return children(node).flatMap(child -> runs(child, style | added, target));
  }

  private String resolve(String destination) {
    return URI.create(path).resolve(destination).toString();
  }

  private static Stream<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
  }
}
