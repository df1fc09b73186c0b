package org.fdistudio.engine.core;

import java.util.Arrays;
import org.fdistudio.model.LimitException;

/** A list of ints that grows in place. */
public final class Ints {
  private static final int MOST = Integer.MAX_VALUE - 16;

  private int[] values;
  private int size;

  /** Starts empty. */
  public Ints() {
    values = new int[16];
  }

  /** Returns the length that a full array grows to. */
  public static int grown(int length) {
    if (length >= MOST) {
      throw new LimitException(
          LimitException.Kind.SIZE, "a table is above the limit of " + MOST + " entries");
    }
    return (int) Math.min(MOST, length + (length >> 1) + 16L);
  }

  /** Scrambles a hash. No two values give the same result. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grown(size));
    }
    values[size++] = value;
  }

  /** Returns the value at an index. */
  public int get(int index) {
    return values[index];
  }

  /** Replaces the value at an index. */
  public void set(int index, int value) {
    values[index] = value;
  }

  /** Removes and returns the last value. */
  public int pop() {
    return values[--size];
  }

  /** Returns the last value. */
  public int last() {
    return values[size - 1];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Tells whether there is none. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Keeps the first values only. */
  public void truncate(int kept) {
    size = kept;
  }

  /** Appends a value until there are at least so many. */
  public void pad(int wanted, int value) {
    while (size < wanted) {
      add(value);
    }
  }

  /** Appends all values of another list. */
  public void addAll(Ints others) {
    for (int i = 0; i < others.size; i++) {
      add(others.values[i]);
    }
  }

  /** Turns the order round. */
  public void reverse() {
    for (int i = 0, j = size - 1; i < j; i++, j--) {
      int first = values[i];
      values[i] = values[j];
      values[j] = first;
    }
  }

  /** Sorts the values. */
  public void sort() {
    Arrays.sort(values, 0, size);
  }

  /** Hands the values over in an array that may be longer, and is not to be used afterwards. */
  public int[] release() {
    return values;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
