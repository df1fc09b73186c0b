package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Numbers;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Budget;
import org.junit.jupiter.api.Test;

/** Compares the kernel with truth tables, each a long over six variables. */
class BddTest {
  /** Three bits of a state, each followed by its next value, with gaps between. */
  private static final int[] LEVELS = {0, 1, 8, 9, 1000, 1001};

  private static final int ROWS = 1 << LEVELS.length;
  private static final int CURRENT = 0b010101;
  private static final int ROUNDS = 400;

  private final Random random = new Random(1);
  private final Budget budget = Budget.unlimited();
  private final Bdd bdd = new Bdd(budget);

  private static IntPredicate row(int row) {
    return level -> (row >> Arrays.binarySearch(LEVELS, level) & 1) != 0;
  }

  private static boolean at(long table, int row) {
    return (table >> row & 1) != 0;
  }

  private static long table(IntPredicate holds) {
    return IntStream.range(0, ROWS).filter(holds).mapToLong(row -> 1L << row).sum();
  }

  private int diagram(long table) {
    int mark = bdd.mark();
    int f = Bdd.FALSE;
    for (int row = 0; row < ROWS; row++) {
      f = at(table, row) ? bdd.keep(mark, bdd.or(f, bdd.minterm(LEVELS, row(row)))) : f;
    }
    return f;
  }

  private int cube(int mask) {
    return bdd.cube(Arrays.stream(LEVELS).filter(row(mask)).toArray());
  }

  /** Returns a function of some of the variables in a mask, often sparse or dense. */
  private long randomTable(int mask) {
    long values = random.nextLong();
    long skewed =
        List.of(values, values & random.nextLong(), values | random.nextLong())
            .get(random.nextInt(3));
    int read = mask & (random.nextBoolean() ? -1 : random.nextInt());
    return table(row -> at(skewed, row & read));
  }

  private void assertIs(long expected, int f) {
    assertEquals(expected, table(row -> bdd.holds(f, row(row))));
    assertEquals(diagram(expected), f, "equal functions are equal diagrams");
  }

  private void repeat(Runnable check) {
    for (int round = 0; round < ROUNDS; round++) {
      int mark = bdd.mark();
      check.run();
      bdd.release(mark);
    }
  }

  @Test
  void connectives() {
    repeat(
        () -> {
          long a = randomTable(-1);
          long b = randomTable(-1);
          long c = randomTable(-1);
          int f = diagram(a);
          int g = diagram(b);
          assertIs(~a, Bdd.not(f));
          assertIs(a & b, bdd.and(f, g));
          assertIs(a | b, bdd.or(f, g));
          assertIs(a & ~b, bdd.minus(f, g));
          assertIs(a ^ b, bdd.xor(f, g));
          assertIs(~(a ^ b), bdd.same(f, g));
          assertIs((c & a) | (~c & b), bdd.choose(diagram(c), f, g));
          assertEquals((a & b) != 0, bdd.meets(f, g));
          for (int i = 0; i < LEVELS.length; i++) {
            int bit = 1 << i;
            assertEquals(a != table(row -> at(a, row ^ bit)), bdd.support(f).contains(LEVELS[i]));
          }
          assertEquals(BigInteger.valueOf(Long.bitCount(a)), bdd.count(f, LEVELS));
        });
  }

  @Test
  void quantifies() {
    repeat(
        () -> {
          long a = randomTable(-1);
          long b = randomTable(-1);
          int mask = random.nextInt(ROWS);
          long expected =
              table(row -> table(other -> ((row ^ other) & ~mask) == 0 && at(a & b, other)) != 0);
          assertIs(expected, bdd.andExists(diagram(a), diagram(b), cube(mask)));
        });
  }

  @Test
  void takesImagesAndPreimages() {
    repeat(
        () -> {
          int written = random.nextInt() & CURRENT;
          long set = randomTable(CURRENT);
          long steps = randomTable(CURRENT | written << 1);
          IntBinaryOperator step =
              (from, to) ->
                  ((from ^ to) & CURRENT & ~written) == 0
                          && at(steps, (from & CURRENT) | (to & CURRENT) << 1)
                      ? 1
                      : 0;
          assertIs(
              table(to -> (set & table(from -> step.applyAsInt(from, to) != 0)) != 0),
              bdd.image(diagram(set), diagram(steps), cube(written)));
          assertIs(
              table(from -> (set & table(to -> step.applyAsInt(from, to) != 0)) != 0),
              bdd.preimage(diagram(set), diagram(steps), cube(written)));
          assertIs(
              table(row -> at(set, (row & ~written) | (row >> 1 & written))),
              bdd.shift(diagram(set), cube(written), 1));
        });
  }

  @Test
  void picksTheWantedMemberIfThereIsOne() {
    repeat(
        () -> {
          int wanted = random.nextInt(ROWS);
          long set = randomTable(-1) | 1L << random.nextInt(ROWS);
          int picked =
              Arrays.stream(bdd.pick(diagram(set), LEVELS, row(wanted)))
                  .map(level -> 1 << Arrays.binarySearch(LEVELS, level))
                  .sum();
          assertTrue(at(set, picked));
          assertEquals(at(set, wanted), picked == wanted);
        });
  }

  @Test
  void collectsGarbageAndKeepsRoots() {
    Roots roots = bdd.roots().child();
    Map<Long, Integer> held = new LinkedHashMap<>();
    repeat(
        () -> {
          long table = random.nextLong();
          held.put(table, roots.hold(diagram(table)));
        });
    held.forEach(this::assertIs);
    int before = bdd.aliveNodes();
    roots.close();
    bdd.release(0);
    for (int round = 0; round < 100 && bdd.aliveNodes() >= before; round++) {
      repeat(() -> diagram(random.nextLong()));
    }
    assertTrue(bdd.aliveNodes() < before / 10, bdd.aliveNodes() + " of " + before);
  }

  @Test
  void staysUsableAfterItIsStoppedInsideAnOperation() {
    int[] stops = {0};
    repeat(
        () -> {
          long a = random.nextLong();
          long b = random.nextLong();
          int f = diagram(a);
          int g = diagram(b);
          stops[0] += budget.attempt(random.nextInt(100), () -> bdd.xor(f, g)).isEmpty() ? 1 : 0;
          assertIs(a ^ b, bdd.xor(f, g));
        });
    assertTrue(stops[0] > ROUNDS / 2);
  }

  @Test
  void computesWithIntegers() {
    var numbers = new Numbers(bdd);
    for (long offset : new long[] {0, -3, 5, Integer.MAX_VALUE}) {
      int[] a = numbers.add(signed(0), Numbers.of(offset));
      int[] b = signed(3);
      for (int row = 0; row < ROWS; row++) {
        IntPredicate values = row(row);
        ToLongFunction<int[]> value = n -> Numbers.value(n, bit -> bdd.holds(bit, values));
        long x = (row << 29 >> 29) + offset;
        long y = (byte) (row << 2) >> 5;
        assertEquals(
            List.of(x + y, x - y, x * y, -x, Math.abs(x), Math.min(x, y), Math.max(x, y)),
            Stream.of(
                    numbers.add(a, b),
                    numbers.subtract(a, b),
                    numbers.multiply(a, b),
                    numbers.negate(a),
                    numbers.abs(a),
                    numbers.min(a, b),
                    numbers.max(a, b))
                .map(value::applyAsLong)
                .toList());
        assertEquals(x < y, bdd.holds(numbers.less(a, b), values));
        assertEquals(x == y, bdd.holds(numbers.equal(a, b), values));
        if (y != 0) {
          assertEquals(Math.floorDiv(x, y), value.applyAsLong(numbers.divide(false, a, b)));
          assertEquals(Math.floorMod(x, y), value.applyAsLong(numbers.divide(true, a, b)));
        }
      }
    }
  }

  private int[] signed(int first) {
    return Arrays.stream(LEVELS, first, first + 3).map(bdd::variable).toArray();
  }
}
