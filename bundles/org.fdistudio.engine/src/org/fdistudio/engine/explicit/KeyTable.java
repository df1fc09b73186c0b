package org.fdistudio.engine.explicit;

import java.util.Arrays;
import org.fdistudio.engine.core.Ints;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/**
 * Numbers keys of a fixed number of words in the order in which they are first seen.
 *
 * <p>A slot holds a key's number and its whole hash. No two keys of one word share a hash, so
 * finding one touches a single place in memory, which is most of the cost in a large table. While
 * such keys are small numbers, as an imported automaton's are, they index a smaller table directly.
 */
final class KeyTable {
  static final int MOST_SLOTS = 1 << 29;

  private static final int SLOT = 3;

  /** Keys below this multiple of their count take no more memory as indices than in slots. */
  private static final int DENSE = 8;

  private final int width;
  private final long[] single = new long[1];
  private long[] keys;
  private int bits = 5;
  private int[] slots = new int[SLOT << bits];
  private int size;

  /** In place of the slots while the keys are dense: one more than each key's number, or 0. */
  private int[] direct;

  /** Has each bit that the first word of some key has. */
  private long usedBits;

  KeyTable(int width) {
    this.width = width;
    this.keys = new long[16 * width];
  }

  static long pair(int high, int low) {
    return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
  }

  int size() {
    return size;
  }

  long word(int number, int word) {
    return keys[number * width + word];
  }

  /** Returns the first half of a key that is a {@link #pair}. */
  int high(int number) {
    return (int) (word(number, 0) >> Integer.SIZE);
  }

  int low(int number) {
    return (int) word(number, 0);
  }

  void read(int number, long[] into) {
    System.arraycopy(keys, number * width, into, 0, width);
  }

  int add(int high, int low) {
    single[0] = pair(high, low);
    return add(single);
  }

  int add(long[] key) {
    if (direct != null) {
      if (!isDirect(key)) {
        usedBits |= key[0];
        rebuild();
        return add(key);
      } else if (direct[(int) key[0]] == 0) {
        append(key);
        direct[(int) key[0]] = size;
      }
      return direct[(int) key[0]] - 1;
    }
    long hash = hash(key);
    int slot = slot(key, hash);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    append(key);
    fill(slot, size, hash);
    if (isCrowded()) {
      rebuild();
    }
    return size - 1;
  }

  private boolean isDirect(long[] key) {
    return key[0] >= 0 && key[0] < direct.length;
  }

  private boolean isCrowded() {
    return size > 0.7 * (1 << bits);
  }

  private void append(long[] key) {
    while ((long) (size + 1) * width > keys.length) {
      keys = Arrays.copyOf(keys, Ints.grown(keys.length));
    }
    for (int word = 0; word < width; word++) {
      keys[size * width + word] = key[word];
    }
    usedBits |= key[0];
    size++;
  }

  private void fill(int slot, int count, long hash) {
    slots[slot] = count;
    slots[slot + 1] = (int) (hash >> Integer.SIZE);
    slots[slot + 2] = (int) hash;
  }

  /** Brings the slots of some pairs into the cache. These reads overlap, and lookups cannot. */
  void fetch(Ints highs, Ints lows) {
    int sum = 0;
    for (int i = 0; direct == null && i < highs.size(); i++) {
      long hash = Ints.mix(Ints.mix(pair(highs.get(i), lows.get(i))));
      sum += slots[SLOT * (int) (hash >>> (Long.SIZE - bits))];
    }
    // Keeps the compiler from dropping the reads.
    single[0] = sum;
  }

  int find(int high, int low) {
    single[0] = pair(high, low);
    return find(single);
  }

  /** Returns a key's number, or -1. */
  int find(long[] key) {
    if (direct != null) {
      return isDirect(key) ? direct[(int) key[0]] - 1 : -1;
    }
    return slots[slot(key, hash(key))] - 1;
  }

  private int slot(long[] key, long hash) {
    int high = (int) (hash >> Integer.SIZE);
    int slot = SLOT * (high >>> (Integer.SIZE - bits));
    while (slots[slot] != 0
        && (slots[slot + 1] != high
            || slots[slot + 2] != (int) hash
            || differs(slots[slot] - 1, key))) {
      slot = slot + SLOT == slots.length ? 0 : slot + SLOT;
    }
    return slot;
  }

  private boolean differs(int number, long[] key) {
    return width > 1 && !Arrays.equals(keys, number * width, (number + 1) * width, key, 0, width);
  }

  private long hash(long[] key) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = Ints.mix(hash + key[i]);
    }
    return Ints.mix(hash);
  }

  /** Makes room, in the kind of table that suits the keys. */
  private void rebuild() {
    if (width == 1 && usedBits >= 0 && usedBits < Math.min(MOST_SLOTS, (long) DENSE * size)) {
      int[] numbers = new int[2 * Integer.highestOneBit((int) usedBits | 1)];
      for (int number = 0; number < size; number++) {
        numbers[(int) keys[number]] = number + 1;
      }
      direct = numbers;
      slots = null;
    } else if (direct == null) {
      rehash();
    } else {
      hashAgain();
    }
  }

  private void hashAgain() {
    while (isCrowded()) {
      bits++;
    }
    Limits.require(1L << bits, MOST_SLOTS, "a table of states", Source.NONE);
    slots = new int[SLOT << bits];
    direct = null;
    long[] key = new long[1];
    for (int number = 0; number < size; number++) {
      key[0] = keys[number];
      fill(slot(key, hash(key)), number + 1, hash(key));
    }
  }

  private void rehash() {
    Limits.require(2L << bits, MOST_SLOTS, "a table of states", Source.NONE);
    int[] larger = new int[2 * slots.length];
    bits++;
    for (int old = 0; old < slots.length; old += SLOT) {
      if (slots[old] != 0) {
        int slot = SLOT * (slots[old + 1] >>> (Integer.SIZE - bits));
        while (larger[slot] != 0) {
          slot = slot + SLOT == larger.length ? 0 : slot + SLOT;
        }
        System.arraycopy(slots, old, larger, slot, SLOT);
      }
    }
    slots = larger;
  }
}
