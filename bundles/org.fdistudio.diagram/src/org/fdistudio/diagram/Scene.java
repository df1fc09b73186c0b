package org.fdistudio.diagram;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** Returns the link of the foremost linked shape at a point. The inside of a box is none. */
  public Optional<Link> linkAt(Point point) {
    return linksUnder(point).filter(link -> link.subject(Subject.Area.class).isEmpty()).findFirst();
  }

  /** Returns the foremost subject of a kind at a point, whatever lies in front of it. */
  public <T extends Subject> Optional<T> subjectAt(Point point, Class<T> kind) {
    return linksUnder(point).flatMap(link -> link.subject(kind).stream()).findFirst();
  }

  /** Returns the index of the innermost instance whose box or block is at a point. */
  public Optional<Integer> instanceAt(Point point) {
    return linksUnder(point)
        .flatMap(
            link ->
                link
                    .subject(Subject.Area.class)
                    .map(Subject.Area::instance)
                    .or(() -> link.subject(Subject.Part.class).map(Subject.Part::instance))
                    .stream())
        .findFirst();
  }

  private Stream<Link> linksUnder(Point point) {
    return Lists.reverse(shapes).stream()
        .filter(shape -> !shape.link().equals(Link.NONE))
        .filter(
            shape ->
                shape instanceof Shape.Line line
                    ? line.near(point, REACH)
                    : shape.bounds().contains(point))
        .map(Shape::link);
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

  /** Returns all that its shapes stand for. */
  public Set<Subject> subjects() {
    return shapes.stream()
        .flatMap(shape -> shape.link().subjects().stream())
        .collect(Collectors.toSet());
  }
}
