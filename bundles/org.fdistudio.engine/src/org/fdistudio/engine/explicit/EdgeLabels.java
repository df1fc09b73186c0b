package org.fdistudio.engine.explicit;

import org.fdistudio.engine.core.Ints;

/**
 * Numbers what is true on an edge of a space: its event, its observation and some flags. An edge
 * stands for the position that it leads to, so a node holds only what the future depends on.
 */
final class EdgeLabels {
  /** The event of the edges from the root, which stand for position 0. */
  static final int START = -2;

  private final KeyTable table;
  private final long[] key;
  private final Ints observations = new Ints();

  EdgeLabels(int flags) {
    key = new long[1 + (flags + Long.SIZE - 1) / Long.SIZE];
    table = new KeyTable(key.length);
  }

  /** Sets a flag of the next label. */
  void setFlag(int flag, boolean value) {
    int word = 1 + flag / Long.SIZE;
    key[word] = value ? key[word] | (1L << flag) : key[word] & ~(1L << flag);
  }

  int add(int event, int observation) {
    key[0] = KeyTable.pair(event, observation);
    int label = table.add(key);
    observations.pad(label + 1, observation);
    return label;
  }

  int size() {
    return table.size();
  }

  int event(int label) {
    return table.high(label);
  }

  int observation(int label) {
    return observations.get(label);
  }

  boolean isObserved(int label) {
    return observations.get(label) != ObservationNumbers.NOTHING;
  }

  boolean flag(int label, int flag) {
    return (table.word(label, 1 + flag / Long.SIZE) & (1L << flag)) != 0;
  }
}
