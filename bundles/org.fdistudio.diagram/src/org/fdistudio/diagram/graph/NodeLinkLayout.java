package org.fdistudio.diagram.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Renames;

/** Finds places for nodes and labelled edges: afresh, or like those of an earlier version. */
final class NodeLinkLayout {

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
    ElkNode graph = graph(earlier.down());
    EarlierOrder.impose(graph, keys, earlier);
    return run(graph, earlier.down());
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
