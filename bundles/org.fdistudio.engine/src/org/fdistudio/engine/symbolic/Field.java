package org.fdistudio.engine.symbolic;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;

/** The bits that hold one integer, as its distance from the least value. */
final class Field {
  private final int[] levels;
  private final int min;

  /** Takes ascending levels, the first for the highest bit. */
  Field(int[] levels, int min) {
    this.levels = levels;
    this.min = min;
  }

  static int bitsFor(long values) {
    return Long.SIZE - Long.numberOfLeadingZeros(values - 1);
  }

  /** Returns the levels of some fields, ascending. */
  static int[] levelsOf(Stream<Field> fields) {
    return fields.flatMapToInt(field -> Arrays.stream(field.levels)).sorted().toArray();
  }

  int[] levels() {
    return levels;
  }

  /** Returns the same integer after a step. */
  Field next() {
    return moved(BitLayout.NEXT);
  }

  Field moved(int distance) {
    return new Field(Arrays.stream(levels).map(level -> level + distance).toArray(), min);
  }

  int cube(Bdd bdd) {
    return bdd.cube(levels);
  }

  int[] number(Bdd bdd) {
    int[] bits = new int[levels.length + 1];
    for (int i = 0; i < levels.length; i++) {
      bits[i] = bdd.variable(levels[levels.length - 1 - i]);
    }
    return min == 0 ? bits : new Numbers(bdd).add(bits, Numbers.of(min));
  }

  /** Returns where it has a value, which it must be able to hold. */
  int is(Bdd bdd, int value) {
    return bdd.minterm(levels, level -> bitOf(value, level));
  }

  /** Returns the steps that give it a value. */
  Relation taking(Bdd bdd, int[] value) {
    return new Relation(new Numbers(bdd).equal(next().number(bdd), value), cube(bdd));
  }

  boolean bitOf(int value, int level) {
    return ((value - min) >> (levels.length - 1 - Arrays.binarySearch(levels, level)) & 1) != 0;
  }

  int valueIn(Valuation point) {
    int value = 0;
    for (int level : levels) {
      value = 2 * value + (point.test(level) ? 1 : 0);
    }
    return min + value;
  }

  /** Returns where it has one of some values; the least that it holds must be 0. */
  int among(Bdd bdd, IntStream values) {
    return ofKeys(bdd, levels, values.asLongStream().toArray());
  }

  /** Returns the steps along some edges, given as source, target, source, target and so on. */
  int along(Bdd bdd, int[] edges) {
    bdd.budget().spend((long) edges.length * levels.length / 4);
    long[] keys = new long[edges.length / 2];
    for (int e = 0; e < keys.length; e++) {
      for (int bit = levels.length - 1; bit >= 0; bit--) {
        keys[e] = 4 * keys[e] + 2L * (edges[2 * e] >> bit & 1) + (edges[2 * e + 1] >> bit & 1);
      }
    }
    int[] pairs = new int[2 * levels.length];
    Arrays.setAll(pairs, i -> levels[i / 2] + i % 2 * BitLayout.NEXT);
    return ofKeys(bdd, pairs, keys);
  }

  private static int ofKeys(Bdd bdd, int[] levels, long[] keys) {
    bdd.budget().spend(8L * keys.length);
    Arrays.sort(keys);
    return ofSorted(bdd, levels, 0, keys, 0, keys.length);
  }

  private static int ofSorted(Bdd bdd, int[] levels, int depth, long[] keys, int from, int to) {
    if (from == to || depth == levels.length) {
      return Bdd.of(from < to);
    }
    int split = from;
    while (split < to && (keys[split] >> (levels.length - 1 - depth) & 1) == 0) {
      split++;
    }
    int mark = bdd.mark();
    int low = ofSorted(bdd, levels, depth + 1, keys, from, split);
    int high = ofSorted(bdd, levels, depth + 1, keys, split, to);
    return bdd.keep(mark, bdd.node(levels[depth], low, high));
  }
}
