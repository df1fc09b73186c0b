package org.fdistudio.engine.bdd;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The results of operations on two diagrams. It keeps no diagram alive, and loses an entry only
 * when one of its diagrams is collected.
 */
public final class Memo {
  /** What {@link #get} returns where it has nothing. */
  public static final int MISS = -1;

  private static final int FIRST_SIZE = 1 << 8;

  /** An operation, two operands and a result. */
  private int[] entries = new int[4 * FIRST_SIZE];

  private int size;
  private int operations;

  Memo() {}

  /** Returns the code of a new operation. */
  public int newOperation() {
    return ++operations;
  }

  /** Looks up a result. */
  public int get(int operation, int f, int g) {
    int at = slot(entries, operation, f, g);
    return entries[at] == 0 ? MISS : entries[at + 3];
  }

  /** Stores a result. */
  public void put(int operation, int f, int g, int result) {
    if (8L * size > entries.length) {
      rebuild(2 * entries.length, at -> true);
    }
    int at = slot(entries, operation, f, g);
    size += entries[at] == 0 ? 1 : 0;
    entries[at] = operation;
    entries[at + 1] = f;
    entries[at + 2] = g;
    entries[at + 3] = result;
  }

  private static int slot(int[] table, int operation, int f, int g) {
    int at = (NodeTable.hash(f, g, operation) << 2) & (table.length - 1);
    while (table[at] != 0 && (table[at] != operation || table[at + 1] != f || table[at + 2] != g)) {
      at = (at + 4) & (table.length - 1);
    }
    return at;
  }

  /** Drops the entries with a node that is not marked, and returns how many it went through. */
  int sweep(BitSet marks) {
    int[] old = entries;
    if (size > 0) {
      rebuild(
          old.length,
          at ->
              marks.get(old[at + 1] >> 1)
                  && marks.get(old[at + 2] >> 1)
                  && marks.get(old[at + 3] >> 1));
    }
    return size;
  }

  private void rebuild(int length, IntPredicate kept) {
    int[] table = new int[length];
    size = 0;
    for (int at = 0; at < entries.length; at += 4) {
      if (entries[at] != 0 && kept.test(at)) {
        System.arraycopy(
            entries, at, table, slot(table, entries[at], entries[at + 1], entries[at + 2]), 4);
        size++;
      }
    }
    entries = table;
  }
}
