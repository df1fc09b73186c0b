package org.fdistudio.engine.explicit;

import java.util.Arrays;
import org.fdistudio.engine.core.Ints;

/**
 * Numbers beliefs. Each is a record in a page: its length, some words of flags, and its nodes in
 * any order. Its hash and its test for equality do not depend on the order, which saves sorting.
 */
final class BeliefTable {
  private static final int OVERHEAD = 7;
  private static final int LARGEST_PAGE = 1 << 20;

  private final int flagWords;
  private final NodeSet compared;
  private final Ints fetched = new Ints();

  /** Pages are never moved, so the table grows without copying its beliefs. */
  private int[][] pages = {new int[64]};

  private int lastPage;
  private int filled;

  /** For each belief, its page and its start there. */
  private final Ints places = new Ints();

  /** Each is a hash above one more than the number of a belief, or 0. */
  private long[] slots = new long[16];

  private long weight;

  BeliefTable(int flagWords, int nodes) {
    this.flagWords = flagWords;
    this.compared = new NodeSet(nodes);
  }

  int size() {
    return places.size() >> 1;
  }

  /** Returns about how many ints the beliefs take. */
  long weight() {
    return weight;
  }

  int[] page(int belief) {
    return pages[places.get(2 * belief)];
  }

  /** Returns where a belief's record starts in its page. */
  int start(int belief) {
    return places.get(2 * belief + 1);
  }

  /** Returns the hash of the record that starts somewhere in an array. */
  int hash(int[] record, int start) {
    long hash = 0;
    int nodes = start + 1 + flagWords;
    for (int i = start + 1; i < nodes; i++) {
      hash = Ints.mix(hash + record[i]);
    }
    for (int i = nodes, end = start + record[start]; i < end; i++) {
      hash += Ints.mix(record[i] + 1L);
    }
    return (int) Ints.mix(hash);
  }

  /** Brings what some hashes lead to into the cache. These reads overlap, and lookups cannot. */
  void fetch(Ints hashes, int from, int to) {
    fetched.truncate(0);
    for (int i = from; i < to; i++) {
      fetched.add((int) slots[hashes.get(i) & (slots.length - 1)]);
    }
    for (int i = 0; i < fetched.size(); i++) {
      int belief = Math.max(0, fetched.get(i) - 1);
      fetched.set(i, page(belief)[start(belief)]);
    }
  }

  /** Returns the number of the belief in a record, which is copied if it is new. */
  int add(int[] record, int start, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int belief = (int) slots[slot] - 1;
      if (slots[slot] >> Integer.SIZE == hash && is(belief, record, start)) {
        return belief;
      }
    }
    store(record, start);
    slots[slot] = KeyTable.pair(hash, size());
    if (size() > 0.7 * slots.length) {
      rehash();
    }
    return size() - 1;
  }

  int add(int[] record, int start) {
    return add(record, start, hash(record, start));
  }

  private void store(int[] record, int start) {
    int length = record[start];
    if (length > pages[lastPage].length - filled) {
      if (lastPage + 1 == pages.length) {
        pages = Arrays.copyOf(pages, 2 * pages.length);
      }
      // Room for several like it, so that the unused end of a page is a small part of it.
      long wanted = Math.max(Math.min(weight, LARGEST_PAGE), Math.min(4L * length, 1 << 24));
      pages[++lastPage] = new int[(int) Math.max(length, wanted)];
      filled = 0;
    }
    System.arraycopy(record, start, pages[lastPage], filled, length);
    places.add(lastPage);
    places.add(filled);
    filled += length;
    weight += length + OVERHEAD;
  }

  private boolean is(int belief, int[] record, int start) {
    int[] page = page(belief);
    int own = start(belief);
    int length = record[start];
    int same = 0;
    while (same < length && page[own + same] == record[start + same]) {
      same++;
    }
    if (same == length || same <= flagWords) {
      return same == length;
    }
    compared.clear();
    for (int i = same; i < length; i++) {
      compared.add(page[own + i]);
    }
    for (int i = same; i < length; i++) {
      if (!compared.contains(record[start + i])) {
        return false;
      }
    }
    return true;
  }

  private void rehash() {
    long[] larger = new long[Math.multiplyExact(2, slots.length)];
    int mask = larger.length - 1;
    for (long entry : slots) {
      if (entry != 0) {
        int slot = (int) (entry >> Integer.SIZE) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    slots = larger;
  }
}
