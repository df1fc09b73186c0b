package org.fdistudio.engine.explicit;

import java.util.List;
import org.fdistudio.model.Type;

/** Packs values of some types into words. No field crosses from one word to the next. */
final class StatePacking {
  private final int[] words;
  private final int[] shifts;
  private final int[] mins;
  private final long[] masks;
  private final int width;

  StatePacking(List<Type> types) {
    words = new int[types.size()];
    shifts = new int[types.size()];
    mins = new int[types.size()];
    masks = new long[types.size()];
    int word = 0;
    int used = 0;
    for (int field = 0; field < types.size(); field++) {
      int bits = types.get(field).bits();
      if (used + bits > Long.SIZE) {
        word++;
        used = 0;
      }
      words[field] = word;
      shifts[field] = used;
      mins[field] = types.get(field).min();
      masks[field] = (1L << bits) - 1;
      used += bits;
    }
    width = word + 1;
  }

  int width() {
    return width;
  }

  int fields() {
    return words.length;
  }

  int get(KeyTable table, int number, int field) {
    return (int) ((table.word(number, words[field]) >>> shifts[field]) & masks[field])
        + mins[field];
  }

  void getAll(KeyTable table, int number, int[] values) {
    for (int field = 0; field < words.length; field++) {
      values[field] = get(table, number, field);
    }
  }

  void set(long[] key, int field, int value) {
    long cleared = key[words[field]] & ~(masks[field] << shifts[field]);
    key[words[field]] = cleared | (((long) value - mins[field]) << shifts[field]);
  }
}
