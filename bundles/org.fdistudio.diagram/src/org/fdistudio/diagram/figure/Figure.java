package org.fdistudio.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;

/** Some shapes with their top left corner at the origin, to be put together into larger ones. */
public record Figure(double width, double height, List<Shape> shapes) {
  public static final Figure EMPTY = new Figure(0, 0, List.of());

  public static final double START = 0;
  public static final double MIDDLE = 0.5;
  public static final double END = 1;

  public static Figure of(double width, double height, Shape... shapes) {
    return new Figure(width, height, List.of(shapes));
  }

  /** Returns the least figure that holds some shapes, wherever they are. */
  public static Figure around(List<Shape> shapes) {
    Rect used = shapes.stream().map(Shape::bounds).reduce(Rect::union).orElse(EMPTY.bounds());
    return new Figure(
        used.width(), used.height(), new Figure(0, 0, shapes).at(-used.x(), -used.y()));
  }

  /** Stacks figures, each at a share of the width that it leaves free. Empty ones take no gap. */
  public static Figure column(double gap, double align, List<Figure> parts) {
    double width = parts.stream().mapToDouble(Figure::width).max().orElse(0);
    List<Shape> shapes = new ArrayList<>();
    double y = 0;
    for (Figure part : parts) {
      if (!part.isEmpty()) {
        shapes.addAll(part.at((width - part.width) * align, y));
        y += part.height + gap;
      }
    }
    return new Figure(width, Math.max(0, y - gap), shapes);
  }

  /** Lines figures up, each at a share of the height that it leaves free. */
  public static Figure row(double gap, double align, List<Figure> parts) {
    double height = parts.stream().mapToDouble(Figure::height).max().orElse(0);
    List<Shape> shapes = new ArrayList<>();
    double x = 0;
    for (Figure part : parts) {
      if (!part.isEmpty()) {
        shapes.addAll(part.at(x, (height - part.height) * align));
        x += part.width + gap;
      }
    }
    return new Figure(Math.max(0, x - gap), height, shapes);
  }

  /** Lines figures up in as many rows as a width needs. */
  public static Figure flow(double gap, double width, List<Figure> parts) {
    List<Figure> rows = new ArrayList<>();
    Figure current = EMPTY;
    for (Figure part : parts) {
      if (!current.isEmpty() && current.width + gap + part.width > width) {
        rows.add(current);
        current = EMPTY;
      }
      current = row(gap, MIDDLE, List.of(current, part));
    }
    rows.add(current);
    return column(2, START, rows);
  }

  public boolean isEmpty() {
    return width == 0 && height == 0;
  }

  public Rect bounds() {
    return new Rect(0, 0, width, height);
  }

  public List<Shape> at(double x, double y) {
    return shapes.stream().map(shape -> shape.moved(x, y)).toList();
  }

  public Figure padded(double sides, double ends) {
    return new Figure(width + 2 * sides, height + 2 * ends, at(sides, ends));
  }

  public Figure widened(double least, double align) {
    double wide = Math.max(width, least);
    return new Figure(wide, height, at((wide - width) * align, 0));
  }

  /** Returns the figure in front of a shape. */
  public Figure on(Shape background) {
    return new Figure(
        width, height, Stream.concat(Stream.of(background), shapes.stream()).toList());
  }

  /** Returns the figure in a box of its own size. */
  public Figure boxed(Shape.Kind kind, double radius, Ink fill, Stroke pen, Link link) {
    return on(new Shape.Box(bounds(), kind, Math.min(radius, height / 2), fill, pen, link));
  }

  /** Returns the figure as one entry of a list, which can be pointed at. */
  public Figure linked(Link link) {
    return on(Shape.Box.area(bounds(), Shape.Kind.ROW, link));
  }
}
