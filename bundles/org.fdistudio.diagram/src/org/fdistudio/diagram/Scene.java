package org.fdistudio.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A picture that is laid out and ready to paint.
 *
 * @param title names it for those who cannot see it
 * @param note says what was left out to keep it small, such as "60 of 12,400 states"; or nothing
 * @param shapes from back to front
 */
public record Scene(String title, String note, double width, double height, List<Shape> shapes) {
  private static final double REACH = 4;

  /** Copies the shapes. */
  public Scene {
    shapes = List.copyOf(shapes);
  }

  /** Returns the link of the foremost linked shape at a point. */
  public Optional<Link> linkAt(Point point) {
    for (int i = shapes.size() - 1; i >= 0; i--) {
      Shape shape = shapes.get(i);
      if (!shape.link().equals(Link.NONE)
          && (shape instanceof Shape.Line line
              ? line.near(point, REACH)
              : shape.bounds().contains(point))) {
        return Optional.of(shape.link());
      }
    }
    return Optional.empty();
  }

  /** Returns the links of the innermost declaration at an offset of a file, in every instance. */
  public List<Link> linksAt(String file, int offset) {
    List<Link> around =
        shapes.stream()
            .map(Shape::link)
            .filter(link -> link.source().file().equals(file) && link.source().contains(offset))
            .toList();
    int shortest = around.stream().mapToInt(link -> link.source().length()).min().orElse(0);
    return around.stream().filter(link -> link.source().length() == shortest).distinct().toList();
  }

  /** Returns the bounds of the shapes whose links pass a test. */
  public List<Rect> find(Predicate<Link> test) {
    return shapes.stream().filter(shape -> test.test(shape.link())).map(Shape::bounds).toList();
  }
}
