package org.fdistudio.diagram.graph;

import com.google.common.collect.Lists;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;

/** Makes the nodes of a graph stand in the order that they had in an earlier version of it. */
final class EarlierOrder {
  /** More than any label, so that a new node comes to lie in a layer of its own. */
  private static final double APART = 1000;

  private EarlierOrder() {}

  /** Prepares a graph for its layout. Its nodes are known by their keys. */
  static void impose(ElkNode graph, List<?> keys, Routing earlier) {
    List<Optional<Rect>> known = earlier.boundsOf(keys);
    if (known.stream().allMatch(Optional::isEmpty)) {
      return;
    }
    boolean down = earlier.down();
    List<Double> layers = layers(earlier);
    List<ElkNode> nodes = graph.getChildren();
    Map<ElkNode, Point> places = new HashMap<>();
    for (int n = 0; n < nodes.size(); n++) {
      ElkNode node = nodes.get(n);
      known.get(n).ifPresent(rect -> places.put(node, place(rect, layers, down)));
    }
    placeNew(nodes, places, layers.size());
    places.forEach(
        (node, place) -> {
          double along = place.x() * APART * nodes.size();
          node.setLocation(down ? place.y() : along, down ? along : place.y());
        });
    Elk.keepOrder(graph);
  }

  /** Returns where each layer ends along the flow. Nodes that overlap along it are one layer. */
  private static List<Double> layers(Routing earlier) {
    RangeSet<Double> taken = TreeRangeSet.create();
    for (Rect rect : earlier.nodes()) {
      taken.add(
          earlier.down()
              ? Range.closed(rect.y(), rect.bottom())
              : Range.closed(rect.x(), rect.right()));
    }
    return taken.asRanges().stream().map(Range::upperEndpoint).toList();
  }

  /** Returns a node's layer as x, and its place across the flow as y. */
  private static Point place(Rect rect, List<Double> layers, boolean down) {
    double along = down ? rect.y() : rect.x();
    return new Point(
        (double) layers.stream().filter(end -> end < along).count(),
        down ? rect.centre().x() : rect.centre().y());
  }

  /** Puts a new node after one that leads to it, or before one that it leads to, or last. */
  private static void placeNew(List<ElkNode> nodes, Map<ElkNode, Point> places, int layers) {
    for (ElkNode node : nodes) {
      for (ElkEdge edge : ElkGraphUtil.allIncomingEdges(node)) {
        Point before = places.get(ElkGraphUtil.getSourceNode(edge));
        if (before != null) {
          places.putIfAbsent(node, before.moved(1, APART));
        }
      }
    }
    // Backwards, since the dot of an initial state comes before its state.
    for (ElkNode node : Lists.reverse(nodes)) {
      for (ElkEdge edge : ElkGraphUtil.allOutgoingEdges(node)) {
        Point after = places.get(ElkGraphUtil.getTargetNode(edge));
        if (after != null) {
          places.putIfAbsent(node, after.moved(-1, 0));
        }
      }
      places.putIfAbsent(node, new Point(layers, 0));
    }
  }
}
