package org.fdistudio.diagram.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.figure.Curves;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.model.Source;

/**
 * Nodes and labelled edges, to be laid out in layers. The flow follows the order of the nodes.
 *
 * @param <K> what names a node
 */
public final class NodeLinkGraph<K> {
  public static final Stroke OUTLINE = Stroke.solid(Ink.LINE, 1.2);

  /** An edge between the nodes with two indices. Its label may be empty. */
  record Edge(int from, int to, Figure label, Stroke pen, boolean directed, Link link) {}

  /** The key of the dot before an initial node. */
  private record Dot(int number) {}

  private static final double DOT = 8;
  private static final double CORNER = 14;
  private static final int FEW_EDGES = 60;

  private final List<Object> keys = new ArrayList<>();
  private final List<Figure> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<K, Integer> indices = new HashMap<>();
  private int dots;

  /** Adds a node, whose first shape is its outline. */
  public void node(K key, Figure figure) {
    indices.put(key, nodes.size());
    keys.add(key);
    nodes.add(figure);
  }

  /** Adds a node with the arrow from a dot that marks an initial state. */
  public void initialNode(K key, Figure figure) {
    int dot = nodes.size();
    // Dots go by their number, so that renaming an initial state changes one key alone.
    keys.add(new Dot(dots++));
    nodes.add(
        Figure.of(DOT, DOT)
            .boxed(
                Shape.Kind.NODE,
                DOT,
                Ink.LINE,
                Stroke.NONE,
                Link.of(Source.NONE, "An initial state")));
    node(key, figure);
    edges.add(new Edge(dot, dot + 1, Figure.EMPTY, OUTLINE, true, Link.NONE));
  }

  public boolean has(K key) {
    return indices.containsKey(key);
  }

  public void arrow(K from, K to, Figure label, Stroke pen, Link link) {
    edges.add(new Edge(indices.get(from), indices.get(to), label, pen, true, link));
  }

  public void tie(K from, K to, Stroke pen, Link link) {
    edges.add(new Edge(indices.get(from), indices.get(to), Figure.EMPTY, pen, false, link));
  }

  /** Lays the graph out downwards and, if it is small, to the right as well. */
  public List<Routing> routings(Page page) {
    var layout = new NodeLinkLayout(keys, nodes, edges, page);
    return edges.size() > FEW_EDGES
        ? List.of(layout.fresh(true))
        : List.of(layout.fresh(true), layout.fresh(false));
  }

  /** Lays the graph out like an earlier version of it, whose nodes are known by their keys. */
  public Routing routingLike(Routing earlier, Page page) {
    return new NodeLinkLayout(keys, nodes, edges, page).like(earlier);
  }

  /** Draws the graph in the direction that suits a page better. */
  public Figure layOut(Page page) {
    return Collections.max(
        routings(page).stream().map(this::draw).toList(),
        Comparator.comparingDouble(figure -> page.merit(figure.width(), figure.height())));
  }

  /** Draws the graph by one of its routings. */
  public Figure draw(Routing routing) {
    List<List<Shape>> placed =
        IntStream.range(0, nodes.size())
            .mapToObj(n -> nodes.get(n).at(routing.nodes().get(n).x(), routing.nodes().get(n).y()))
            .toList();
    List<Shape> shapes = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      Edge edge = edges.get(e);
      Routing.Route route = routing.routes().get(e);
      List<Point> bends = new ArrayList<>(route.bends());
      Curves.straighten(bends);
      bends.set(0, Curves.onOutline(bends.get(0), bends.get(1), placed.get(edge.from).get(0)));
      int last = bends.size() - 1;
      bends.set(
          last, Curves.onOutline(bends.get(last), bends.get(last - 1), placed.get(edge.to).get(0)));
      shapes.addAll(Curves.line(bends, CORNER, edge.pen, edge.directed, edge.link));
      if (!edge.label.isEmpty()) {
        Figure label =
            edge.label.on(Shape.Box.area(edge.label.bounds(), Shape.Kind.LABEL, Link.NONE));
        shapes.addAll(label.at(route.label().x(), route.label().y()));
      }
    }
    placed.forEach(shapes::addAll);
    return Figure.around(shapes);
  }
}
