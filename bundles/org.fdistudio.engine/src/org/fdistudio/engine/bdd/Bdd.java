package org.fdistudio.engine.bdd;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.LimitException;

/**
 * Reduced ordered binary decision diagrams, each named by an int. Equal functions have equal ints.
 * A variable is named by its <i>level</i>, any int from 0 up; the least is tested first. A
 * <i>cube</i> is a conjunction of variables, and stands for the set of their levels.
 *
 * <p>Every result stays alive until {@link #release} or the end of a {@link #scoped} lets go of it,
 * and after that only if some {@link Roots} hold it. Garbage is collected between operations, at
 * moments that depend on the work alone, given a heap of more than 256 MiB. Any operation may throw
 * for its {@link Budget}, which leaves all diagrams as they were.
 */
public final class Bdd implements Logic {
  /** The empty set. */
  public static final int FALSE = 0;

  /** The full set, and the cube of no levels. */
  public static final int TRUE = 1;

  /**
   * Up to this many nodes, garbage is worth more as cached results than as free space. A small heap
   * has fewer.
   */
  private static final int ROOMY =
      (int) Math.min(1 << 22, Long.highestOneBit(Runtime.getRuntime().maxMemory() / 64));

  private final NodeTable nodes = new NodeTable();
  private final Budget budget;
  private final Operations operations;
  private final Roots roots = new Roots(new ArrayList<>());
  private final Ints results = roots.child().held;
  private final Memo memo = new Memo();
  private final BitSet marks = new BitSet();
  private int collectAt = 1 << 8;
  private int alive;

  /** Starts with small tables, which grow. */
  public Bdd(Budget budget) {
    this.budget = budget;
    this.operations = new Operations(nodes, budget);
  }

  /** Returns what counts the work. */
  public Budget budget() {
    return budget;
  }

  /** Returns the roots that are never closed, and from which all others descend. */
  public Roots roots() {
    return roots;
  }

  /** Returns a table for the results of operations that are built on these. */
  public Memo memo() {
    return memo;
  }

  /** Returns the number of nodes that outlived the last collection. */
  public int aliveNodes() {
    return alive;
  }

  /** Returns a moment for {@link #release}. */
  @Override
  public int mark() {
    return results.size();
  }

  @Override
  public void release(int mark, int... kept) {
    results.truncate(mark);
    for (int f : kept) {
      results.add(f);
    }
  }

  /** Lets go of the results since a mark but for one, and returns that. */
  @Override
  public int keep(int mark, int f) {
    results.truncate(mark);
    results.add(f);
    return f;
  }

  /** Does some work and lets go of its results, however it ends. */
  public <T> T scoped(Supplier<T> work) {
    int mark = mark();
    try {
      return work.get();
    } catch (StackOverflowError e) {
      throw new LimitException(
          LimitException.Kind.SIZE, "a state has too many bits for the symbolic engine");
    } finally {
      results.truncate(mark);
    }
  }

  private int result(int f) {
    results.add(f);
    nodes.endOperation();
    budget.spend(1);
    if (nodes.used() > collectAt) {
      collect();
    }
    return f;
  }

  private void collect() {
    marks.clear();
    markAll(roots);
    marks.set(0);
    // The memo allocates, and must stay true to the nodes if that fails.
    int swept = memo.sweep(marks) + nodes.sweep(marks);
    marks.clear();
    alive = nodes.used();
    collectAt = Math.max(Math.min(2 * collectAt, ROOMY - ROOMY / 8), 2 * alive);
    budget.spend(swept + 2L * alive);
  }

  private void markAll(Roots holder) {
    for (int i = 0; i < holder.held.size(); i++) {
      nodes.mark(holder.held.get(i), marks);
    }
    holder.children.forEach(this::markAll);
  }

  /** Returns the negation, which is alive whenever the function is. */
  public static int not(int f) {
    return f ^ 1;
  }

  /** Returns a constant. */
  public static int of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Returns the function that is one variable. */
  public int variable(int level) {
    return node(level, FALSE, TRUE);
  }

  /** Returns the choice by a level between two functions of the levels below it. */
  public int node(int level, int low, int high) {
    budget.spend(Operations.STEP);
    return result(nodes.make(level, low, high));
  }

  /** Returns the cube of some ascending levels. */
  public int cube(int... levels) {
    return minterm(levels, level -> true);
  }

  /** Returns the function that gives each of some ascending levels a value. */
  public int minterm(int[] levels, IntPredicate values) {
    budget.spend((long) Operations.STEP * levels.length);
    int f = TRUE;
    for (int i = levels.length - 1; i >= 0; i--) {
      f =
          values.test(levels[i])
              ? nodes.make(levels[i], FALSE, f)
              : nodes.make(levels[i], f, FALSE);
    }
    return result(f);
  }

  /**
   * Returns where each of some ascending levels equals the one at a distance below it, which lies
   * above the next.
   */
  public int equalAt(int[] levels, int distance) {
    budget.spend(3L * Operations.STEP * levels.length);
    int f = TRUE;
    for (int i = levels.length - 1; i >= 0; i--) {
      int other = levels[i] + distance;
      f = nodes.make(levels[i], nodes.make(other, f, FALSE), nodes.make(other, FALSE, f));
    }
    return result(f);
  }

  /** Returns the levels of a cube, ascending. */
  public int[] levels(int cube) {
    var levels = new Ints();
    for (int rest = cube; rest != TRUE; rest = nodes.high(rest)) {
      levels.add(nodes.level(rest));
    }
    return levels.toArray();
  }

  /** Returns the cube of the levels that two cubes share. */
  public int common(int cube, int other) {
    return exists(cube, exists(cube, other));
  }

  @Override
  public int and(int f, int g) {
    return result(operations.and(f, g));
  }

  @Override
  public int or(int f, int g) {
    return result(operations.or(f, g));
  }

  @Override
  public int xor(int f, int g) {
    return result(operations.xor(f, g));
  }

  @Override
  public int choose(int condition, int f, int g) {
    return f == g ? f : or(and(condition, f), minus(g, condition));
  }

  /** Tells whether the conjunction is satisfiable, without building it. */
  public boolean meets(int f, int g) {
    nodes.endOperation();
    budget.spend(1);
    return operations.meets(f, g);
  }

  /** Returns a function, mostly smaller, that agrees with one wherever another holds. */
  public int simplify(int f, int care) {
    return care == FALSE ? f : result(operations.simplify(f, care));
  }

  /** Returns the first level that a function tests; for a constant, one below all others. */
  public int level(int f) {
    return nodes.level(f);
  }

  /** Fills in a level above which a function tests none. The result is alive whenever it is. */
  public int branch(int f, int level, boolean value) {
    return value ? nodes.high(f, level) : nodes.low(f, level);
  }

  /** Tells whether a function depends on none of the levels of a cube. */
  public boolean ignores(int f, int cube) {
    return exists(f, cube) == f;
  }

  /** Quantifies the levels of a cube existentially. */
  public int exists(int f, int cube) {
    return andExists(f, TRUE, cube);
  }

  /** Conjoins and quantifies in one pass. */
  public int andExists(int f, int g, int cube) {
    return result(operations.andExists(f, g, cube));
  }

  /**
   * Returns the successors of a set. A state's variables have even levels. For each that is in the
   * cube {@code written}, the relation has its next value on the level after; the others stay.
   */
  public int image(int set, int relation, int written) {
    return result(operations.image(set, relation, written));
  }

  /** Returns the predecessors of a set, by a relation as for {@link #image}. */
  public int preimage(int set, int relation, int written) {
    return result(operations.preimage(set, relation, written));
  }

  /** Moves each level of a cube down by one or two, which must keep the function's in order. */
  public int shift(int f, int cube, int distance) {
    return result(operations.shift(f, cube, distance));
  }

  /** Fills in the values of all levels above one. The result is alive whenever the function is. */
  public int below(int f, int level, IntPredicate values) {
    int rest = f;
    int steps = 1;
    for (; nodes.level(rest) < level; steps++) {
      rest = values.test(nodes.level(rest)) ? nodes.high(rest) : nodes.low(rest);
    }
    budget.spend(2L * steps);
    return rest;
  }

  /** Evaluates a function. */
  public boolean holds(int f, IntPredicate values) {
    return below(f, NodeTable.BOTTOM, values) == TRUE;
  }

  /**
   * Picks a member of a set that is not empty, and returns the levels that are true in it.
   *
   * @param levels ascending; the set depends on no others
   * @param wanted the value that each level gets if those above it allow that
   */
  public int[] pick(int set, int[] levels, IntPredicate wanted) {
    if (set == FALSE) {
      throw new IllegalArgumentException("the empty set has no member");
    }
    budget.spend(2L * levels.length);
    var chosen = new Ints();
    int rest = set;
    for (int level : levels) {
      int low = nodes.low(rest, level);
      int high = nodes.high(rest, level);
      boolean value = low == FALSE || (high != FALSE && wanted.test(level));
      rest = value ? high : low;
      if (value) {
        chosen.add(level);
      }
    }
    if (rest != TRUE) {
      throw new IllegalArgumentException("the set depends on level " + nodes.level(rest));
    }
    return chosen.toArray();
  }

  /** Returns the number of nodes of a diagram. */
  public int size(int f) {
    marks.clear();
    int size = nodes.mark(f, marks);
    budget.spend(2L * size + marks.length() / 1024);
    return size;
  }

  /** Returns the levels that a function depends on, in no order. */
  public Set<Integer> support(int f) {
    budget.spend(2L * size(f));
    return marks.stream()
        .filter(n -> n > 0)
        .mapToObj(n -> nodes.level(2 * n))
        .collect(Collectors.toSet());
  }

  /** Counts the members of a set that depends on some ascending levels and no others. */
  public BigInteger count(int set, int[] levels) {
    return count(set, levels, new HashMap<>());
  }

  private BigInteger count(int set, int[] levels, Map<Integer, BigInteger> known) {
    if (set <= TRUE) {
      return BigInteger.valueOf(set).shiftLeft(levels.length);
    }
    BigInteger count = known.get(set);
    if (count == null) {
      budget.spend(4 * Operations.STEP);
      // Neither branch depends on this level, so each has counted its members twice.
      count =
          count(nodes.low(set), levels, known)
              .add(count(nodes.high(set), levels, known))
              .shiftRight(1);
      known.put(set, count);
    }
    return count;
  }
}
