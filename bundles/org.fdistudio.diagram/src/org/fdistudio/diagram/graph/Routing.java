package org.fdistudio.diagram.graph;

import java.util.List;
import java.util.Optional;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.figure.Renames;

/**
 * Where the nodes and edges of a graph went, so that a later version of it can be laid out alike.
 *
 * @param keys what names each node
 * @param nodes the bounds of each node
 */
public record Routing(boolean down, List<?> keys, List<Rect> nodes, List<Route> routes) {
  /** The way of an edge between the nodes with two indices. An empty label has no size. */
  public record Route(int from, int to, List<Point> bends, Rect label) {}

  /** Returns the bounds that each node of a later graph had here, if it was here. */
  List<Optional<Rect>> boundsOf(List<?> later) {
    return Renames.match(keys, later).stream()
        .map(index -> index < 0 ? Optional.<Rect>empty() : Optional.of(nodes.get(index)))
        .toList();
  }
}
