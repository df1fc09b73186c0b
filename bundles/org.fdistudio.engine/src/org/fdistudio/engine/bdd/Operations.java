package org.fdistudio.engine.bdd;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.NodeTable.MISS;

import org.fdistudio.engine.core.Budget;

/** The recursions behind {@link Bdd}. No garbage is collected while one runs. */
final class Operations {
  /** The units that one step takes, with its misses of the processor's cache. */
  static final int STEP = 5;

  private static final int AND = 1 << NodeTable.EDGE_BITS;
  private static final int XOR = 2 << NodeTable.EDGE_BITS;
  private static final int MEETS = 3 << NodeTable.EDGE_BITS;
  private static final int AND_EXISTS = 4 << NodeTable.EDGE_BITS;
  private static final int IMAGE = 5 << NodeTable.EDGE_BITS;
  private static final int PREIMAGE = 6 << NodeTable.EDGE_BITS;
  private static final int SHIFT = 7 << NodeTable.EDGE_BITS;

  private static final int SIMPLIFY = AND | TRUE;

  private final NodeTable nodes;
  private final Budget budget;

  Operations(NodeTable nodes, Budget budget) {
    this.nodes = nodes;
    this.budget = budget;
  }

  int or(int f, int g) {
    return and(f ^ 1, g ^ 1) ^ 1;
  }

  int and(int f, int g) {
    int a = Math.min(f, g);
    int b = Math.max(f, g);
    if (a == TRUE || a == b) {
      return b;
    } else if (a == FALSE || a == (b ^ 1)) {
      return FALSE;
    }
    int known = nodes.cached(a, b, AND);
    if (known != MISS) {
      return known;
    }
    budget.spend(STEP);
    int top = Math.min(nodes.level(a), nodes.level(b));
    int low = and(nodes.low(a, top), nodes.low(b, top));
    int high = and(nodes.high(a, top), nodes.high(b, top));
    return nodes.remember(a, b, AND, like(a, b, top, low, high));
  }

  /** A result is often one of the operands, which saves a look into the table. */
  private int like(int a, int b, int top, int low, int high) {
    if (nodes.low(a) == low && nodes.high(a) == high && nodes.level(a) == top) {
      return a;
    } else if (nodes.low(b) == low && nodes.high(b) == high && nodes.level(b) == top) {
      return b;
    }
    return nodes.make(top, low, high);
  }

  int xor(int f, int g) {
    int negated = (f ^ g) & 1;
    int a = Math.min(f, g) & -2;
    int b = Math.max(f, g) & -2;
    if (a == FALSE || a == b) {
      return a ^ b ^ negated;
    }
    int result = nodes.cached(a, b, XOR);
    if (result == MISS) {
      budget.spend(STEP);
      int top = Math.min(nodes.level(a), nodes.level(b));
      int low = xor(nodes.low(a, top), nodes.low(b, top));
      int high = xor(nodes.high(a, top), nodes.high(b, top));
      result = nodes.remember(a, b, XOR, nodes.make(top, low, high));
    }
    return result ^ negated;
  }

  boolean meets(int f, int g) {
    int a = Math.min(f, g);
    int b = Math.max(f, g);
    if (a == FALSE || a == (b ^ 1)) {
      return false;
    } else if (a == TRUE || a == b) {
      return true;
    }
    int known = nodes.cached(a, b, MEETS);
    if (known != MISS) {
      return known == TRUE;
    }
    budget.spend(STEP);
    int top = Math.min(nodes.level(a), nodes.level(b));
    boolean met =
        meets(nodes.low(a, top), nodes.low(b, top))
            || meets(nodes.high(a, top), nodes.high(b, top));
    nodes.remember(a, b, MEETS, met ? TRUE : FALSE);
    return met;
  }

  int simplify(int f, int care) {
    if (care == TRUE || f <= TRUE) {
      return f;
    } else if (f == care || f == (care ^ 1)) {
      return f == care ? TRUE : FALSE;
    }
    int result = nodes.cached(f, care, SIMPLIFY);
    if (result != MISS) {
      return result;
    }
    budget.spend(STEP);
    int top = nodes.level(f);
    if (nodes.level(care) < top) {
      result = simplify(f, or(nodes.low(care), nodes.high(care)));
    } else if (nodes.low(care, top) == FALSE) {
      result = simplify(nodes.high(f), nodes.high(care));
    } else if (nodes.high(care, top) == FALSE) {
      result = simplify(nodes.low(f), nodes.low(care));
    } else {
      int low = simplify(nodes.low(f), nodes.low(care, top));
      result = nodes.make(top, low, simplify(nodes.high(f), nodes.high(care, top)));
    }
    return nodes.remember(f, care, SIMPLIFY, result);
  }

  /** Drops the levels of a cube that lie above one. */
  private int from(int cube, int level) {
    int rest = cube;
    while (nodes.level(rest) < level) {
      rest = nodes.high(rest);
    }
    return rest;
  }

  int andExists(int f, int g, int cube) {
    if (f == FALSE || g == FALSE || f == (g ^ 1)) {
      return FALSE;
    }
    int top = Math.min(nodes.level(f), nodes.level(g));
    int rest = from(cube, top);
    if (rest == TRUE) {
      return and(f, g);
    }
    int known = nodes.cached(f, g, rest | AND_EXISTS);
    if (known != MISS) {
      return known;
    }
    budget.spend(STEP);
    boolean dropped = nodes.level(rest) == top;
    int result = andExists(nodes.low(f, top), nodes.low(g, top), rest);
    if (!dropped || result != TRUE) {
      int high = andExists(nodes.high(f, top), nodes.high(g, top), rest);
      result = dropped ? or(result, high) : nodes.make(top, result, high);
    }
    return nodes.remember(f, g, rest | AND_EXISTS, result);
  }

  int image(int set, int relation, int written) {
    return across(set, relation, written, IMAGE);
  }

  int preimage(int set, int relation, int written) {
    return across(set, relation, written, PREIMAGE);
  }

  /** Conjoins, quantifies and renames in one pass, a pair of levels at a time. */
  private int across(int set, int relation, int written, int direction) {
    if (set == FALSE || relation == FALSE) {
      return FALSE;
    }
    int top = Math.min(nodes.level(set), nodes.level(relation) & -2);
    int rest = from(written, top);
    if (rest == TRUE) {
      return and(set, relation);
    }
    int known = nodes.cached(set, relation, rest | direction);
    if (known != MISS) {
      return known;
    }
    budget.spend(STEP);
    int s0 = nodes.low(set, top);
    int s1 = nodes.high(set, top);
    int r0 = nodes.low(relation, top);
    int r1 = nodes.high(relation, top);
    int low;
    int high;
    if (nodes.level(rest) == top) {
      int rises = nodes.high(r0, top + 1);
      int falls = nodes.low(r1, top + 1);
      int below = nodes.high(rest);
      boolean forward = direction == IMAGE;
      low = either(s0, nodes.low(r0, top + 1), s1, forward ? falls : rises, below, direction);
      high = either(s0, forward ? rises : falls, s1, nodes.high(r1, top + 1), below, direction);
    } else {
      low = across(s0, r0, rest, direction);
      high = across(s1, r1, rest, direction);
    }
    return nodes.remember(set, relation, rest | direction, like(set, set, top, low, high));
  }

  private int either(int s0, int r0, int s1, int r1, int written, int direction) {
    if (s0 == s1) {
      return across(s0, or(r0, r1), written, direction);
    }
    int first = across(s0, r0, written, direction);
    return first == TRUE ? TRUE : or(first, across(s1, r1, written, direction));
  }

  int shift(int f, int cube, int distance) {
    int top = nodes.level(f);
    int rest = from(cube, top);
    if (rest == TRUE) {
      return f;
    }
    // The distance stands where an edge is expected: 0 and 1 are edges that are never freed.
    int known = nodes.cached(f, distance - 1, rest | SHIFT);
    if (known != MISS) {
      return known;
    }
    budget.spend(STEP);
    int low = shift(nodes.low(f), rest, distance);
    int high = shift(nodes.high(f), rest, distance);
    int level = nodes.level(rest) == top ? top + distance : top;
    return nodes.remember(f, distance - 1, rest | SHIFT, nodes.make(level, low, high));
  }
}
