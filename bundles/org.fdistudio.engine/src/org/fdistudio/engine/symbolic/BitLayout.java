package org.fdistudio.engine.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.State;

/**
 * Gives each bit a level. A bit takes several in a row: its value now and next, then the same for a
 * rival run, for a third and for a spare. At the top is the label of the step that led to a
 * position, then what one question needs, then the plant. Wide gaps follow the plant's bits, so
 * that a circuit can put each tester beside what it watches and still use the plant's diagrams as
 * they are.
 */
final class BitLayout {
  /** The distance from a bit to its next value. */
  static final int NEXT = 1;

  /** The distance from a bit to the rival's. */
  static final int RIVAL = 2;

  /** The distance from a bit to the place that all copies may use within a {@link Schedule}. */
  static final int SPARE = 6;

  /** The distance from a bit to the following one. */
  static final int BIT = 8;

  /** The first level below the label of a step. */
  static final int STATE = 64 * BIT;

  /** Where a question keeps a flag or a counter. */
  static final int SCRATCH = STATE;

  /** In place of a bit of the plant: above them all. */
  static final int TOP = -1;

  private static final int MOST_BITS = 20_000;
  private static final int FIRST = 2 * STATE;

  private final int gap;
  private final List<Field> variables = new ArrayList<>();
  private final int[] levels;
  private final int[] owners;

  /** Takes all variables from the top down, in groups whose bits are to be interleaved. */
  BitLayout(Plant plant, Collection<List<Integer>> groups) {
    int bits = plant.stateBits();
    gap = (1 << 30) / BIT / (bits + 2) * BIT;
    levels = IntStream.range(0, bits).map(this::levelOf).toArray();
    int[][] places = new int[plant.variables().size()][];
    Arrays.setAll(places, v -> new int[plant.variables().get(v).type().bits()]);
    int next = 0;
    owners = new int[bits];
    for (List<Integer> group : groups) {
      int widest = group.stream().mapToInt(v -> places[v].length).max().orElseThrow();
      for (int rest = widest; rest > 0; rest--) {
        for (int v : group) {
          if (rest <= places[v].length) {
            owners[next] = plant.variables().get(v).instance();
            places[v][places[v].length - rest] = levels[next++];
          }
        }
      }
    }
    for (int v = 0; v < places.length; v++) {
      variables.add(new Field(places[v], plant.variables().get(v).type().min()));
    }
  }

  static void requireBits(long bits) {
    Limits.require(bits, MOST_BITS, "the symbolic engine's number of state bits", Source.NONE);
  }

  /** Returns a field of some bits in a row, which holds the numbers from 0. */
  static Field row(int first, int bits) {
    return new Field(IntStream.range(0, bits).map(i -> first + i * BIT).toArray(), 0);
  }

  /** Returns two sets of levels as one, ascending. */
  static int[] union(int[] some, int[] others) {
    return IntStream.concat(Arrays.stream(some), Arrays.stream(others)).sorted().toArray();
  }

  private int levelOf(int bit) {
    return FIRST + (bit + 1) * gap;
  }

  /** Returns the instance that a level belongs to or follows, or {@link #TOP}. */
  int owner(int level) {
    int bit = level < FIRST ? TOP : (level - FIRST) / gap - 1;
    return bit == TOP ? TOP : owners[bit];
  }

  Field variable(int index) {
    return variables.get(index);
  }

  /** Returns the position among the plant's bits of the last of some, or {@link #TOP}. */
  int lastBit(int[] own) {
    return own.length == 0 ? TOP : Arrays.binarySearch(levels, own[own.length - 1]);
  }

  /** Returns the levels of the plant's bits, ascending. */
  int[] levels() {
    return levels;
  }

  State state(Valuation point) {
    return new State(variables.stream().mapToInt(field -> field.valueIn(point)).toArray());
  }

  /** Hands out the gaps to one circuit. */
  final class Gaps {
    private final Map<Integer, Integer> taken = new HashMap<>();
    private final Ints added = new Ints();

    /** Returns new bits that follow one of the plant's. */
    Field after(int bit, int bits) {
      requireBits((long) levels.length + added.size() + bits);
      int before = taken.getOrDefault(bit, 0);
      taken.put(bit, before + bits);
      Field field = row(levelOf(bit) + (before + 1) * BIT, bits);
      Arrays.stream(field.levels()).forEach(added::add);
      return field;
    }

    /** Returns the same for a number from 0, with so many values. */
    Field counter(int bit, long values) {
      return after(bit, Field.bitsFor(values));
    }

    /** Returns the levels of the plant and of the circuit, ascending. */
    int[] allLevels() {
      return union(levels, added.toArray());
    }
  }
}
