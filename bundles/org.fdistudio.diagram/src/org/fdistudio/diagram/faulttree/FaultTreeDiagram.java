package org.fdistudio.diagram.faulttree;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Framing;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.model.Event;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Phrases;

/**
 * Draws each feared event above an OR gate, with its cut sets in as many rows as the page needs.
 */
public final class FaultTreeDiagram {
  /** More sets than these are no longer a picture, and the table has them all. */
  public static final int MOST_SETS = 60;

  private static final double STEM = 10;
  private static final double GAP = 12;
  private static final double EVENT_WIDTH = 130;
  private static final double TOP_WIDTH = 300;

  private final FaultTrees trees;
  private final Page page;

  private FaultTreeDiagram(FaultTrees trees, Page page) {
    this.trees = trees;
    this.page = page;
  }

  /** Draws some of the trees, one below the other. A file also says what qualifies them. */
  public static Scene of(FaultTrees trees, List<CutSets.Tree> drawn, Page page) {
    var diagram = new FaultTreeDiagram(trees, page);
    List<String> caveats = page.medium() == Page.Medium.FILE ? trees.caveats() : List.of();
    return Framing.of(
        "Fault trees of " + trees.plant().name(),
        "",
        caveats,
        Figure.column(3 * GAP, Figure.MIDDLE, drawn.stream().map(diagram::tree).toList()),
        List.of(
            Framing.key(Symbols.or(), "any of"),
            Framing.key(Symbols.and(), "all of"),
            Framing.key(Symbols.basicEvent(), "a fault")),
        page.medium());
  }

  private Figure tree(CutSets.Tree tree) {
    Prose title =
        Prose.of(tree.feared().name(), Font.HEADING, Ink.TEXT)
            .line(tree.feared().description(), Font.BODY, Ink.TEXT)
            .line(trees.probability(tree), Font.SMALL, Ink.MUTED);
    Figure top = box(title, TOP_WIDTH, Ink.HEADER, Link.of(tree.feared().source(), ""));
    if (tree.sets().isEmpty()) {
      return above(top, note(trees.isWhole() ? "No faults lead to it." : "No set is listed."));
    }
    List<Figure> sets =
        new ArrayList<>(tree.sets().stream().limit(MOST_SETS).map(this::set).toList());
    if (tree.sets().size() > MOST_SETS) {
      sets.add(note("and " + Phrases.count(tree.sets().size() - MOST_SETS, "further set")));
    }
    return above(top, above(Symbols.or(), branches(sets)));
  }

  private Figure set(CutSets.CutSet set) {
    if (set.faults().isEmpty()) {
      return note("No fault is needed.");
    }
    List<Figure> faults = set.faults().stream().map(this::fault).toList();
    Figure cause = faults.size() == 1 ? faults.get(0) : above(Symbols.and(), branches(faults));
    Figure said =
        Prose.of(trees.probability(set), Font.SMALL, Ink.MUTED)
            .line(FaultTrees.remark(set), Font.SMALL, Ink.FAULT_TEXT)
            .wrap(Math.max(EVENT_WIDTH, cause.width()), Figure.MIDDLE);
    return Figure.column(3, Figure.MIDDLE, List.of(cause, said));
  }

  private Figure fault(int index) {
    Event fault = trees.plant().events().get(index);
    String rate = FaultTrees.rate(fault);
    Prose text =
        Prose.of(fault.name().toString(), Font.BOLD, Ink.TEXT)
            .line(fault.details().description(), Font.SMALL, Ink.TEXT)
            .line(rate.isEmpty() ? "" : rate + " per hour", Font.SMALL, Ink.MUTED);
    double width =
        Math.max(EVENT_WIDTH, Math.min(TOP_WIDTH, Font.BOLD.width(fault.name().toString())));
    return above(box(text, width, Ink.NODE, Link.of(fault.source(), "")), Symbols.basicEvent());
  }

  private static Figure note(String text) {
    return Prose.of(text, Font.ITALIC, Ink.MUTED).wrap(TOP_WIDTH).padded(4, 3);
  }

  private static Figure box(Prose text, double width, Ink fill, Link link) {
    return text.wrap(width, Figure.MIDDLE)
        .padded(7, 5)
        .boxed(Shape.Kind.NODE, 2, fill, Stroke.solid(Ink.LINE, 1), link);
  }

  private static Figure above(Figure upper, Figure lower) {
    Figure stem = Figure.of(0, STEM, line(0, 0, 0, STEM));
    return Figure.column(0, Figure.MIDDLE, List.of(upper, stem, lower));
  }

  /**
   * Hangs figures from a bar whose middle is fed from above. Further rows hang from its left end.
   */
  private Figure branches(List<Figure> parts) {
    List<List<Figure>> rows = rows(parts);
    double indent = rows.size() > 1 ? GAP : 0;
    List<Shape> shapes = new ArrayList<>();
    double width =
        rows.stream().mapToDouble(row -> indent + Figure.row(GAP, 0, row).width()).max().orElse(0);
    double y = 0;
    double bottom = 0;
    for (List<Figure> row : rows) {
      y = bottom == 0 ? 0 : bottom + GAP;
      double x = indent;
      double last = 0;
      for (Figure part : row) {
        last = x + part.width() / 2;
        shapes.add(line(last, y, last, y + STEM));
        shapes.addAll(part.at(x, y + STEM));
        x += part.width() + GAP;
        bottom = Math.max(bottom, y + STEM + part.height());
      }
      double first = indent == 0 ? row.get(0).width() / 2 : 0;
      shapes.add(line(first, y, y == 0 ? Math.max(last, width / 2) : last, y));
    }
    if (indent > 0) {
      shapes.add(line(0, 0, 0, y));
    }
    return new Figure(width, bottom, shapes);
  }

  private List<List<Figure>> rows(List<Figure> parts) {
    List<List<Figure>> rows = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Figure part : parts) {
      if (used + part.width() > page.legibleWidth() - 2 * GAP) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(part);
      used += part.width() + GAP;
    }
    return rows;
  }

  private static Shape line(double x1, double y1, double x2, double y2) {
    return Shape.Line.through(Symbols.PEN, new Point(x1, y1), new Point(x2, y2));
  }
}
