package org.fdistudio.diagram.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.figure.Curves;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Glyphs;

/** The one class that knows the layout library, which is loaded only when it is first used. */
final class Elk {
  private static final int MANY_EDGES = 150;
  private static final double CORNER = 14;
  private static final double ARROWHEAD = 8;

  static {
    // The library looks for its algorithms with a ServiceLoader, which does not see across bundles.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private Elk() {}

  static Figure layOut(
      List<Figure> nodes, List<NodeLinkGraph.Edge> edges, boolean down, Page page) {
    ElkNode graph = graph(down, edges.size() > MANY_EDGES);
    List<ElkNode> boxes = new ArrayList<>();
    for (Figure figure : nodes) {
      ElkNode box = ElkGraphUtil.createNode(graph);
      box.setDimensions(figure.width(), figure.height());
      boxes.add(box);
    }
    List<ElkEdge> routes = new ArrayList<>();
    for (NodeLinkGraph.Edge edge : edges) {
      ElkEdge route = ElkGraphUtil.createSimpleEdge(boxes.get(edge.from()), boxes.get(edge.to()));
      if (!edge.label().isEmpty()) {
        // The library ignores a label with no text.
        ElkGraphUtil.createLabel("label", route)
            .setDimensions(edge.label().width(), edge.label().height());
      }
      routes.add(route);
    }
    new LayeredLayoutProvider()
        .layout(
            graph,
            new BasicProgressMonitor() {
              @Override
              public boolean isCanceled() {
                return page.cancelled().getAsBoolean();
              }
            });
    page.checkCancelled();

    List<List<Shape>> placed =
        IntStream.range(0, nodes.size())
            .mapToObj(n -> nodes.get(n).at(boxes.get(n).getX(), boxes.get(n).getY()))
            .toList();
    List<Shape> shapes = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      NodeLinkGraph.Edge edge = edges.get(e);
      List<Point> bends = new ArrayList<>();
      ElkUtil.createVectorChain(routes.get(e).getSections().get(0))
          .forEach(p -> bends.add(new Point(p.x, p.y)));
      Curves.straighten(bends);
      bends.set(0, Curves.onOutline(bends.get(0), bends.get(1), placed.get(edge.from()).get(0)));
      int last = bends.size() - 1;
      bends.set(
          last,
          Curves.onOutline(bends.get(last), bends.get(last - 1), placed.get(edge.to()).get(0)));
      draw(edge, bends, shapes);
      for (ElkLabel place : routes.get(e).getLabels()) {
        Figure label =
            edge.label().on(Shape.Box.area(edge.label().bounds(), Shape.Kind.LABEL, Link.NONE));
        shapes.addAll(label.at(place.getX(), place.getY()));
      }
    }
    placed.forEach(shapes::addAll);
    return Figure.around(shapes);
  }

  private static ElkNode graph(boolean down, boolean large) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, down ? Direction.DOWN : Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        large ? NodePlacementStrategy.BRANDES_KOEPF : NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.SMART_UP);
    graph.setProperty(LayeredOptions.THOROUGHNESS, large ? 3 : 10);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 16.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 8.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
    graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 16.0);
    return graph;
  }

  private static void draw(NodeLinkGraph.Edge edge, List<Point> bends, List<Shape> shapes) {
    int last = bends.size() - 1;
    Point tip = bends.get(last);
    Point before = bends.get(last - 1);
    if (edge.directed()) {
      // The line ends inside the arrowhead, so that it neither blunts the tip nor curves under it.
      bends.set(last, tip.towards(before, Math.min(0.75 * ARROWHEAD, tip.distance(before))));
    }
    shapes.add(new Shape.Line(Curves.rounded(bends, CORNER), Ink.NONE, edge.pen(), edge.link()));
    if (edge.directed()) {
      shapes.add(Glyphs.arrowhead(before, tip, ARROWHEAD, edge.pen().ink(), edge.link()));
    }
  }
}
