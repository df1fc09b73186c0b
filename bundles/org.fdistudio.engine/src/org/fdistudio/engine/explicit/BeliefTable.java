package org.fdistudio.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fdistudio.engine.core.Ints;

/**
 * Numbers beliefs, each an array of some words of flags and then of nodes in any order. Its hash
 * and its test for equality do not depend on the order, which saves sorting.
 */
final class BeliefTable {
  private static final int OVERHEAD = 8;

  private final int flagWords;
  private final List<int[]> beliefs = new ArrayList<>();
  private final int[] draftFlags;
  private final NodeSet draft;
  private int draftHash;

  /** Each is a hash above one more than the number of a belief, or 0. */
  private long[] slots = new long[16];

  private long weight;

  BeliefTable(int flagWords, int nodes) {
    this.flagWords = flagWords;
    this.draftFlags = new int[flagWords];
    this.draft = new NodeSet(nodes);
  }

  int size() {
    return beliefs.size();
  }

  /** Returns about how many ints the beliefs take. */
  long weight() {
    return weight;
  }

  int[] get(int belief) {
    return beliefs.get(belief);
  }

  /** Starts to put a belief together. */
  void begin() {
    draft.clear();
    Arrays.fill(draftFlags, 0);
    draftHash = 0;
  }

  void addNode(int node) {
    if (draft.add(node)) {
      draftHash += (int) Ints.mix(node + 1L);
    }
  }

  void addFlags(int[] flags) {
    for (int word = 0; word < flagWords; word++) {
      draftFlags[word] |= flags[word];
    }
  }

  /** Returns the number of the belief that was put together. */
  int end() {
    long mixed = draftHash;
    for (int word = 0; word < flagWords; word++) {
      mixed = Ints.mix(mixed) + draftFlags[word];
    }
    int hash = (int) Ints.mix(mixed);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int belief = (int) slots[slot] - 1;
      if (slots[slot] >> Integer.SIZE == hash && isDraft(beliefs.get(belief))) {
        return belief;
      }
    }
    int[] belief = Arrays.copyOf(draftFlags, flagWords + draft.size());
    for (int i = 0; i < draft.size(); i++) {
      belief[flagWords + i] = draft.get(i);
    }
    beliefs.add(belief);
    weight += belief.length + OVERHEAD;
    slots[slot] = KeyTable.pair(hash, size());
    if (size() > slots.length / 2) {
      rehash();
    }
    return size() - 1;
  }

  /** Adds a belief of another table. */
  int copy(int[] belief) {
    begin();
    addFlags(belief);
    for (int i = flagWords; i < belief.length; i++) {
      addNode(belief[i]);
    }
    return end();
  }

  private boolean isDraft(int[] belief) {
    if (belief.length != flagWords + draft.size()) {
      return false;
    }
    for (int i = 0; i < belief.length; i++) {
      if (i < flagWords ? belief[i] != draftFlags[i] : !draft.contains(belief[i])) {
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
