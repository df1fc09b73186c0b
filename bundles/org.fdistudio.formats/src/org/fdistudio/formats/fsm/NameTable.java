package org.fdistudio.formats.fsm;

import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.product.IntList;

/** Numbers names that are given as bytes, and makes a string of one only when it is asked for. */
final class NameTable {
  private static final int BATCH_BYTES = 1 << 10;

  private byte[] pool = new byte[256];
  private final IntList starts = new IntList();

  /** Open addressing; a used slot has a name's hash above its number plus one. */
  private long[] slots = new long[16];

  // The names that wait to be numbered together.
  private byte[] deferred = new byte[256];
  private int deferredBytes;
  private final IntList deferredEnds = new IntList();
  private final IntList deferredHashes = new IntList();

  NameTable() {
    starts.add(0);
  }

  int size() {
    return starts.size() - 1;
  }

  /** Returns a name's number, which for a new one is the size before. */
  int intern(byte[] bytes, int from, int to) {
    return intern(hash(bytes, from, to), bytes, from, to);
  }

  private int intern(int hash, byte[] bytes, int from, int to) {
    int slot = find(hash, bytes, from, to);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    int start = starts.get(size());
    pool = append(pool, start, bytes, from, to);
    starts.add(start + to - from);
    slots[slot] = (long) hash << 32 | size();
    if (size() > slots.length / 2) {
      grow();
    }
    return size() - 1;
  }

  private static byte[] append(byte[] target, int at, byte[] bytes, int from, int to) {
    int end = at + to - from;
    byte[] roomy =
        end <= target.length
            ? target
            : Arrays.copyOf(target, Math.max(end, target.length + (target.length >> 1)));
    System.arraycopy(bytes, from, roomy, at, to - from);
    return roomy;
  }

  /** Notes a name for {@link #internDeferred}. */
  void defer(byte[] bytes, int from, int to) {
    deferred = append(deferred, deferredBytes, bytes, from, to);
    deferredBytes += to - from;
    deferredEnds.add(deferredBytes);
    deferredHashes.add(hash(bytes, from, to));
  }

  /** Tells whether enough names wait that numbering them is worth it. */
  boolean hasBatch() {
    return deferredBytes >= BATCH_BYTES;
  }

  /** Numbers the deferred names in their order, and forgets that they were deferred. */
  int[] internDeferred() {
    int[] numbers = new int[deferredEnds.size()];
    // Reading ahead what each lookup will need lets the waits for memory overlap.
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (int) slots[deferredHashes.get(i) & (slots.length - 1)];
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = pool[starts.get(Math.max(0, numbers[i] - 1))];
    }
    for (int i = 0, from = 0; i < numbers.length; from = deferredEnds.get(i++)) {
      numbers[i] = intern(deferredHashes.get(i), deferred, from, deferredEnds.get(i));
    }
    deferredBytes = 0;
    deferredEnds.clear();
    deferredHashes.clear();
    return numbers;
  }

  String name(int number) {
    return TextFiles.narrow(pool, starts.get(number), starts.get(number + 1) - starts.get(number));
  }

  /** Returns the names in another order, given by the number at each position and the reverse. */
  List<String> inOrder(IntList numbers, IntList positions) {
    return new Ordered(numbers, positions);
  }

  private int find(int hash, byte[] bytes, int from, int to) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0) {
      int end = (int) slots[slot];
      if ((int) (slots[slot] >>> 32) == hash
          && Arrays.equals(pool, starts.get(end - 1), starts.get(end), bytes, from, to)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[old.length * 2];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + bytes[i] + 1) * 0x9E3779B97F4A7C15L;
    }
    return (int) (((hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32);
  }

  private final class Ordered extends AbstractList<String> implements RandomAccess {
    private final IntList numbers;
    private final IntList positions;

    Ordered(IntList numbers, IntList positions) {
      this.numbers = numbers;
      this.positions = positions;
    }

    @Override
    public String get(int index) {
      return name(numbers.get(Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
      return numbers.size();
    }

    @Override
    public int indexOf(Object name) {
      for (var charset : List.of(StandardCharsets.UTF_8, TextFiles.LEGACY)) {
        byte[] bytes = String.valueOf(name).getBytes(charset);
        int number = (int) slots[find(hash(bytes, 0, bytes.length), bytes, 0, bytes.length)] - 1;
        if (number >= 0 && name(number).equals(name)) {
          return positions.get(number);
        }
      }
      return -1;
    }

    @Override
    public boolean contains(Object name) {
      return indexOf(name) >= 0;
    }
  }
}
