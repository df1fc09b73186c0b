package org.fdistudio.diagram.marks;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;

/** Moves a selection through a scene by direction, as the arrow keys do. */
public final class Compass {
  /** How much more a step to the side counts than one ahead. */
  private static final double SIDEWAYS = 3;

  private Compass() {}

  /** Returns the box nearest to a point that can be selected. */
  public static Optional<Shape.Box> nearest(Scene scene, Point point) {
    return stops(scene)
        .min(Comparator.comparingDouble(box -> anchor(box.bounds()).distance(point)));
  }

  /** Returns the next box that can be selected, in a direction of length 1 along an axis. */
  public static Optional<Shape.Box> next(Scene scene, Rect from, Point direction) {
    Point start = anchor(from);
    ToDoubleFunction<Shape.Box> ahead =
        box -> {
          Point to = anchor(box.bounds());
          return (to.x() - start.x()) * direction.x() + (to.y() - start.y()) * direction.y();
        };
    return stops(scene)
        .filter(box -> ahead.applyAsDouble(box) > 1)
        // What lies inside a node is reached by going down, and is not in the way to its
        // neighbours.
        .filter(box -> direction.x() == 0 || !from.overlaps(box.bounds()))
        .min(
            Comparator.comparingDouble(
                box -> ahead.applyAsDouble(box) + SIDEWAYS * aside(from, box.bounds(), direction)));
  }

  private static double aside(Rect from, Rect to, Point direction) {
    return direction.x() == 0
        ? gap(from.x(), from.right(), to.x(), to.right())
        : 2 * gap(from.y(), from.bottom(), to.y(), to.bottom());
  }

  private static double gap(double start, double end, double otherStart, double otherEnd) {
    return Math.max(0, Math.max(otherStart - end, start - otherEnd));
  }

  /** Returns the point by which a box goes: its top, since the rows inside a node are stops too. */
  public static Point anchor(Rect bounds) {
    return new Point(bounds.centre().x(), bounds.y());
  }

  private static Stream<Shape.Box> stops(Scene scene) {
    return scene.shapes().stream()
        .filter(Shape.Box.class::isInstance)
        .map(Shape.Box.class::cast)
        .filter(box -> box.link().subjects().stream().anyMatch(Compass::isStop));
  }

  private static boolean isStop(Subject subject) {
    return subject instanceof Subject.Part
        || subject instanceof Subject.LocalState
        || subject instanceof Subject.Step
        || subject instanceof Subject.Fired
        || subject instanceof Subject.Signal
        || subject instanceof Subject.GlobalState
        || subject instanceof Subject.Belief;
  }
}
