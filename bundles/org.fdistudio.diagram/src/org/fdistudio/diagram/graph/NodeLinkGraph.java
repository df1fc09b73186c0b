package org.fdistudio.diagram.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.model.Source;

/**
 * Nodes and labelled edges, which {@link Elk} lays out. The flow follows the order of the nodes.
 *
 * @param <K> what names a node
 */
public final class NodeLinkGraph<K> {
  public static final Stroke OUTLINE = Stroke.solid(Ink.LINE, 1.2);

  /** An edge between the nodes with two indices. Its label may be empty. */
  record Edge(int from, int to, Figure label, Stroke pen, boolean directed, Link link) {}

  private static final double DOT = 8;
  private static final int FEW_EDGES = 60;

  private final List<Figure> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<K, Integer> indices = new HashMap<>();

  /** Adds a node, whose first shape is its outline. */
  public void node(K key, Figure figure) {
    indices.put(key, nodes.size());
    nodes.add(figure);
  }

  /** Adds a node with the arrow from a dot that marks an initial state. */
  public void initialNode(K key, Figure figure) {
    int dot = nodes.size();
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
  public List<Figure> layouts(Page page) {
    Figure down = Elk.layOut(nodes, edges, true, page);
    return edges.size() > FEW_EDGES
        ? List.of(down)
        : List.of(down, Elk.layOut(nodes, edges, false, page));
  }

  /** Lays the graph out in the direction that suits a page better. */
  public Figure layOut(Page page) {
    return Collections.max(
        layouts(page),
        Comparator.comparingDouble(figure -> page.merit(figure.width(), figure.height())));
  }
}
