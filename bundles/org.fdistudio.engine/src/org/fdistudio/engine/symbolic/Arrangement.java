package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Budget;

/**
 * Puts some cells in a row so that the wires between them are short. A diagram must remember, at
 * each level, what the wires that pass it carry.
 */
final class Arrangement {
  /** How much dearer a wire is where it runs upwards: a diagram must then guess what it carries. */
  private static final double UPWARDS = 1.5;

  private static final int LONGEST_SEGMENT = 32;
  private static final int PULLS = 200;

  /** After so many pulls the cells are spread out again, or all would end in one place. */
  private static final int SPREAD = 10;

  /**
   * A wire of some bits.
   *
   * @param cells those that it joins
   * @param driver the one that gives it its value, if one does
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Wire(int[] cells, OptionalInt driver, double bits) {}

  private final int[] sizes;
  private final List<Wire> wires;
  private final List<List<Wire>> wiresAt = new ArrayList<>();
  private final Budget budget;
  private final int[] row;
  private final int[] offsets;
  private long work;

  /** Takes the size of each cell, and the order to start from. */
  Arrangement(int[] sizes, List<Wire> wires, int[] start, Budget budget) {
    this.sizes = sizes;
    this.wires = wires;
    this.budget = budget;
    row = start.clone();
    offsets = new int[row.length];
    for (int i = 1; i < row.length; i++) {
      offsets[row[i]] = offsets[row[i - 1]] + sizes[row[i - 1]];
    }
    Arrays.stream(row).forEach(cell -> wiresAt.add(new ArrayList<>()));
    wires.forEach(wire -> Arrays.stream(wire.cells).forEach(cell -> wiresAt.get(cell).add(wire)));
  }

  int[] row() {
    return row;
  }

  /** Returns the logarithm of the nodes that a diagram would have if every wire's bits counted. */
  double bits() {
    double[] changes = new double[row.length + 1];
    int[] places = new int[row.length];
    IntStream.range(0, row.length).forEach(place -> places[row[place]] = place);
    for (Wire wire : wires) {
      var ends = Arrays.stream(wire.cells).map(cell -> places[cell]).summaryStatistics();
      changes[ends.getMin() + 1] += wire.bits;
      changes[ends.getMax() + 1] -= wire.bits;
    }
    IntStream.range(0, row.length).forEach(place -> changes[place + 1] += changes[place]);
    double widest = Arrays.stream(changes).max().orElseThrow();
    return widest
        + Math.log(
                IntStream.range(0, row.length)
                    .mapToDouble(place -> sizes[row[place]] * Math.pow(2, changes[place] - widest))
                    .sum())
            / Math.log(2);
  }

  private double cost(List<Wire> some) {
    double cost = 0;
    int pins = 0;
    for (Wire wire : some) {
      int first = Integer.MAX_VALUE;
      int last = 0;
      for (int cell : wire.cells) {
        first = Math.min(first, middle(cell));
        last = Math.max(last, middle(cell));
      }
      int above = wire.driver.isPresent() ? middle(wire.driver.getAsInt()) - first : 0;
      cost += wire.bits * (last - first + (UPWARDS - 1) * above);
      pins += wire.cells.length;
    }
    work += pins;
    return cost;
  }

  private int middle(int cell) {
    return 2 * offsets[cell] + sizes[cell];
  }

  /**
   * Moves all cells at once, each to the mean of its wires' centres, many times over. This is the
   * FORCE heuristic: it finds the rough shape of a long row, for which segments are too slow.
   */
  Arrangement pulled() {
    double[] places = new double[row.length];
    Arrays.setAll(places, this::middle);
    Integer[] order = Arrays.stream(row).boxed().toArray(Integer[]::new);
    for (int pull = 0; pull < PULLS; pull++) {
      double[] sums = places.clone();
      double[] weights = new double[row.length];
      Arrays.fill(weights, 1);
      for (Wire wire : wires) {
        double centre = 0;
        for (int cell : wire.cells) {
          centre += places[cell] / wire.cells.length;
        }
        for (int cell : wire.cells) {
          sums[cell] += wire.bits * centre;
          weights[cell] += wire.bits;
        }
        budget.spend(wire.cells.length);
      }
      Arrays.setAll(places, cell -> sums[cell] / weights[cell]);
      if (pull % SPREAD == 0) {
        Arrays.sort(order, Comparator.comparingDouble(cell -> places[cell]));
        IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
      }
    }
    Arrays.sort(order, Comparator.comparingDouble(cell -> places[cell]));
    return new Arrangement(sizes, wires, Arrays.stream(order).mapToInt(i -> i).toArray(), budget);
  }

  /** Moves segments of the row to their best places, until none moves or an allowance is spent. */
  Arrangement improved(long allowance) {
    boolean moved = true;
    while (moved) {
      moved = false;
      for (int length = 1; length <= LONGEST_SEGMENT; length += (length + 1) / 2) {
        for (int from = 0; from + length <= row.length && work < allowance; from++) {
          long before = work;
          moved |= place(from, length);
          budget.spend((work - before) / 4);
        }
      }
    }
    return this;
  }

  /** Slides a segment through every place, and leaves it at the best. */
  private boolean place(int from, int length) {
    List<Wire> own =
        Arrays.stream(row, from, from + length)
            .boxed()
            .flatMap(cell -> wiresAt.get(cell).stream())
            .distinct()
            .toList();
    Set<Wire> touched = Collections.newSetFromMap(new IdentityHashMap<>());
    touched.addAll(own);
    int best = from;
    double least = -1e-6;
    for (int direction : new int[] {-1, 1}) {
      double change = 0;
      int at = from;
      for (; at + direction >= 0 && at + direction + length <= row.length; at += direction) {
        List<Wire> passed = new ArrayList<>(wiresAt.get(row[direction < 0 ? at - 1 : at + length]));
        passed.removeIf(touched::contains);
        change -= cost(own) + cost(passed);
        slide(at, length, direction);
        change += cost(own) + cost(passed);
        if (change < least) {
          least = change;
          best = at + direction;
        }
      }
      slideTo(at, length, from);
    }
    slideTo(from, length, best);
    return best != from;
  }

  private void slideTo(int from, int length, int to) {
    for (int at = from; at != to; at += Integer.signum(to - from)) {
      slide(at, length, Integer.signum(to - from));
    }
  }

  /** Swaps a segment with the cell before or after it. */
  private void slide(int at, int length, int direction) {
    int first = Math.min(at, at + direction);
    int offset = offsets[row[first]];
    int passed = row[direction < 0 ? at - 1 : at + length];
    System.arraycopy(row, at, row, at + direction, length);
    row[direction < 0 ? at + length - 1 : at] = passed;
    for (int i = first; i <= first + length; i++) {
      offsets[row[i]] = offset;
      offset += sizes[row[i]];
    }
    work += length;
  }
}
