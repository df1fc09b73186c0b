package org.fdistudio.engine.explicit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.fdistudio.engine.core.Ints;

/** Labelled edges between nodes that are numbered breadth first from the root, node 0. */
final class EdgeGraph {
  /** So many edges, or other ints, stay in the processor's cache without being fetched. */
  static final int CACHED = 1 << 16;

  /** Takes the edges of one node after the other. */
  static final class Builder {
    private final Ints firsts = new Ints();
    private final Ints labels = new Ints();
    private final Ints targets = new Ints();
    private final Ints parents = new Ints();
    private long[] scratch = new long[16];

    Builder() {
      firsts.add(0);
      parents.add(-1);
    }

    void addEdge(int label, int target) {
      labels.add(label);
      targets.add(target);
      parents.pad(target + 1, firsts.size() - 1);
    }

    void endNode() {
      firsts.add(labels.size());
    }

    /** Ends a node, with its edges sorted by a rank of their labels and otherwise as they came. */
    void endNode(IntUnaryOperator rank) {
      int first = firsts.last();
      int count = labels.size() - first;
      if (scratch.length < count) {
        scratch = new long[2 * count];
      }
      for (int i = 0; i < count; i++) {
        scratch[i] = KeyTable.pair(rank.applyAsInt(labels.get(first + i)), first + i);
      }
      Arrays.sort(scratch, 0, count);
      for (int i = 0; i < count; i++) {
        int edge = (int) scratch[i];
        scratch[i] = KeyTable.pair(labels.get(edge), targets.get(edge));
      }
      for (int i = 0; i < count; i++) {
        labels.set(first + i, (int) (scratch[i] >> Integer.SIZE));
        targets.set(first + i, (int) scratch[i]);
      }
      endNode();
    }

    /** Nodes that were found but not ended get no edges. */
    EdgeGraph build() {
      firsts.pad(parents.size() + 1, labels.size());
      return new EdgeGraph(
          firsts.toArray(), labels.release(), targets.release(), parents.release());
    }
  }

  private final int[] firsts;
  private final int[] labels;
  private final int[] targets;
  private final int[] parents;

  /** Keeps the compiler from dropping the reads of {@link #fetch}. */
  private final int[] fetched = new int[1];

  private EdgeGraph(int[] firsts, int[] labels, int[] targets, int[] parents) {
    this.firsts = firsts;
    this.labels = labels;
    this.targets = targets;
    this.parents = parents;
  }

  int nodes() {
    return firsts.length - 1;
  }

  int edges() {
    return firsts[nodes()];
  }

  int first(int node) {
    return firsts[node];
  }

  int end(int node) {
    return firsts[node + 1];
  }

  int label(int edge) {
    return labels[edge];
  }

  int target(int edge) {
    return targets[edge];
  }

  /** Brings the edges of some nodes into the cache, by reads that overlap. */
  void fetch(Ints nodes) {
    int sum = 0;
    for (int i = 0; i < nodes.size(); i++) {
      sum += firsts[nodes.get(i)];
    }
    for (int i = 0; i < nodes.size(); i++) {
      int edge = Math.min(firsts[nodes.get(i)], labels.length - 1);
      sum += labels[edge] + targets[edge];
    }
    fetched[0] = sum;
  }

  int source(int edge) {
    int low = 0;
    int high = nodes() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (firsts[middle] <= edge) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Returns the first edge that passes a test, and so one nearest to the root; or -1. */
  int firstEdge(IntPredicate test) {
    for (int edge = 0; edge < edges(); edge++) {
      if (test.test(edge)) {
        return edge;
      }
    }
    return -1;
  }

  /** Returns the edges of a shortest path from the root that ends with a given one. */
  Ints pathThrough(int last) {
    var path = new Ints();
    path.add(last);
    for (int node = source(last); node != 0; node = parents[node]) {
      int edge = first(parents[node]);
      while (targets[edge] != node) {
        edge++;
      }
      path.add(edge);
    }
    path.reverse();
    return path;
  }

  /** Keeps only the edges into some nodes, which must include the parent of each. */
  void retain(IntPredicate kept) {
    int size = 0;
    int edge = 0;
    for (int node = 0; node < nodes(); node++) {
      for (; edge < firsts[node + 1]; edge++) {
        if (kept.test(targets[edge])) {
          labels[size] = labels[edge];
          targets[size++] = targets[edge];
        }
      }
      firsts[node + 1] = size;
    }
  }

  /**
   * Returns the graph with each edge turned round, sorted by a rank. It has no paths to the root.
   */
  EdgeGraph reversed(IntUnaryOperator rank) {
    int[] starts = new int[nodes() + 1];
    for (int edge = 0; edge < edges(); edge++) {
      starts[targets[edge]]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] byTarget = new int[edges()];
    for (int edge = edges() - 1; edge >= 0; edge--) {
      byTarget[--starts[targets[edge]]] = edge;
    }
    var builder = new Builder();
    for (int node = 0; node < nodes(); node++) {
      for (int i = starts[node]; i < starts[node + 1]; i++) {
        builder.addEdge(labels[byTarget[i]], source(byTarget[i]));
      }
      builder.endNode(rank);
    }
    return builder.build();
  }
}
