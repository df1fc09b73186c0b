package org.fdistudio.diagram.graph;

import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Renames;

/** Finds places for nodes and labelled edges: afresh, or like those of an earlier version. */
final class NodeLinkLayout {
  /** More than any label, so that a new node comes to lie in a layer of its own. */
  private static final double APART = 1000;

  private final List<?> keys;
  private final List<Figure> nodes;
  private final List<NodeLinkGraph.Edge> edges;
  private final Page page;

  NodeLinkLayout(List<?> keys, List<Figure> nodes, List<NodeLinkGraph.Edge> edges, Page page) {
    this.keys = List.copyOf(keys);
    this.nodes = nodes;
    this.edges = edges;
    this.page = page;
  }

  Routing fresh(boolean down) {
    return run(graph(down), down);
  }

  /** Changes nothing if all still fits, and otherwise keeps the order of the nodes that remain. */
  Routing like(Routing earlier) {
    if (fits(earlier)) {
      return new Routing(earlier.down(), keys, earlier.nodes(), earlier.routes());
    }
    boolean down = earlier.down();
    List<Optional<Rect>> known = earlier.boundsOf(keys);
    if (known.stream().allMatch(Optional::isEmpty)) {
      return fresh(down);
    }
    List<Double> layers = layers(earlier);
    ElkNode graph = graph(down);
    List<Point> places = new ArrayList<>();
    for (int n = 0; n < nodes.size(); n++) {
      places.add(known.get(n).map(rect -> place(rect, layers, down)).orElse(null));
    }
    placeNew(places, layers.size());
    for (int n = 0; n < nodes.size(); n++) {
      double along = places.get(n).x() * APART * nodes.size();
      double across = places.get(n).y();
      graph.getChildren().get(n).setLocation(down ? across : along, down ? along : across);
    }
    Elk.keepOrder(graph);
    return run(graph, down);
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
  private void placeNew(List<Point> places, int layers) {
    int last = layers;
    for (int n = 0; n < places.size(); n++) {
      for (NodeLinkGraph.Edge edge : edges) {
        if (places.get(n) == null && edge.to() == n && places.get(edge.from()) != null) {
          places.set(n, places.get(edge.from()).moved(1, APART));
          last = Math.max(last, (int) places.get(n).x() + 1);
        }
      }
    }
    // Backwards, since the dot of an initial state comes before its state.
    for (int n = places.size() - 1; n >= 0; n--) {
      for (NodeLinkGraph.Edge edge : edges) {
        if (places.get(n) == null && edge.from() == n && places.get(edge.to()) != null) {
          places.set(n, places.get(edge.to()).moved(-1, 0));
        }
      }
      if (places.get(n) == null) {
        places.set(n, new Point(last, 0));
      }
    }
  }

  private boolean fits(Routing earlier) {
    return nodes.size() == earlier.nodes().size()
        && edges.size() == earlier.routes().size()
        && Renames.match(earlier.keys(), keys)
            .equals(IntStream.range(0, keys.size()).boxed().toList())
        && IntStream.range(0, nodes.size())
            .allMatch(n -> hasSize(nodes.get(n), earlier.nodes().get(n)))
        && IntStream.range(0, edges.size())
            .allMatch(e -> fits(edges.get(e), earlier.routes().get(e)));
  }

  private static boolean fits(NodeLinkGraph.Edge edge, Routing.Route route) {
    return edge.from() == route.from()
        && edge.to() == route.to()
        && hasSize(edge.label(), route.label());
  }

  private static boolean hasSize(Figure figure, Rect rect) {
    return figure.width() == rect.width() && figure.height() == rect.height();
  }

  private ElkNode graph(boolean down) {
    ElkNode graph = Elk.graph(down, edges.size());
    nodes.forEach(
        figure -> ElkGraphUtil.createNode(graph).setDimensions(figure.width(), figure.height()));
    for (NodeLinkGraph.Edge edge : edges) {
      ElkEdge route =
          ElkGraphUtil.createSimpleEdge(
              graph.getChildren().get(edge.from()), graph.getChildren().get(edge.to()));
      if (!edge.label().isEmpty()) {
        // The library ignores a label with no text.
        ElkGraphUtil.createLabel("label", route)
            .setDimensions(edge.label().width(), edge.label().height());
      }
    }
    return graph;
  }

  private Routing run(ElkNode graph, boolean down) {
    Elk.run(graph, page);
    List<Routing.Route> routes = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      ElkEdge route = graph.getContainedEdges().get(e);
      Rect label =
          route.getLabels().stream().findFirst().map(Elk::bounds).orElse(Figure.EMPTY.bounds());
      routes.add(
          new Routing.Route(edges.get(e).from(), edges.get(e).to(), Elk.bends(route), label));
    }
    return new Routing(down, keys, graph.getChildren().stream().map(Elk::bounds).toList(), routes);
  }
}
