package org.fdistudio.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.model.Source;

/** The box of an instance. It can be drawn larger than it must be, to line up with others. */
public record Card(Figure heading, Figure above, Figure centre, Figure below, Link link) {
  public static final double PADDING = 9;

  private static final double RADIUS = 7;
  private static final double GAP = 8;
  private static final double BAND = 5;

  public double width() {
    return Stream.of(heading, above, centre, below).mapToDouble(Figure::width).max().orElseThrow()
        + 2 * PADDING;
  }

  public double height() {
    double body =
        Stream.of(above, centre, below)
            .filter(part -> !part.isEmpty())
            .mapToDouble(part -> part.height() + GAP)
            .sum();
    return heading.height() + 2 * BAND + (body == 0 ? 0 : body + GAP);
  }

  /** Returns the y at which the first part below the heading begins. */
  public double bodyTop() {
    return heading.height() + 2 * BAND + GAP;
  }

  public Figure draw(Shape.Kind kind, double width, double height) {
    var all = new Rect(0, 0, width, height);
    double band = heading.height() + 2 * BAND;
    List<Shape> shapes = new ArrayList<>();
    Link area =
        link.subject(Subject.Part.class)
            .map(part -> Link.of(new Subject.Area(part.instance()), Source.NONE, ""))
            .orElse(Link.NONE);
    shapes.add(new Shape.Box(all, kind, RADIUS, Ink.PANEL, Stroke.NONE, area));
    shapes.add(
        new Shape.Box(
            new Rect(0, 0, width, band), Shape.Kind.TRIM, RADIUS, Ink.HEADER, Stroke.NONE, link));
    if (height > band + RADIUS) {
      // Squares the band's lower corners, from behind so that a mark on the band shows whole.
      shapes.add(1, Shape.Box.trim(new Rect(0, band - RADIUS, width, RADIUS), 0, Ink.HEADER));
    }
    shapes.add(
        new Shape.Box(
            all, Shape.Kind.TRIM, RADIUS, Ink.NONE, Stroke.solid(Ink.BORDER, 1), Link.NONE));
    shapes.addAll(heading.at(PADDING, BAND));
    shapes.addAll(above.at(PADDING, band + GAP));
    double spare = centre.isEmpty() ? 0 : height - height();
    double y = band + GAP + (above.isEmpty() ? 0 : above.height() + GAP);
    shapes.addAll(centre.at((width - centre.width()) / 2, y + spare / 2));
    shapes.addAll(below.at(PADDING, y + spare + (centre.isEmpty() ? 0 : centre.height() + GAP)));
    return new Figure(width, height, shapes);
  }
}
