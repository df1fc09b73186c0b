package org.fdistudio.diagram.pair;

import static org.fdistudio.diagram.pair.RowFigures.GAP;
import static org.fdistudio.diagram.pair.RowFigures.STOP;
import static org.fdistudio.diagram.pair.RowFigures.stop;
import static org.fdistudio.diagram.pair.Side.RIVAL;
import static org.fdistudio.diagram.pair.Side.RUN;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Curves;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Framing;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.model.Source;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;

/** The picture of a run beside its rival: two rails, joined where both show the same. */
public final class PairDiagram {
  /**
   * The words around a table.
   *
   * @param headline one sentence on top; may be empty
   * @param runTitle stands over the left rail
   * @param noRival stands in the place of a missing rival; if empty, that place is left out
   * @param deadline labels the line below the last step that is in time
   * @param marked labels the step that matters
   */
  public record Captions(
      String headline, String runTitle, String noRival, String deadline, String marked) {
    /** Creates those of a witness, whose marked step is the occurrence. */
    public Captions(String headline, String runTitle, String noRival, String deadline) {
      this(headline, runTitle, noRival, deadline, "occurrence");
    }
  }

  /**
   * A pair for a view.
   *
   * @param titles the height of the titles over the rails
   * @param essential from the marked step, or the last if there is none, to the end
   */
  public record OnScreen(Scene scene, double titles, Rect essential) {}

  private static final int MOST_ROWS = 60;
  private static final double CELL_WIDTH = 250;
  private static final double NARROWEST_CELL = 130;
  private static final double SHOWN_WIDTH = 190;
  private static final double TIE = 18;
  private static final double BRACKET = 20;
  private static final double AROUND_A_CELL = TIE + 2 * STOP + GAP + BRACKET + Page.MARGIN;
  private static final int MOST_ROWS_ON_SCREEN = 200;

  /** The rows that stay beside a fold, from the most that are worth having to none. */
  private static final List<Integer> MARGINS = List.of(3, 1, 0);

  private final PairTable table;
  private final Captions captions;
  private final RowFigures figures;
  private final List<Row> rows;
  private final List<Side> sides;
  private final IdentityHashMap<Row, Integer> indices = new IdentityHashMap<>();
  private final boolean onScreen;
  private final double shownWidth;
  private final double cellWidth;
  private final double runWidth;
  private final double rivalWidth;
  private final double stopWidth;
  private final double railOffset;
  private final List<Shape> bands = new ArrayList<>();
  private final List<Shape> back = new ArrayList<>();
  private final List<Shape> front = new ArrayList<>();

  /** The y of the middle of each row's stops. */
  private final List<Double> levels = new ArrayList<>();

  private double y;
  private double titles;

  private PairDiagram(
      PairTable table, Captions captions, List<Row> listed, List<Row> rows, Page page) {
    this.table = table;
    this.captions = captions;
    this.rows = rows;
    this.onScreen = page.medium() == Page.Medium.SCREEN;
    this.figures = new RowFigures(table.observer(), captions.marked, onScreen);
    this.shownWidth = onScreen ? Math.max(SHOWN_WIDTH, page.width() / 4) : SHOWN_WIDTH;
    this.cellWidth =
        onScreen
            ? Math.max(CELL_WIDTH, (page.width() - widest(this::shown)) / 2 - AROUND_A_CELL)
            : CELL_WIDTH;
    listed.forEach(row -> indices.put(row, indices.size()));

    this.sides = table.rival().isPresent() ? List.of(RUN, RIVAL) : List.of(RUN);
    this.runWidth = Math.max(NARROWEST_CELL, widest(row -> words(row, RUN)));
    this.rivalWidth = Math.max(NARROWEST_CELL, widest(row -> words(row, RIVAL)));
    this.stopWidth =
        Math.max(STOP, Math.max(widest(row -> stop(row, RUN)), widest(row -> stop(row, RIVAL))));
    this.railOffset = Math.max(90, widest(this::shown)) / 2 + TIE + stopWidth / 2;
  }

  /** Draws a table, with its long uneventful stretches folded. */
  public static Scene of(PairTable table, Captions captions) {
    return new PairDiagram(table, captions, List.of(), table.abridged(MOST_ROWS), Page.FILE)
        .scene();
  }

  /**
   * Draws the rows that a view lists, each of which can be selected. They are folded further until
   * what lies between the marked step and the end fits the page.
   *
   * @param kept tells the indices of rows that must be drawn
   */
  public static OnScreen of(
      PairTable table, Captions captions, List<Row> listed, IntPredicate kept, Page page) {
    OnScreen drawn =
        listed.size() <= MOST_ROWS_ON_SCREEN
            ? new PairDiagram(table, captions, listed, listed, page).onScreen()
            : null;
    for (int margin : MARGINS) {
      if (drawn == null || drawn.titles + drawn.essential.height() > page.height()) {
        page.checkCancelled();
        drawn =
            new PairDiagram(table, captions, listed, PairTable.abridge(listed, margin, kept), page)
                .onScreen();
      }
    }
    return drawn;
  }

  private OnScreen onScreen() {
    Scene scene = scene();
    Row first =
        rows.stream()
            .filter(row -> row.runHas(Cell.Mark.OCCURRENCE))
            .findFirst()
            .orElse(rows.get(rows.size() - 1));
    Rect marked = scene.find(link -> link.subjects().contains(subject(first))).get(0);
    double end = Figure.around(back).height() + Page.MARGIN;
    return new OnScreen(
        scene,
        titles + Page.MARGIN,
        new Rect(marked.x(), marked.y(), marked.width(), end - marked.y()));
  }

  private Subject subject(Row row) {
    return indices.containsKey(row)
        ? new Subject.PairRow(indices.get(row))
        : new Subject.FoldedRows(row.fold().orElseThrow().first(), row.fold().orElseThrow().end());
  }

  private double widest(Function<Row, Figure> part) {
    return rows.stream().map(part).mapToDouble(Figure::width).max().orElse(0);
  }

  /** Returns how far the inner edge of the cells is from the middle, which is at x = 0. */
  private double inner() {
    return railOffset + stopWidth / 2 + GAP;
  }

  /** Returns how far the outer edge of a side's cells is from the middle. */
  private double reach(Side side) {
    return inner() + (side == RUN ? runWidth : rivalWidth);
  }

  private Scene scene() {
    addTitles();
    double top = y;
    rows.forEach(this::addRow);
    sides.forEach(this::addRail);
    sides.forEach(this::addLoop);
    if (sides.size() == 1 && !captions.noRival.isEmpty()) {
      front.addAll(
          Prose.of(captions.noRival, Font.ITALIC, Ink.MUTED)
              .wrap(rivalWidth + stopWidth + GAP)
              .at(railOffset - stopWidth / 2, top + GAP));
    }
    back.addAll(0, bands);
    back.addAll(front);
    Figure body = Figure.around(back);
    Figure headline = Prose.of(captions.headline, Font.HEADING, Ink.TEXT).wrap(body.width());
    String title = captions.headline.isEmpty() ? captions.runTitle : captions.headline;
    return Framing.of(
        title,
        "",
        Figure.column(12, Figure.START, List.of(headline, body)),
        legend(),
        Page.Medium.DOCUMENT);
  }

  private List<Figure> legend() {
    List<Figure> legend = new ArrayList<>();
    legend.add(Framing.key(stop("n", Ink.LINE, true), "observed step"));
    legend.add(Framing.key(stop("n", Ink.LINE, false), "hidden step"));
    if (rows.stream().anyMatch(row -> row.runHas(Cell.Mark.DEFEATED))) {
      legend.add(
          Framing.key(Glyphs.badge("?", Ink.RIVAL), "the rival leaves the diagnoser in doubt"));
    }
    return legend;
  }

  private void addTitles() {
    double right =
        sides.size() == 1 && captions.noRival.isEmpty() ? railOffset : reach(RIVAL) + BRACKET;
    double room = runWidth + GAP + stopWidth;
    Figure run = Prose.of(captions.runTitle, Font.BOLD, RUN.text).wrap(room, Figure.END);
    Figure middle = Prose.of(table.shownTitle(), Font.BOLD, Ink.SEEN).wrap(room);
    front.addAll(run.at(-railOffset + stopWidth / 2 - run.width(), 5));
    front.addAll(middle.at(-middle.width() / 2, 5));
    if (right > railOffset) {
      front.addAll(
          Prose.of(PairTable.RIVAL, Font.BOLD, RIVAL.text)
              .wrap(room)
              .at(railOffset - stopWidth / 2, 5));
    }
    y = run.height() + 10;
    back.add(
        Shape.Box.trim(
            new Rect(-reach(RUN) - BRACKET, 0, reach(RUN) + BRACKET + right, y), 6, Ink.HEADER));
    titles = y;
    y += onScreen ? GAP / 2 : GAP;
  }

  private void addRow(Row row) {
    Figure shown =
        row.fold()
            .map(
                fold ->
                    Prose.of(
                            (onScreen ? "+ " : "") + fold.text(),
                            Font.ITALIC,
                            onScreen ? Ink.SELECTION : Ink.MUTED)
                        .wrap(2 * railOffset - TIE, Figure.MIDDLE))
            .orElse(shown(row));
    double height =
        Math.max(
                STOP,
                Math.max(
                    shown.height(), Math.max(words(row, RUN).height(), words(row, RIVAL).height())))
            + (onScreen ? GAP - 2 : GAP);
    double level = y + height / 2;
    levels.add(level);
    if (onScreen) {
      double right = sides.size() == 1 ? railOffset - stopWidth : reach(RIVAL);
      var band = new Rect(-reach(RUN) - GAP, y, reach(RUN) + right + 2 * GAP, height);
      bands.add(
          Shape.Box.area(
              band,
              Shape.Kind.ROW,
              Link.of(subject(row), Source.NONE, row.fold().isPresent() ? "Click to unfold" : "")));
    }
    if (row.runHas(Cell.Mark.OCCURRENCE)) {
      var band =
          new Rect(
              -reach(RUN) - 4, y + 1, reach(RUN) + 4 - railOffset + stopWidth / 2 + 5, height - 2);
      back.add(Shape.Box.trim(band, 6, Ink.FAULT_TINT));
    }
    front.addAll(shown.at(-shown.width() / 2, level - shown.height() / 2));
    for (Side side : sides) {
      Figure words = words(row, side);
      Figure stop = stop(row, side);
      double rail = side.outward * railOffset;

      front.addAll(
          words.at(
              side.outward * inner() - side.align() * words.width(), level - words.height() / 2));
      front.addAll(stop.at(rail - stop.width() / 2, level - stop.height() / 2));
      if (row.observation().isPresent() && !stop.isEmpty()) {
        back.add(
            Shape.Line.through(
                Stroke.solid(Ink.SEEN, 1.2),
                new Point(side.outward * shown.width() / 2, level),
                new Point(rail - side.outward * stop.width() / 2, level)));
      }
    }
    y += height;
    if (row.runHas(Cell.Mark.DEADLINE)) {
      addDeadline();
    }
  }

  private void addDeadline() {
    Figure words =
        Prose.of(captions.deadline, Font.BOLD, Ink.FAULT_TEXT)
            .wrap(2 * railOffset - stopWidth, Figure.MIDDLE);
    double right = sides.size() == 1 ? railOffset - stopWidth : reach(RIVAL);
    back.add(
        Shape.Line.through(
            new Stroke(Ink.FAULT, 2, true),
            new Point(-reach(RUN), y + 3),
            new Point(right, y + 3)));
    front.addAll(words.at(-words.width() / 2, y + 7));
    y += words.height() + 12;
  }

  /** Joins the stops of a run; across a fold, with dashes. */
  private void addRail(Side side) {
    double x = side.outward * railOffset;
    int last = -1;
    boolean skips = false;
    for (int i = 0; i < rows.size(); i++) {
      skips |= rows.get(i).fold().isPresent();
      if (side.cell(rows.get(i)).isPresent()) {
        if (last >= 0) {
          back.add(
              Shape.Line.through(
                  new Stroke(side.ink, 2, skips),
                  new Point(x, levels.get(last) + STOP / 2),
                  new Point(x, levels.get(i) - STOP / 2)));
        }
        last = i;
        skips = false;
      }
    }
  }

  /** Draws an arrow outside the cells, from the end of a run back to where its loop starts. */
  private void addLoop(Side side) {
    int[] looping =
        IntStream.range(0, rows.size())
            .filter(
                i -> side.cell(rows.get(i)).filter(cell -> cell.has(Cell.Mark.LOOP)).isPresent())
            .toArray();
    if (looping.length == 0) {
      return;
    }
    double rail = side.outward * railOffset;
    double outer = side.outward * (reach(side) + BRACKET - 2);
    int start = loopStart(side);
    var tip =
        new Point(
            side.outward * (inner() + words(rows.get(start), side).width() + 4), levels.get(start));
    double bottom = y + 6;
    List<Point> route =
        List.of(
            new Point(rail, levels.get(looping[looping.length - 1]) + STOP / 2),
            new Point(rail, bottom),
            new Point(outer, bottom),
            new Point(outer, tip.y()),
            tip.moved(side.outward * 6, 0));
    back.add(
        new Shape.Line(Curves.rounded(route, 10), Ink.NONE, Stroke.solid(side.ink, 2), Link.NONE));
    back.add(Glyphs.arrowhead(new Point(outer, tip.y()), tip, 9, side.ink, Link.NONE));
    boolean stuck = side.cell(rows.get(looping[0])).orElseThrow().has(Cell.Mark.DEADLOCK);
    Figure words =
        Prose.of(stuck ? "deadlocked forever" : "repeats forever", Font.BOLD, side.text)
            .wrap(NARROWEST_CELL);
    front.addAll(words.at((rail + outer - words.width()) / 2, bottom + 4));
  }

  /** Returns the row in which a loop starts, which is a fold if it starts among the folded rows. */
  private int loopStart(Side side) {
    int start =
        table.rows().stream()
            .flatMap(row -> side.cell(row).stream())
            .filter(cell -> cell.has(Cell.Mark.LOOP))
            .findFirst()
            .orElseThrow()
            .position();
    return IntStream.range(0, rows.size())
        .filter(i -> side.position(rows.get(i)) >= start)
        .findFirst()
        .orElseThrow();
  }

  private Figure shown(Row row) {
    return figures.shown(row, shownWidth);
  }

  private Figure words(Row row, Side side) {
    return figures.words(row, side, cellWidth);
  }
}
