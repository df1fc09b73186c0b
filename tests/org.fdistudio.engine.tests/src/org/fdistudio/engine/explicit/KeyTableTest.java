package org.fdistudio.engine.explicit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A key keeps its number while the table changes between direct and hashed keys. */
class KeyTableTest {
  @Test
  void denseAndSparseKeysAreNumberedAsTheyCome() {
    var random = new Random(1);
    var table = new KeyTable(1);
    Map<Long, Integer> numbers = new HashMap<>();
    // The keys are dense, spread a little, spread far, fill that range, and then leave it for good.
    for (long range : new long[] {100, 400, 50_000, 50_000, 50_000, 100_000, -7, 1L << 40}) {
      for (int i = 0; i < 10_000; i++) {
        long key = Math.floorMod(random.nextLong(), range);
        assertEquals(numbers.getOrDefault(key, -1), table.find(new long[] {key}));
        numbers.putIfAbsent(key, numbers.size());
        assertEquals(numbers.get(key), table.add(new long[] {key}));
      }
      numbers.forEach((key, number) -> assertEquals(number, table.find(new long[] {key})));
    }
    numbers.forEach((key, number) -> assertEquals(key, table.word(number, 0)));
  }
}
