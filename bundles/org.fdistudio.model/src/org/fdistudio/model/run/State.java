package org.fdistudio.model.run;

import java.util.Arrays;

/** A value for each variable. */
public final class State {
  private final int[] values;

  /** Copies the values. */
  public State(int... values) {
    this.values = values.clone();
  }

  /** Returns a variable's value. */
  public int get(int variable) {
    return values[variable];
  }

  /** Returns a copy of all values. */
  public int[] values() {
    return values.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof State state && Arrays.equals(values, state.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
