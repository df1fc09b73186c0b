package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;

/** Finds what overlaps or is cut off in a scene, from its geometry alone. */
final class Flaws {
  private static final double SLACK = 0.05;

  private final List<String> found = new ArrayList<>();

  private Flaws() {}

  static void assertNone(Scene scene) {
    assertFalse(texts(scene).isEmpty(), scene.title());
    assertEquals(List.of(), of(scene).stream().limit(5).toList(), scene.title());
  }

  static List<String> of(Scene scene) {
    var flaws = new Flaws();
    var all = new Rect(0, 0, scene.width(), scene.height());
    scene.shapes().stream()
        .filter(shape -> !all.contains(shape.bounds()))
        .forEach(shape -> flaws.add("off the edge", shape));
    List<Shape.Box> solid = boxes(scene, Shape.Kind.NODE, Shape.Kind.LABEL);
    List<Shape.Box> frames = boxes(scene, Shape.Kind.FRAME);
    List<Shape.Text> texts = texts(scene);
    flaws.apart(solid);
    flaws.apart(texts);
    flaws.inOrOut(texts, solid);
    flaws.inOrOut(texts, frames);
    flaws.inOrOut(solid, frames);
    for (int i = 0; i < frames.size(); i++) {
      flaws.inOrOut(frames.subList(i + 1, frames.size()), frames.subList(i, i + 1));
    }
    for (Shape.Text text : texts) {
      if (text.font().width(text.text()) > text.bounds().width() + SLACK) {
        flaws.add("too little room", text);
      }
    }
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Line line && line.fill() == Ink.NONE) {
        flaws.uncrossed(line, texts);
        // A sign inside a node or a label belongs there.
        flaws.uncrossed(
            line,
            solid.stream()
                .filter(box -> !box.bounds().grown(SLACK).contains(line.bounds()))
                .toList());
      }
    }
    return flaws.found;
  }

  static List<Shape.Text> texts(Scene scene) {
    return scene.shapes().stream()
        .filter(Shape.Text.class::isInstance)
        .map(Shape.Text.class::cast)
        .toList();
  }

  /** Tells whether a scene spells a text out in full, wherever its lines break. */
  static boolean spells(Scene scene, String text) {
    return texts(scene).stream()
        .map(Shape.Text::text)
        .collect(Collectors.joining())
        .replaceAll("\\s", "")
        .contains(text.replaceAll("\\s", ""));
  }

  private static List<Shape.Box> boxes(Scene scene, Shape.Kind... kinds) {
    return scene.shapes().stream()
        .filter(Shape.Box.class::isInstance)
        .map(Shape.Box.class::cast)
        .filter(box -> List.of(kinds).contains(box.kind()))
        .toList();
  }

  private void apart(List<? extends Shape> shapes) {
    for (int i = 0; i < shapes.size(); i++) {
      Rect inner = shapes.get(i).bounds().grown(-SLACK);
      for (int j = 0; j < i; j++) {
        if (inner.overlaps(shapes.get(j).bounds())) {
          add("overlap", shapes.get(i), shapes.get(j));
        }
      }
    }
  }

  private void inOrOut(List<? extends Shape> shapes, List<Shape.Box> boxes) {
    for (Shape shape : shapes) {
      Rect inner = shape.bounds().grown(-SLACK);
      for (Shape.Box box : boxes) {
        if (inner.overlaps(box.bounds()) && !box.bounds().contains(inner)) {
          add("across a border", shape, box);
        }
      }
    }
  }

  private void uncrossed(Shape.Line line, List<? extends Shape> shapes) {
    Rect reach = line.bounds().grown(SLACK);
    for (Shape shape : shapes) {
      // A line may reach into the bounds of a round corner.
      Rect inner =
          shape
              .bounds()
              .grown(
                  -1
                      - (shape instanceof Shape.Box box && box.kind() == Shape.Kind.NODE
                          ? box.radius() / 2
                          : 0));
      if (reach.overlaps(inner)
          && IntStream.range(1, line.points().size())
              .anyMatch(i -> crosses(line.points().get(i - 1), line.points().get(i), inner))) {
        add("crossed by a line", shape);
      }
    }
  }

  private static boolean crosses(Point from, Point to, Rect rect) {
    int steps = 1 + (int) from.distance(to);
    return IntStream.rangeClosed(0, steps)
        .anyMatch(i -> rect.contains(from.between(to, (double) i / steps)));
  }

  private void add(String what, Shape... shapes) {
    found.add(
        what
            + ": "
            + Arrays.stream(shapes)
                .map(
                    shape -> (shape instanceof Shape.Text text ? text.text() : "") + shape.bounds())
                .toList());
  }
}
