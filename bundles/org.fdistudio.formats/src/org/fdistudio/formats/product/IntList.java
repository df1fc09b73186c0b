package org.fdistudio.formats.product;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A growing list of ints, with no boxes. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  /** Returns a value. */
  public int get(int index) {
    return values[index];
  }

  /** Replaces a value. */
  public void set(int index, int value) {
    values[index] = value;
  }

  /** Replaces every value by what a function makes of it. */
  public void replaceAll(IntUnaryOperator function) {
    for (int i = 0; i < size; i++) {
      values[i] = function.applyAsInt(values[i]);
    }
  }

  /** Drops every value. */
  public void clear() {
    size = 0;
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }
}
