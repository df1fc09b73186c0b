package org.fdistudio.engine.bdd;

import java.util.Arrays;
import java.util.BitSet;
import org.fdistudio.model.LimitException;

/**
 * The shared nodes of all diagrams, and a lossy cache of results.
 *
 * <p>An <i>edge</i> is twice the index of a node, plus one if it negates. Node 0 is the constant
 * false. No node's low edge negates, which makes equal functions equal edges.
 */
final class NodeTable {
  /** The level of the constants. It is even, as the first level of a pair is. */
  static final int BOTTOM = Integer.MAX_VALUE - 1;

  /** What {@link #cached} returns where it has nothing. */
  static final int MISS = -1;

  /** An operation's code goes above this bit of its third operand. */
  static final int EDGE_BITS = 28;

  private static final int MOST = 1 << (EDGE_BITS - 1);
  private static final int FIRST_SIZE = 1 << 9;

  /** Few enough to fit the processor's cache. Only an operation that overflows them gets more. */
  private static final int USUALLY_CACHED = 1 << 16;

  private static final int MOST_CACHED = 1 << 23;

  /** Level, low edge, high edge, and the next node of the bucket or of the free list. */
  private int[] nodes = new int[4 * FIRST_SIZE];

  private int[] buckets = new int[FIRST_SIZE];

  /** Three operands and a result. */
  private int[] cache = new int[4 * FIRST_SIZE];

  private int end = 1;
  private int free;
  private int used = 1;

  /** The node that was made last, which none points to yet. */
  private int newest = MISS;

  /** The results that the operation at hand has stored. */
  private int stored;

  NodeTable() {
    nodes[0] = BOTTOM;
  }

  /** Returns the number of nodes, garbage included. */
  int used() {
    return used;
  }

  int level(int edge) {
    return nodes[(edge & -2) << 1];
  }

  int low(int edge) {
    return nodes[((edge & -2) << 1) + 1] ^ (edge & 1);
  }

  int high(int edge) {
    return nodes[((edge & -2) << 1) + 2] ^ (edge & 1);
  }

  /** Returns the function with a level false; it must depend on none above that. */
  int low(int edge, int level) {
    return level(edge) == level ? low(edge) : edge;
  }

  /** Returns the function with a level true; it must depend on none above that. */
  int high(int edge, int level) {
    return level(edge) == level ? high(edge) : edge;
  }

  int make(int level, int low, int high) {
    if (low == high) {
      return low;
    }
    int negated = low & 1;
    return (find(level, low ^ negated, high ^ negated) << 1) | negated;
  }

  private int find(int level, int low, int high) {
    int[] table = nodes;
    int hash = hash(level, low, high);
    // Most new nodes stand on the newest, and a search for them would only wait on memory.
    if (low >> 1 != newest && high >> 1 != newest) {
      for (int n = buckets[hash & (buckets.length - 1)]; n != 0; n = table[4 * n + 3]) {
        if (table[4 * n + 1] == low && table[4 * n + 2] == high && table[4 * n] == level) {
          return n;
        }
      }
    }
    int n = allocate();
    newest = n;
    int bucket = hash & (buckets.length - 1);
    table = nodes;
    table[4 * n] = level;
    table[4 * n + 1] = low;
    table[4 * n + 2] = high;
    table[4 * n + 3] = buckets[bucket];
    buckets[bucket] = n;
    return n;
  }

  private int allocate() {
    int n = free;
    if (n != 0) {
      free = nodes[4 * n + 3];
    } else {
      if (end == buckets.length) {
        grow();
      }
      n = end++;
    }
    used++;
    return n;
  }

  /** Nothing is changed until all is built, so running out of memory leaves the table whole. */
  private void grow() {
    if (end >= MOST) {
      throw new LimitException(
          LimitException.Kind.SIZE,
          "the decision diagrams are above the limit of " + MOST + " nodes");
    }
    int[] grown = Arrays.copyOf(nodes, 8 * end);
    int[] heads = new int[2 * end];
    for (int n = 1; n < end; n++) {
      link(grown, heads, n);
    }
    growCache(USUALLY_CACHED);
    nodes = grown;
    buckets = heads;
  }

  private static void link(int[] table, int[] heads, int n) {
    int bucket = hash(table[4 * n], table[4 * n + 1], table[4 * n + 2]) & (heads.length - 1);
    table[4 * n + 3] = heads[bucket];
    heads[bucket] = n;
  }

  static int hash(int a, int b, int c) {
    long mixed = a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c * 0xD6E8FEB86659FD93L;
    return (int) (mixed >>> 34);
  }

  /** Looks up a result. The third operand carries the operation's code, which is never 0. */
  int cached(int a, int b, int c) {
    int[] table = cache;
    int at = (hash(a, b, c) << 2) & (table.length - 1);
    return table[at] == a && table[at + 1] == b && table[at + 2] == c ? table[at + 3] : MISS;
  }

  /** Stores a result and returns it. */
  int remember(int a, int b, int c, int result) {
    int[] table = cache;
    int at = (hash(a, b, c) << 2) & (table.length - 1);
    table[at] = a;
    table[at + 1] = b;
    table[at + 2] = c;
    table[at + 3] = result;
    if (++stored > table.length / 4) {
      growCache(MOST_CACHED);
    }
    return result;
  }

  /** Notes that no operation is under way. */
  void endOperation() {
    stored = 0;
  }

  private void growCache(int most) {
    stored = 0;
    if (cache.length / 4 < most) {
      // An entry belongs in one of the two halves, and does no harm in the other.
      int[] grown = Arrays.copyOf(cache, 2 * cache.length);
      System.arraycopy(cache, 0, grown, cache.length, cache.length);
      cache = grown;
    }
  }

  /** Adds the nodes of a diagram to a set, and returns how many were new. */
  int mark(int edge, BitSet marks) {
    int added = 0;
    for (int n = edge >> 1; !marks.get(n); n = nodes[4 * n + 1] >> 1) {
      marks.set(n);
      added += 1 + mark(nodes[4 * n + 2], marks);
    }
    return added;
  }

  /** Frees every node that is not marked, and returns how many entries it went through. */
  int sweep(BitSet marks) {
    Arrays.fill(buckets, 0);
    end = marks.length();
    used = marks.cardinality();
    free = 0;
    for (int n = end - 1; n > 0; n--) {
      if (marks.get(n)) {
        link(nodes, buckets, n);
      } else {
        nodes[4 * n + 3] = free;
        free = n;
      }
    }
    for (int at = 0; at < cache.length; at += 4) {
      if (!(marks.get(cache[at] >> 1)
          && marks.get(cache[at + 1] >> 1)
          && marks.get((cache[at + 2] & ((1 << EDGE_BITS) - 1)) >> 1)
          && marks.get(cache[at + 3] >> 1))) {
        cache[at + 2] = 0;
      }
    }
    return end + cache.length / 4;
  }
}
