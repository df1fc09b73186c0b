package org.fdistudio.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.model.Source;

/**
 * Nodes and labelled edges, which {@link Elk} lays out. The flow follows the order of the nodes.
 *
 * @param <K> what names a node
 */
final class Graph<K> {
  static final Pen OUTLINE = Pen.solid(Ink.LINE, 1.2);

  /** An edge between the nodes with two indices. Its label may be empty. */
  record Edge(int from, int to, Figure label, Pen pen, boolean directed, Link link) {}

  private static final double DOT = 8;
  private static final int FEW_EDGES = 60;

  private final List<Figure> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<K, Integer> indices = new HashMap<>();

  /** Adds a node, whose first shape is its outline. */
  void node(K key, Figure figure) {
    indices.put(key, nodes.size());
    nodes.add(figure);
  }

  /** Adds a node with the arrow from a dot that marks an initial state. */
  void initialNode(K key, Figure figure) {
    int dot = nodes.size();
    nodes.add(
        Figure.of(DOT, DOT)
            .boxed(
                Shape.Kind.NODE,
                DOT,
                Ink.LINE,
                Pen.NONE,
                Link.of(Source.NONE, "An initial state")));
    node(key, figure);
    edges.add(new Edge(dot, dot + 1, Figure.EMPTY, OUTLINE, true, Link.NONE));
  }

  boolean has(K key) {
    return indices.containsKey(key);
  }

  void arrow(K from, K to, Figure label, Pen pen, Link link) {
    edges.add(new Edge(indices.get(from), indices.get(to), label, pen, true, link));
  }

  void tie(K from, K to, Pen pen, Link link) {
    edges.add(new Edge(indices.get(from), indices.get(to), Figure.EMPTY, pen, false, link));
  }

  /** Lays the graph out downwards and, if it is small, to the right as well. */
  List<Figure> layouts(Page page) {
    Figure down = Elk.layOut(nodes, edges, true, page);
    return edges.size() > FEW_EDGES
        ? List.of(down)
        : List.of(down, Elk.layOut(nodes, edges, false, page));
  }

  /** Lays the graph out in the direction that suits a page better. */
  Figure layOut(Page page) {
    return Collections.max(
        layouts(page),
        Comparator.comparingDouble(figure -> page.merit(figure.width(), figure.height())));
  }
}
