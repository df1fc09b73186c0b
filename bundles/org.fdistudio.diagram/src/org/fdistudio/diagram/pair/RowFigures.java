package org.fdistudio.diagram.pair;

import java.util.List;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.model.Event;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.Change;
import org.fdistudio.words.pair.ObservationText;
import org.fdistudio.words.pair.Row;

/** Draws the parts of one row of a pair. */
final class RowFigures {
  static final double STOP = 20;
  static final double GAP = 8;

  private static final int MOST_CHANGES = 12;

  private final Observer observer;
  private final Problem problem;
  private final String marked;
  private final boolean onScreen;

  /** Takes the label of the step that matters. */
  RowFigures(Observer observer, String marked, boolean onScreen) {
    this.observer = observer;
    this.problem = Problem.of(observer.plant(), List.of()).withView(observer.view());
    this.marked = marked;
    this.onScreen = onScreen;
  }

  /** Draws what both runs show, if the row is observed. */
  Figure shown(Row row, double width) {
    if (row.observation().isEmpty()) {
      return Figure.EMPTY;
    }
    Observation observation = row.observation().get();
    String all = ObservationText.inWords(observer, observation);
    Figure words =
        Prose.of(row.seenEvent(), Font.BOLD, Ink.SEEN)
            .add(row.seenReadings(), Font.BODY, Ink.TEXT)
            .wrap(width, Figure.MIDDLE);

    Figure doubt = row.runHas(Cell.Mark.DEFEATED) ? Glyphs.badge("?", Ink.RIVAL) : Figure.EMPTY;
    return Figure.row(6, Figure.MIDDLE, List.of(words, doubt))
        .padded(10, 3)
        .boxed(
            Shape.Kind.NODE,
            10,
            Ink.SEEN_TINT,
            Stroke.solid(Ink.SEEN, 1),
            Link.of(Source.NONE, all));
  }

  /** Draws a step's number on its rail. */
  static Figure stop(Row row, Side side) {
    return side.cell(row)
        .map(
            cell ->
                stop(Integer.toString(cell.position()), side.text, row.observation().isPresent()))
        .orElse(Figure.EMPTY);
  }

  static Figure stop(String number, Ink ink, boolean observed) {
    return Prose.of(number, Font.BADGE, observed ? Ink.PAPER : ink)
        .wrap(Double.MAX_VALUE)
        .padded(4, (STOP - Font.BADGE.height()) / 2)
        .widened(STOP, Figure.MIDDLE)
        .boxed(
            Shape.Kind.NODE, STOP, observed ? ink : Ink.PAPER, Stroke.solid(ink, 1.5), Link.NONE);
  }

  /** Draws a step's event, and what it changes. */
  Figure words(Row row, Side side, double width) {
    return side.cell(row).map(cell -> words(cell, side, width)).orElse(Figure.EMPTY);
  }

  private Figure words(Cell cell, Side side, double width) {
    boolean named = cell.event() != Event.NONE;
    var style = new EventStyle(problem.view().sees(cell.event()), cell.has(Cell.Mark.FAULT));
    Figure tag =
        cell.has(Cell.Mark.OCCURRENCE) && !marked.isEmpty()
            ? Glyphs.badge(marked, Ink.FAULT_TEXT)
            : Figure.EMPTY;
    Figure name = Figure.row(6, Figure.MIDDLE, List.of(tag, style.name(cell.label(), width)));
    var changes = new Prose();
    List<String> shown = cell.values().stream().limit(MOST_CHANGES).map(Change::typeset).toList();
    for (int i = 0; i < shown.size(); i++) {
      changes.clause(shown.get(i) + (i + 1 < shown.size() ? "," : ""), Font.SMALL, Ink.MUTED);
    }
    changes.clause(Excerpt.rest(cell.values().size(), MOST_CHANGES), Font.SMALL, Ink.MUTED);
    changes.clause(
        cell.diagnoser().isEmpty() ? "" : "diagnoser: " + cell.diagnoser(), Font.SMALL, Ink.TEXT);
    changes.clause(cell.recovery(), Font.SMALL, Ink.TEXT);
    Figure values = changes.wrap(width, side.align());
    // A view is wide and low, so there a step takes one line if it can, with its event at the rail.
    Figure all =
        onScreen && name.width() + GAP + values.width() <= width
            ? Figure.row(
                GAP,
                Figure.MIDDLE,
                side == Side.RUN ? List.of(values, name) : List.of(name, values))
            : Figure.column(0, side.align(), List.of(name, values));

    Link link =
        named
            ? Link.of(
                problem.plant().events().get(cell.event()).source(),
                EventStyle.describe(problem, cell.event()))
            : Link.NONE;
    return all.on(Shape.Box.area(all.bounds(), Shape.Kind.LABEL, link));
  }
}
