package org.fdistudio.engine.explicit;

import org.fdistudio.engine.core.Ints;

/**
 * A set of nodes that is filled and emptied often, and lists them as they came. It takes a bit for
 * each node of the graph, so that it stays in the processor's cache.
 */
final class NodeSet {
  private final long[] bits;
  private final Ints members = new Ints();

  NodeSet(int nodes) {
    bits = new long[nodes / Long.SIZE + 1];
  }

  int size() {
    return members.size();
  }

  int get(int index) {
    return members.get(index);
  }

  boolean contains(int node) {
    return (bits[node >>> 6] & (1L << node)) != 0;
  }

  /** Adds a node, and tells whether it is new. */
  boolean add(int node) {
    if (contains(node)) {
      return false;
    }
    bits[node >>> 6] |= 1L << node;
    members.add(node);
    return true;
  }

  void clear() {
    while (!members.isEmpty()) {
      bits[members.pop() >>> 6] = 0;
    }
  }
}
