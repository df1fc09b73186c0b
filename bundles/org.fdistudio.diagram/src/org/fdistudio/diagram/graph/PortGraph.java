package org.fdistudio.diagram.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.figure.Curves;
import org.fdistudio.diagram.figure.Figure;

/** Nodes with wires that end at given places on their sides. The flow follows the nodes' order. */
public final class PortGraph {
  /** The distance between two wires that end side by side. */
  public static final double PITCH = 9;

  private static final double CORNER = 4;
  private static final double DOT = 5;
  private static final double TOO_WIDE = 1.5;

  /** A stretch of the left or the right side of a node. */
  public static final class Terminal {
    private final int node;
    private final boolean east;
    private double middle;

    /** Creates one for the node with an index. It must be placed before the layout. */
    public Terminal(int node, boolean east) {
      this.node = node;
      this.east = east;
    }

    /** Tells whether it is on the right side. */
    public boolean east() {
      return east;
    }

    /** Says where it is, from the top of its node. */
    public void place(double top, double height) {
      middle = top + height / 2;
    }
  }

  /** A graph that is laid out. Its routing has the places of the nodes alone. */
  public record Drawing(Figure figure, Routing routing) {}

  private record Wire(Terminal from, Terminal to, Stroke stroke, boolean directed, Link link) {}

  private final List<Object> keys = new ArrayList<>();
  private final List<Figure> nodes = new ArrayList<>();
  private final List<Wire> wires = new ArrayList<>();

  /** Adds the next node, with what names it in later versions of the graph. */
  public void node(Object key, Figure figure) {
    keys.add(key);
    nodes.add(figure);
  }

  /** Adds an arrow. Those from one terminal branch; those to one stay apart, to be told apart. */
  public void wire(Terminal from, Terminal to, Stroke stroke, Link link) {
    wires.add(new Wire(from, to, stroke, true, link));
  }

  /** Adds a line with no arrowhead. */
  public void tie(Terminal from, Terminal to, Stroke stroke, Link link) {
    wires.add(new Wire(from, to, stroke, false, link));
  }

  /** Lays the graph out to the right, or downwards if that would be far too wide for a page. */
  public Drawing layOut(Page page) {
    Drawing across = layOut(false, graph -> {}, page);
    if (across.figure.width() <= TOO_WIDE * page.legibleWidth()) {
      return across;
    }
    Drawing down = layOut(true, graph -> {}, page);
    return down.figure.width() < across.figure.width() / TOO_WIDE ? down : across;
  }

  private Drawing layOut(boolean down, Consumer<ElkNode> constrain, Page page) {
    List<Integer> order = IntStream.range(0, wires.size()).boxed().toList();
    List<ElkEdge> first = route(order, down, constrain, page).getContainedEdges();
    // Wires get their pins in the order in which they arrive, and so cross less.
    List<Integer> sorted =
        order.stream().sorted(Comparator.comparingDouble(w -> approach(first.get(w)))).toList();
    ElkNode graph = route(sorted, down, constrain, page);
    List<Rect> places = graph.getChildren().stream().map(Elk::bounds).toList();
    return new Drawing(draw(graph), new Routing(down, List.copyOf(keys), places, List.of()));
  }

  /** Lays the graph out with its nodes in the order that they had in an earlier version. */
  public Drawing layOutLike(Routing earlier, Page page) {
    return layOut(earlier.down(), graph -> EarlierOrder.impose(graph, keys, earlier), page);
  }

  /** Returns the height at which a wire runs before it turns towards its pin. */
  private static double approach(ElkEdge edge) {
    List<Point> bends = Elk.bends(edge);
    return bends.get(Math.max(0, bends.size() - 3)).y();
  }

  private ElkNode route(
      List<Integer> pinOrder, boolean down, Consumer<ElkNode> constrain, Page page) {
    ElkNode graph = Elk.graph(down, wires.size());
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, PITCH);
    graph.setProperty(LayeredOptions.ASPECT_RATIO, Math.min(1.6, page.width() / page.height()));
    graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_NODES);
    // Blocks stand in the order of the text, unless that costs several crossings.
    graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_CROSSING_COUNTER_NODE_INFLUENCE, 1.0);
    for (Figure figure : nodes) {
      ElkNode box = ElkGraphUtil.createNode(graph);
      box.setDimensions(figure.width(), figure.height());
      box.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    }
    Map<Terminal, List<Integer>> arriving =
        pinOrder.stream().collect(Collectors.groupingBy(w -> wires.get(w).to));
    Map<Terminal, ElkPort> sources = new HashMap<>();
    for (int w = 0; w < wires.size(); w++) {
      Wire wire = wires.get(w);
      List<Integer> pins = arriving.get(wire.to);
      ElkGraphUtil.createSimpleEdge(
          sources.computeIfAbsent(wire.from, from -> pin(graph, from, 0)),
          pin(graph, wire.to, PITCH * (pins.indexOf(w) - (pins.size() - 1) / 2.0)));
    }
    constrain.accept(graph);
    Elk.run(graph, page);
    return graph;
  }

  private static ElkPort pin(ElkNode graph, Terminal terminal, double offset) {
    ElkNode box = graph.getChildren().get(terminal.node);
    ElkPort port = ElkGraphUtil.createPort(box);
    port.setLocation(terminal.east ? box.getWidth() : 0, terminal.middle + offset);
    port.setProperty(LayeredOptions.PORT_SIDE, terminal.east ? PortSide.EAST : PortSide.WEST);
    return port;
  }

  private Figure draw(ElkNode graph) {
    List<Shape> shapes = new ArrayList<>();
    for (int w = 0; w < wires.size(); w++) {
      Wire wire = wires.get(w);
      ElkEdge edge = graph.getContainedEdges().get(w);
      shapes.addAll(Curves.line(Elk.bends(edge), CORNER, wire.stroke, wire.directed, wire.link));
      for (KVector fork : edge.getProperty(LayeredOptions.JUNCTION_POINTS)) {
        shapes.add(
            Shape.Box.trim(
                new Rect(fork.x, fork.y, 0, 0).grown(DOT / 2), DOT / 2, wire.stroke.ink()));
      }
    }
    for (int n = 0; n < nodes.size(); n++) {
      ElkNode box = graph.getChildren().get(n);
      shapes.addAll(nodes.get(n).at(box.getX(), box.getY()));
    }
    return Figure.around(shapes);
  }
}
